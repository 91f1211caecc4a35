package dev.afterglow.ui;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the window can do without frames. Nothing has to report that it has changed: the application compares what
 * it would draw with what it drew last, and rests once the two have been the same for a while.
 */
final class Rest {
    /** Whatever a change sets off, such as a key that begins to repeat, gets this much time and so many frames to show. */
    private static final float QUIET_SECONDS = 1;

    private static final int QUIET_FRAMES = 3;

    private @Nullable Object picture;
    private float quietSeconds;
    private int quietFrames;
    private boolean justWoken;

    boolean isResting() {
        return quietSeconds >= QUIET_SECONDS && quietFrames >= QUIET_FRAMES;
    }

    /**
     * Returns how many of the seconds that have just passed the screen should play. Those that lead up to a waking are left
     * out, because they passed before the key that may have set something going, such as a paused lab.
     */
    float secondsToPlay(float passed) {
        float seconds = justWoken ? 0 : passed;
        justWoken = false;
        return seconds;
    }

    void wake() {
        justWoken |= isResting();
        quietSeconds = 0;
        quietFrames = 0;
    }

    /**
     * Takes note of the window as it is now, so many seconds after the last call.
     *
     * @param pictureState all that the screen's picture depends on, or null if the picture is being worked on
     * @param widgetsChanged is asked only while the picture stands still, so that a moving one pays nothing for it
     */
    void observe(@Nullable Object pictureState, BooleanSupplier widgetsChanged, float seconds) {
        boolean still = pictureState != null && pictureState.equals(picture) && !widgetsChanged.getAsBoolean();
        picture = pictureState;
        if (!still) {
            wake();
        } else if (!isResting()) {
            quietSeconds += seconds;
            quietFrames++;
        }
    }
}

package dev.afterglow.lwjgl3;

import com.badlogic.gdx.ApplicationListener;
import dev.afterglow.io.Internal;

/**
 * A window's listener that is also called while libGDX draws no frames for it. Posted work cannot do that job, because
 * libGDX follows each piece of it with a frame.
 */
@Internal
public interface LoopListener extends ApplicationListener {
    /**
     * Called in every turn of libGDX's loop unless the window is minimised, after the window's input has been delivered
     * and with its context current. A frame that is requested here is drawn in the same turn.
     */
    void beforeFrame();

    /** Called last in the same turns, whether or not a frame was drawn. */
    default void afterFrame() {}
}

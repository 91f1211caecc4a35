package dev.afterglow.ui;

import dev.afterglow.lab.Host;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.ui.platform.BusyIndicator;
import dev.afterglow.ui.widgets.Theme;
import org.jspecify.annotations.Nullable;

/**
 * Spreads the preparation of a screen over frames, so that the window goes on polling its events. Those frames show the
 * window's last picture, with a bar that runs along its top.
 */
final class Preparer {
    /** No further slice is begun in a frame after this time. */
    private static final long BUDGET_NANOS = 50_000_000;

    /** Short work is over before the bar appears. */
    private static final float HIDDEN_SECONDS = 0.3f;

    private static final float CROSSING_SECONDS = 1.2f;
    private static final Pass BAR = new Pass("busy", PassState.FLAT.clearColor(Theme.ACCENT));

    private final PassRunner runner;
    private final @Nullable BusyIndicator indicator;
    private final Gpu gpu;
    private final LastPicture lastPicture;
    private final Target barColor;
    private Host.@Nullable Slices work;
    private float seconds;

    /** @param indicator the platform's own, which takes the place of the bar */
    Preparer(Gpu gpu, LastPicture lastPicture, @Nullable BusyIndicator indicator) {
        this.gpu = gpu;
        this.lastPicture = lastPicture;
        this.indicator = indicator;
        runner = gpu.passRunner();
        barColor = gpu.target("busy", ColorFormat.RGBA8).resize(1, 1);
        runner.pass(BAR, barColor, () -> {});
        runner.restoreDefaults();
    }

    boolean isWorking() {
        return work != null;
    }

    /** Keeps the frame that has just been drawn, to show it during the next work. Otherwise the backdrop is shown. */
    void keepPicture() {
        lastPicture.take(this);
    }

    /** Takes on work that draws nothing into the window. */
    void begin(Host.Slices slices) {
        work = slices;
        seconds = 0;
        indicate();
    }

    /** Whether a frame that began at this {@link System#nanoTime} has time left for a slice. */
    static boolean hasTimeLeft(long frameStart) {
        return System.nanoTime() - frameStart < BUDGET_NANOS;
    }

    /** Does a frame's worth of the work, if there is any. */
    void advance() {
        if (work == null) {
            return;
        }
        if (work.runFor(BUDGET_NANOS) == 1) {
            work = null;
            lastPicture.release(this);
            indicate();
        }
        runner.restoreDefaults();
    }

    /** Draws a frame in place of the screen. */
    void draw(float delta) {
        seconds += delta;
        Target picture = lastPicture.get();
        if (picture != null) {
            picture.stretchTo(Surface.WINDOW);
        } else {
            Theme.drawBackdrop(gpu);
        }
        if (indicator == null && seconds > HIDDEN_SECONDS) {
            int length = Surface.WINDOW.width() / 4;
            int thickness = Math.max(3, Surface.WINDOW.height() / 180);
            float crossed = (seconds - HIDDEN_SECONDS) / CROSSING_SECONDS % 1;
            int left = Math.round(crossed * (Surface.WINDOW.width() + length)) - length;
            barColor.stretchTo(Surface.WINDOW, left, Surface.WINDOW.height() - thickness, length, thickness);
        }
    }

    private void indicate() {
        if (indicator != null) {
            indicator.setBusy(isWorking());
        }
    }
}

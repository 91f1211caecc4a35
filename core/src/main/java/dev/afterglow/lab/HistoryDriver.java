package dev.afterglow.lab;

import dev.afterglow.render.History;
import java.util.function.DoubleConsumer;

/** Decides which earlier instants are drawn before a frame, so that its {@link History} is what playing would leave. */
final class HistoryDriver {
    /** Exact frames build their past at these instants, whatever the frame rate. */
    static final int STEPS_PER_SECOND = 30;

    private static final double SAME_INSTANT = 1e-6;

    private double kept = Double.NaN;
    private double drawn = Double.NaN;
    private boolean onGrid;
    private long firstStep;

    /** The time since the kept frame, or one step if there is none. */
    float elapsed(double time) {
        return Double.isNaN(kept) ? 1f / STEPS_PER_SECOND : (float) (time - kept);
    }

    /** Whether {@link #play} can go on from the frame drawn last. */
    boolean canPlay(double time) {
        return time >= drawn;
    }

    void reset() {
        kept = Double.NaN;
        drawn = Double.NaN;
        onGrid = false;
    }

    /** Live: the frame drawn last is the past. */
    void play(History history, double time) {
        if (time > drawn) {
            history.keep();
            kept = drawn;
            onGrid = false;
        }
        drawn = time;
    }

    /**
     * Exact: runs the fixed steps before this time that are still missing, and at most so many. The past starts from
     * black at a whole multiple of the span, so a frame has the same steps behind it however it was reached.
     */
    void rebuild(History history, double time, int mostSteps, DoubleConsumer step) {
        long last = (long) Math.ceil((time - SAME_INSTANT) * STEPS_PER_SECOND) - 1;
        long span = (long) Math.ceil(history.span() * STEPS_PER_SECOND);
        long first = Math.max((Math.floorDiv(last + 1, span) - 1) * span, last + 1 - mostSteps);
        long keptStep = Math.round(kept * STEPS_PER_SECOND);
        if (onGrid && first == firstStep && keptStep <= last) {
            first = keptStep + 1;
        } else {
            history.forget();
            reset();
            onGrid = true;
            firstStep = first;
        }
        for (long index = first; index <= last; index++) {
            double instant = (double) index / STEPS_PER_SECOND;
            step.accept(instant);
            history.keep();
            kept = instant;
        }
        drawn = time;
    }
}

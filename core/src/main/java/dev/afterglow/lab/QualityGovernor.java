package dev.afterglow.lab;

import dev.afterglow.render.Driver;
import dev.afterglow.render.Quality;
import java.util.Arrays;
import java.util.List;

/**
 * Holds the frame rate for {@code --quality auto}, on a ladder of tiers and render scales. After a long fast spell it
 * climbs; once a climb has proved too slow it stays below that rung, so it cannot oscillate. It judges the work of a
 * frame and not the time between frames, which includes the wait for the display.
 */
public final class QualityGovernor {
    private record Rung(Quality tier, float scale) {}

    private static final List<Rung> LADDER = List.of(
            new Rung(Quality.HIGH, 1),
            new Rung(Quality.MEDIUM, 1),
            new Rung(Quality.LOW, 1),
            new Rung(Quality.LOW, 0.8f),
            new Rung(Quality.LOW, 0.65f),
            new Rung(Quality.LOW, 0.5f));
    private static final int FIRST_LOW = 2;

    /** The slowest frame that is let be. A software renderer would be all blur before it reached a GPU's rate. */
    private static final float GPU_BUDGET_SECONDS = 1 / 28f;

    private static final float SOFTWARE_BUDGET_SECONDS = 1 / 12f;
    private static final int FRAMES_PER_VERDICT = 15;
    private static final float FAST_SECONDS_TO_CLIMB = 2;

    /** A rung that has held for this long is not to blame for a later slow spell. */
    private static final float PROBATION_SECONDS = 10;

    private final float budget;
    private final Driver timer;
    private final float[] frames = new float[FRAMES_PER_VERDICT];
    private int rung;
    private int top;
    private int best;
    private int count;
    private float verdictSeconds;
    private float fastSeconds;
    private float probation;
    private boolean timing;

    public QualityGovernor(boolean software) {
        this(software, Driver.PORTABLE);
    }

    QualityGovernor(boolean software, Driver timer) {
        this.timer = timer;
        budget = software ? SOFTWARE_BUDGET_SECONDS : GPU_BUDGET_SECONDS;
        rung = software ? FIRST_LOW : 0;
        top = rung;
        best = rung;
    }

    public Quality tier() {
        return LADDER.get(rung).tier;
    }

    /** Of each side of the picture. Text is drawn afterwards, at full size. */
    public float scale() {
        return LADDER.get(rung).scale;
    }

    /** From now on only the scale may move, for where a new tier would cost a stall. */
    public void holdTier() {
        best = Math.max(best, Math.min(rung, FIRST_LOW));
        top = best;
    }

    /** What was too slow at the old size may fit the new one. */
    public void resized() {
        best = top;
        probation = 0;
        count = 0;
        verdictSeconds = 0;
    }

    /**
     * Draws a frame and takes its time. Timing makes the CPU wait for the GPU, so it is done only while the time between
     * frames leaves the verdict open.
     *
     * @param interval the seconds since the frame before
     * @param drawing must not draw to the window, for which a driver may wait
     */
    public void draw(float interval, Runnable drawing) {
        if (timing) {
            take(interval, timer.time(drawing) / 1e9f, true);
        } else {
            drawing.run();
            take(interval, interval, false);
        }
    }

    /** Takes the time of one frame's work. Verdicts go by the median, so a single stall changes nothing. */
    public void frame(float seconds) {
        take(seconds, seconds, true);
    }

    /** @param exact false where the work is known only to be no longer than this */
    private void take(float interval, float work, boolean exact) {
        verdictSeconds += interval;
        frames[count++] = work;
        if (count < frames.length) {
            return;
        }
        Arrays.sort(frames);
        float median = frames[frames.length / 2];
        float limit = rung > best ? budget / 2 : budget;
        timing = exact ? verdictSeconds / count > limit : median > limit;
        if (exact || !timing) {
            judge(median);
        }
        count = 0;
        verdictSeconds = 0;
    }

    private void judge(float work) {
        fastSeconds = fits(work) && work < budget / 2 ? fastSeconds + verdictSeconds : 0;
        probation -= verdictSeconds;
        if (fastSeconds >= FAST_SECONDS_TO_CLIMB && rung > best) {
            fastSeconds = 0;
            rung--;
            probation = PROBATION_SECONDS;
        }
    }

    /** Judges one measured frame time at once: if it is too slow, goes down a rung and returns false. */
    public boolean fits(float seconds) {
        if (seconds <= budget || rung == LADDER.size() - 1) {
            return true;
        }
        rung++;
        best = probation > 0 ? rung : best;
        probation = 0;
        return false;
    }
}

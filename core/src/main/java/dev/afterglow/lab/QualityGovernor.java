package dev.afterglow.lab;

import dev.afterglow.render.Quality;
import java.util.Arrays;
import java.util.List;

/**
 * Holds the frame rate for {@code --quality auto}, on a ladder of tiers and render scales. After a long fast spell it
 * climbs; once a climb has proved too slow it stays below that rung, so it cannot oscillate.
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
    private static final int FAST_VERDICTS_TO_CLIMB = 4;

    private final float budget;
    private final float[] frames = new float[FRAMES_PER_VERDICT];
    private int rung;
    private int top;
    private int best;
    private int count;
    private int fastVerdicts;
    private boolean climbed;

    public QualityGovernor(boolean software) {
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
        climbed = false;
        count = 0;
    }

    /** Takes one frame's time. Verdicts go by the median, so a single stall changes nothing. */
    public void frame(float seconds) {
        frames[count++] = seconds;
        if (count < frames.length) {
            return;
        }
        count = 0;
        Arrays.sort(frames);
        float median = frames[frames.length / 2];
        fastVerdicts = fits(median) && median < budget / 2 ? fastVerdicts + 1 : 0;
        if (fastVerdicts >= FAST_VERDICTS_TO_CLIMB && rung > best) {
            fastVerdicts = 0;
            rung--;
            climbed = true;
        }
    }

    /** Judges one measured frame time at once: if it is too slow, goes down a rung and returns false. */
    public boolean fits(float seconds) {
        if (seconds <= budget || rung == LADDER.size() - 1) {
            return true;
        }
        rung++;
        best = climbed ? rung : best;
        return false;
    }
}

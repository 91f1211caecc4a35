package dev.afterglow.show;

import java.util.List;

/** A list of steps, and where each lies in time when nobody steps in. */
public record Show(Words title, List<Step> steps) {
    private static final double SAME_INSTANT = 1e-9;

    public double seconds() {
        return steps.stream().mapToDouble(Step::seconds).sum();
    }

    /** Past the end, the show loops. */
    public Cue at(double time) {
        double left = (time + SAME_INSTANT) % seconds();
        int index = 0;
        while (index < steps.size() - 1 && left >= steps.get(index).seconds()) {
            left -= steps.get(index++).seconds();
        }
        return cue(index, Math.max(0, left - SAME_INSTANT));
    }

    /** So many seconds into a step. */
    public Cue cue(int index, double seconds) {
        Step step = steps.get(index);
        float progress = (float) Math.min(seconds / step.seconds(), 1);
        return new Cue(index, step, seconds, progress, Math.min((int) (progress * step.beats()), step.beats() - 1));
    }
}

package dev.afterglow.show;

/**
 * One instant of a show.
 *
 * @param seconds since the step came on
 * @param progress from 0 to 1: how far its camera and sweeps are
 * @param beat which of the step's pictures is on
 */
public record Cue(int index, Step step, double seconds, float progress, int beat) {
    public double labTime() {
        return step.time() + seconds;
    }
}

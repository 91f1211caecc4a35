package dev.afterglow.lab;

/** A lab's time in seconds. It moves only when it is told to, and no lab knows any other. */
public final class Clock {
    /** A stall, such as a dragged window, moves the scene no further than this. */
    private static final double LONGEST_STEP = 0.25;

    private double time;
    private boolean paused;

    public double time() {
        return time;
    }

    public void advance(double seconds) {
        if (!paused) {
            time += Math.min(seconds, LONGEST_STEP);
        }
    }

    public void seek(double seconds) {
        time = seconds;
    }

    public boolean isPaused() {
        return paused;
    }

    public void setPaused(boolean value) {
        paused = value;
    }
}

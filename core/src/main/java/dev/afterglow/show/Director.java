package dev.afterglow.show;

import java.util.BitSet;

/** Where a live show stands, as time passes and the presenter steps in. It knows nothing of GL. */
public final class Director {
    private final Show show;
    private final boolean loops;
    private final BitSet failed = new BitSet();
    private int index;
    private int direction = 1;
    private int entries;
    private int clicks;
    private double onScreen;
    private double played;
    private boolean held;
    private boolean blank;
    private boolean finished;

    public Director(Show show, boolean loops) {
        this.show = show;
        this.loops = loops;
    }

    /** A held or waiting step stays on, and its scene keeps moving. Behind a black screen everything stands. */
    public void advance(double seconds) {
        if (blank || finished) {
            return;
        }
        onScreen += seconds;
        played += held ? 0 : seconds;
        if (played >= step().seconds() && !step().waits()) {
            move(1);
        }
    }

    /** A click on a black screen only brings the picture back. A waiting build-up takes a click for each pass. */
    public void next() {
        if (blank) {
            blank = false;
        } else if (step().waits() && clicks < step().beats() - 1) {
            clicks++;
        } else {
            move(1);
        }
    }

    public void previous() {
        if (blank) {
            blank = false;
        } else if (clicks > 0) {
            clicks--;
        } else {
            move(-1);
        }
    }

    public void toggleHold() {
        held = !held;
    }

    public void toggleBlank() {
        blank = !blank;
    }

    /** Starts the current step again, as after a break. */
    public void resume() {
        held = false;
        blank = false;
        enter(index);
    }

    public void jump(int step) {
        enter(step);
    }

    /** Leaves a step out from now on. With none left, the show is finished. */
    public void fail(int step) {
        failed.set(step);
        if (step == index) {
            move(direction);
        }
    }

    public Cue cue() {
        Cue timed = show.cue(index, played);
        return new Cue(index, step(), onScreen, timed.progress(), step().waits() ? clicks : timed.beat());
    }

    /** Counts the times that a step came on, so that a player can tell when one does. */
    public int entries() {
        return entries;
    }

    public boolean hasFailed(int step) {
        return failed.get(step);
    }

    public int failures() {
        return failed.cardinality();
    }

    public boolean isHeld() {
        return held;
    }

    public boolean isBlank() {
        return blank;
    }

    public boolean isFinished() {
        return finished;
    }

    private Step step() {
        return show.steps().get(index);
    }

    private void move(int by) {
        direction = by;
        int count = show.steps().size();
        int target = by > 0 ? failed.nextClearBit(index + 1) : failed.previousClearBit(index - 1);
        // Going back stops at the first step: a click too many must not throw the talk to its end.
        if (target < 0 || (target >= count && loops)) {
            target = failed.nextClearBit(0);
        }
        if (target >= count) {
            finished = true;
        } else {
            enter(target);
        }
    }

    private void enter(int step) {
        index = step;
        entries++;
        clicks = 0;
        onScreen = 0;
        played = 0;
    }
}

package dev.afterglow.param;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.io.UserError;

/** A whole number within a range. */
public final class IntParam extends Param<Integer, IntParam> {
    private final int min;
    private final int max;
    private int step = 1;

    public IntParam(String id, int initial, int min, int max) {
        super(id, "int", initial);
        this.min = min;
        this.max = max;
    }

    /** What an arrow key adds, and what the slider snaps to. */
    public IntParam step(int size) {
        step = size;
        return this;
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }

    public int step() {
        return step;
    }

    @Override
    public String allowed() {
        return min + " to " + max;
    }

    @Override
    public Integer parse(String text) {
        double value = FloatParam.number(text);
        // "1,000" could be one or a thousand.
        boolean grouped = text.strip().matches(".*[.,]\\d{3}");
        if (!(value >= min && value <= max) || value != Math.rint(value) || grouped) {
            throw UserError.wrongCall("param.int", id(), Ids.shortened(text), format(min), format(max));
        }
        return (int) value;
    }

    @Override
    Integer nudge(Integer value, int direction) {
        return MathUtils.clamp(value + direction * step, min, max);
    }
}

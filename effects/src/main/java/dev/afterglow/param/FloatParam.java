package dev.afterglow.param;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.io.UserError;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A real number within a range. */
public final class FloatParam extends Param<Float, FloatParam> {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final float min;
    private final float max;
    private float step;
    private boolean wraps;

    public FloatParam(String id, float initial, float min, float max) {
        super(id, "float", initial);
        this.min = min;
        this.max = max;
        step = (float) Math.pow(10, Math.floor(Math.log10((max - min) / 40.0)));
    }

    /** What an arrow key adds, and what the slider snaps to. */
    public FloatParam step(float size) {
        step = size;
        return this;
    }

    /** The arrow keys go round, as for an angle. */
    public FloatParam wrapping() {
        wraps = true;
        return this;
    }

    public float min() {
        return min;
    }

    public float max() {
        return max;
    }

    public float step() {
        return step;
    }

    @Override
    public String allowed() {
        return format(min) + " to " + format(max);
    }

    @Override
    public Float parse(String text) {
        float value = (float) number(text);
        if (!(value >= min && value <= max)) {
            throw UserError.wrongCall("param.float", id(), Ids.shortened(text), format(min), format(max));
        }
        return value;
    }

    @Override
    public String format(Float value) {
        return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
    }

    /** The nearest multiple of the step within the range, free of the noise that adding floats leaves. */
    public float snap(float value) {
        BigDecimal steps = BigDecimal.valueOf(Math.round(value / step));
        return MathUtils.clamp(
                steps.multiply(new BigDecimal(Float.toString(step))).floatValue(), min, max);
    }

    /** Reads a number with a decimal point or comma; NaN for anything else. */
    public static double number(String text) {
        String plain = text.strip().replace(',', '.').replace('−', '-');
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    }

    @Override
    Float nudge(Float value, int direction) {
        float next = value + direction * step;
        if (wraps && (next < min || next >= max)) {
            next -= direction * (max - min);
        }
        return snap(next);
    }
}

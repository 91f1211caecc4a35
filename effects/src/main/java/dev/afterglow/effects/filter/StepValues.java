package dev.afterglow.effects.filter;

import dev.afterglow.effects.blur.GaussianBlur;
import dev.afterglow.effects.blur.PyramidBlur;
import dev.afterglow.param.BoolParam;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import dev.afterglow.param.Params;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one step as the renderer reads them. They are plain numbers, so a {@link FilterEffect} can change them
 * in every frame without allocating.
 */
final class StepValues {
    /**
     * The sun is thousands of times brighter than white, so a blur that ended at three sigma would leave a visible
     * square around it. On linear light, the curve is followed this many times as far.
     */
    private static final int LIGHT_TAILS = 2;

    private final Filter filter;
    private final boolean readsLight;
    private final @Nullable UserShader shader;
    private final @Nullable Kernel kernel;
    private final List<Param<?, ?>> params;

    /** One for each parameter. A choice is kept as its ordinal, and a switch as 0 or 1. */
    private final float[] numbers;

    StepValues(Filter filter, Params initial, boolean readsLight, @Nullable UserShader shader) {
        this.filter = filter;
        this.readsLight = readsLight;
        this.shader = shader;
        params = initial.declared();
        numbers = new float[params.size()];
        for (int i = 0; i < numbers.length; i++) {
            Object value = initial.get(params.get(i));
            if (value instanceof Number number) {
                numbers[i] = number.floatValue();
            } else if (value instanceof Enum<?> choice) {
                numbers[i] = choice.ordinal();
            } else if (value instanceof Boolean on) {
                numbers[i] = on ? 1 : 0;
            }
        }
        kernel = Kernel.blank(filter, initial);
        updateKernel();
    }

    Filter filter() {
        return filter;
    }

    boolean has(Param<?, ?> param) {
        return params.contains(param);
    }

    float get(FloatParam param) {
        return numbers[indexOf(param)];
    }

    int get(IntParam param) {
        return (int) numbers[indexOf(param)];
    }

    boolean get(BoolParam param) {
        return numbers[indexOf(param)] != 0;
    }

    <E extends Enum<E>> E get(ChoiceParam<E> param) {
        return param.choices().get((int) numbers[indexOf(param)]);
    }

    /** Changes a number, or a choice by its ordinal. The caller has checked the range. */
    void set(Param<?, ?> param, float number) {
        numbers[indexOf(param)] = number;
        updateKernel();
    }

    boolean hasNumbersOf(StepValues other) {
        return Arrays.equals(numbers, other.numbers);
    }

    /** Whether its input is linear light. See {@link Chain#onLight}. */
    boolean readsLight() {
        return readsLight;
    }

    /** Returns the user's shader, or null if the built-in example should run. */
    @Nullable
    UserShader shader() {
        return shader;
    }

    /** Returns the 3×3 kernel, or null if the filter is not a single kernel. */
    @Nullable
    Kernel kernel() {
        return kernel;
    }

    /** Whether a size has shrunk to nothing, so that the step leaves every picture as it is. */
    boolean changesNothing() {
        return switch (filter) {
            case GAUSSIAN, SHARPEN -> sigma() == 0;
            case BOX -> get(FilterParams.BOX_RADIUS) * get(FilterParams.BOX_PASSES) == 0;
            case MEDIAN -> get(FilterParams.MEDIAN_RADIUS) == 0;
            case PIXELATE -> get(FilterParams.PIXELATE_SIZE) <= 1;
            case ZOOM_BLUR -> get(FilterParams.ZOOM_BLUR_LENGTH) == 0;
            case SHOCKWAVE -> Shockwave.life(this) == 0;
            default -> false;
        };
    }

    /** Returns the standard deviation in pixels, or 0 if the filter is not built on a Gaussian blur. */
    float sigma() {
        return switch (filter) {
            case GAUSSIAN -> get(FilterParams.GAUSSIAN_SIGMA);
            case SHARPEN -> get(FilterParams.SHARPEN_SIGMA);
            case BLOOM -> get(FilterParams.BLOOM_SIGMA);
            default -> 0;
        };
    }

    /** Returns the distance in pixels at which the Gaussian curve is cut off. */
    int radius() {
        return hasOwnRadius() ? get(FilterParams.GAUSSIAN_RADIUS) : GaussianBlur.radiusFor(tails() * sigma());
    }

    int tails() {
        return readsLight ? LIGHT_TAILS : 1;
    }

    boolean usesPyramid() {
        return sigma() >= PyramidBlur.LEAST_SIGMA && !hasOwnRadius();
    }

    private boolean hasOwnRadius() {
        return filter == Filter.GAUSSIAN && get(FilterParams.GAUSSIAN_RADIUS) > 0;
    }

    private void updateKernel() {
        if (kernel != null) {
            kernel.update(this);
        }
    }

    private int indexOf(Param<?, ?> param) {
        int index = params.indexOf(param);
        if (index < 0) {
            throw new IllegalArgumentException("The filter " + filter.id() + " has no parameter " + param.id() + ".");
        }
        return index;
    }
}

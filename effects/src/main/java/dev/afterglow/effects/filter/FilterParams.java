package dev.afterglow.effects.filter;

import dev.afterglow.param.Arrows;
import dev.afterglow.param.BoolParam;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import dev.afterglow.param.ParamList;
import dev.afterglow.param.Params;
import dev.afterglow.param.TextParam;
import java.util.List;
import java.util.stream.Stream;

/** Every filter's parameters, declared once for the command line and the gallery, and the three that pick filters. */
public final class FilterParams {
    /** How much red, green and blue count toward grey. */
    public enum GrayWeights {
        REC709(0.2126f, 0.7152f, 0.0722f),
        AVERAGE(1 / 3f, 1 / 3f, 1 / 3f),
        CLASSIC(0.27f, 0.67f, 0.06f);

        final ColorMatrix matrix;

        GrayWeights(float red, float green, float blue) {
            matrix = ColorMatrix.gray(red, green, blue);
        }
    }

    /** Well-known 3×3 kernels. */
    public enum KernelPreset {
        SHARPEN,
        BLUR,
        EDGES,
        EMBOSS
    }

    /** How light without bound is brought into the screen's range. */
    public enum Curve {
        CLAMP,
        REINHARD,
        ACES
    }

    private static final ParamList DECLARED = new ParamList();

    public static final ChoiceParam<Filter> FILTER =
            DECLARED.add(FilterParams::usesFilter, new ChoiceParam<>("filter", Filter.SOBEL));

    public static final FloatParam GAUSSIAN_SIGMA =
            of(Arrows.UP_DOWN, new FloatParam("gaussian.sigma", 3, 0.1f, 50).step(0.1f));

    /** 0 stands for three times sigma. */
    public static final IntParam GAUSSIAN_RADIUS = of(new IntParam("gaussian.radius", 0, 0, 150));

    public static final IntParam BOX_RADIUS = of(Arrows.UP_DOWN, new IntParam("box.radius", 5, 1, 30));
    public static final IntParam BOX_PASSES = of(Arrows.LEFT_RIGHT, new IntParam("box.passes", 1, 1, 4));
    public static final FloatParam SHARPEN_AMOUNT = of(Arrows.UP_DOWN, new FloatParam("sharpen.amount", 1.5f, 0, 10));
    public static final FloatParam SHARPEN_SIGMA = of(new FloatParam("sharpen.sigma", 1, 0.5f, 3).step(0.1f));
    public static final FloatParam EDGES_ANGLE = angle("edges.angle", 45);
    public static final FloatParam RELIEF_ANGLE = angle("relief.angle", 45);
    public static final FloatParam EMBOSS_ANGLE = angle("emboss.angle", 0);
    public static final IntParam MEDIAN_RADIUS = of(Arrows.UP_DOWN, new IntParam("median.radius", 2, 1, 7));
    public static final FloatParam HSL_HUE = of(Arrows.LEFT_RIGHT, new FloatParam("hsl.hue", 0, -180, 180).wrapping());
    public static final FloatParam HSL_SATURATION = of(Arrows.UP_DOWN, new FloatParam("hsl.saturation", 100, 0, 200));
    public static final FloatParam HSL_LIGHTNESS = of(new FloatParam("hsl.lightness", 0, -100, 100));
    public static final ChoiceParam<GrayWeights> GRAYSCALE_WEIGHTS =
            of(Arrows.LEFT_RIGHT, new ChoiceParam<>("grayscale.weights", GrayWeights.REC709));
    public static final FloatParam ABERRATION_SHIFT =
            of(Arrows.UP_DOWN, new FloatParam("aberration.shift", 4, 0, 30).step(1));

    public static final ChoiceParam<KernelPreset> KERNEL_PRESET = DECLARED.add(
            values -> FilterParams.KERNEL_WEIGHTS.isShown(values)
                    && values.get(FilterParams.KERNEL_WEIGHTS).isEmpty(),
            new ChoiceParam<>("kernel.preset", KernelPreset.SHARPEN).arrows(Arrows.LEFT_RIGHT));
    /** Nine numbers, top row first; or nothing, for the preset's. */
    public static final TextParam KERNEL_WEIGHTS = of(new TextParam("kernel.weights", "", Kernel::parseWeights));

    public static final FloatParam KERNEL_DIVISOR = of(new FloatParam("kernel.divisor", 1, 0.1f, 256).step(0.1f));
    public static final FloatParam KERNEL_BIAS = of(new FloatParam("kernel.bias", 0, -255, 255).step(0.5f));
    public static final IntParam TOON_BITS = of(Arrows.UP_DOWN, new IntParam("toon.bits", 2, 1, 4));
    public static final FloatParam TOON_OUTLINE = of(new FloatParam("toon.outline", 1, 0, 1));
    public static final FloatParam BLOOM_THRESHOLD = of(new FloatParam("bloom.threshold", 0.7f, 0, 1));
    public static final FloatParam BLOOM_SIGMA = of(new FloatParam("bloom.sigma", 12, 0.5f, 50).step(0.5f));
    public static final FloatParam BLOOM_STRENGTH = of(Arrows.UP_DOWN, new FloatParam("bloom.strength", 2, 0, 10));
    public static final FloatParam TONEMAP_EXPOSURE = of(Arrows.UP_DOWN, new FloatParam("tonemap.exposure", 0, -5, 5));
    public static final ChoiceParam<Curve> TONEMAP_CURVE = of(new ChoiceParam<>("tonemap.curve", Curve.ACES));
    public static final FloatParam TONEMAP_GAMMA = of(new FloatParam("tonemap.gamma", 2.2f, 1, 3).step(0.1f));

    /** With {@link #SHADER_MOUSE_Y}, a shader's {@code iMouse}, as shares of the picture from its bottom left. */
    public static final FloatParam SHADER_MOUSE_X = of(Arrows.LEFT_RIGHT, new FloatParam("shader.mouse-x", 0, 0, 1));

    public static final FloatParam SHADER_MOUSE_Y = of(Arrows.UP_DOWN, new FloatParam("shader.mouse-y", 0, 0, 1));

    /** Steps as the command line writes them. Unless {@link #EXTEND} is on, they take the place of the one filter. */
    public static final TextParam CHAIN = DECLARED.add(new TextParam("chain", "", Chain::parse));

    /** The chosen filter follows the chain, which is how a chain is built step by step. */
    public static final BoolParam EXTEND =
            DECLARED.add(values -> !values.get(CHAIN).isEmpty(), new BoolParam("extend", false));

    /** In the order of a panel. */
    public static final List<Param<?, ?>> ALL = List.of(DECLARED.toArray());

    private FilterParams() {}

    /** Whether {@link #FILTER} is a step of what these values ask for. */
    public static boolean usesFilter(Params values) {
        return Chain.isEmpty(values.get(CHAIN)) || values.get(EXTEND);
    }

    private static FloatParam angle(String id, float initial) {
        return of(Arrows.LEFT_RIGHT, new FloatParam(id, initial, 0, 360).step(1).wrapping());
    }

    private static <P extends Param<?, P>> P of(Arrows keys, P param) {
        return of(param.arrows(keys));
    }

    /** Shown with the filter that {@link Filter#owns} it. */
    private static <P extends Param<?, P>> P of(P param) {
        Filter filter = Stream.of(Filter.values())
                .filter(each -> each.owns(param))
                .findFirst()
                .orElseThrow();
        return DECLARED.add(values -> values.get(FILTER) == filter && usesFilter(values), param);
    }
}

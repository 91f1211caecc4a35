package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.afterglow.effects.post.LayerAlpha;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Memo;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs filters on the GPU, as named passes. A filter's shader is compiled when it is first used. The passes change GL
 * state, so call {@link PassRunner#restoreDefaults} before drawing with libGDX's batches again.
 *
 * <p>Neighbouring steps that work on each pixel alone share one pass, {@code merged-filters}, unless {@link #merging} is
 * switched off.
 */
public final class FilterRenderer {
    private static final Pass UNCHANGED = new Pass("unchanged");
    private static final List<Pass> PASSES = Arrays.stream(Filter.values())
            .map(filter -> new Pass(filter.id()))
            .collect(Collectors.toUnmodifiableList());

    private final Gpu gpu;
    private final PassRunner runner;
    private final Programs programs;
    private final Blurs blurs;
    private final Median median;
    private final Pixelation pixelation;
    private final ZoomBlur zoomBlur;
    private final MergedShader merger;
    private final Stages between;
    private final Target finished;
    private @Nullable UserShader example;
    private final ShaderPicture shaderPicture;
    private final Supplier<LayerAlpha> layerAlpha;
    private boolean merging = true;

    /**
     * Makes a renderer. Its targets take no memory until they are used.
     *
     * @param gpu the owner of the GL objects that this makes; disposing it frees them
     */
    public FilterRenderer(Gpu gpu) {
        this(gpu, false);
    }

    /**
     * Makes a renderer that may be for a game.
     *
     * @param animated whether values may change in every frame, so that no target's size should depend on them
     */
    FilterRenderer(Gpu gpu, boolean animated) {
        this.gpu = gpu;
        runner = gpu.passRunner();
        programs = new Programs(gpu);
        blurs = new Blurs(gpu, programs, animated);
        median = new Median(gpu, programs);
        pixelation = new Pixelation(gpu, programs, animated);
        zoomBlur = new ZoomBlur(gpu, programs);
        merger = new MergedShader(gpu);
        between = new Stages(gpu, "between steps");
        finished = gpu.target("filtered", ColorFormat.RGBA8);
        shaderPicture = new ShaderPicture(gpu);
        layerAlpha = Memo.lazy(() -> new LayerAlpha(gpu));
    }

    /**
     * Chooses whether neighbouring per-pixel steps share a pass. Without that, an observer sees each step and its result.
     *
     * @param on true by default
     * @return this object, for chaining
     */
    public FilterRenderer merging(boolean on) {
        merging = on;
        return this;
    }

    /**
     * Runs a chain into a target.
     *
     * @param chain at least one step
     * @param input the picture to filter
     * @param out an RGBA8 target of the input's size, other than the one that holds the input
     * @throws IllegalArgumentException if the chain is empty
     */
    public void apply(Chain chain, FilterInput input, Target out) {
        List<? extends FilterStep> steps = chain.filters();
        if (steps.isEmpty()) {
            throw new IllegalArgumentException("The chain is empty. Give it a filter, or draw the picture as it is.");
        }
        FilterInput next = input;
        int from = 0;
        while (from < steps.size()) {
            int to = from + 1;
            while (to < steps.size() && canMerge(steps.get(from), next) && canMerge(steps.get(to), next)) {
                to++;
            }
            Target target = to == steps.size()
                    ? out
                    : spare(next, steps.get(from).writesLight()).resize(out);
            if (to - from == 1) {
                apply(steps.get(from), next, target);
            } else {
                merge(steps.subList(from, to), next, target);
            }
            next = next.then(target.texture());
            from = to;
        }
    }

    /**
     * Runs a chain into a libGDX frame buffer.
     *
     * @param chain at least one step
     * @param input the picture to filter
     * @param out a frame buffer of the input's size; it may be the one that holds the input
     * @throws IllegalArgumentException if the chain is empty
     */
    public void apply(Chain chain, FilterInput input, FrameBuffer out) {
        Surface surface = Surface.of(out);
        apply(chain, input, finished.resize(surface));
        finished.stretchTo(surface);
    }

    /**
     * Runs a single step.
     *
     * @param step the filter and its values
     * @param input the picture to filter
     * @param out an RGBA8 target of the input's size, other than the one that holds the input
     */
    public void apply(FilterStep step, FilterInput input, Target out) {
        draw(step.values(), input, out, false);
    }

    /**
     * Runs a {@code shader} step for a region only. The shader may read any pixel, so the input is the whole picture.
     */
    @Internal
    public void shade(FilterStep step, FilterInput input, Target out, Region only) {
        shade(step.values(), input, out, only);
    }

    static Pass passOf(Filter filter) {
        return PASSES.get(filter.ordinal());
    }

    /** Whether a target can hold light above 1. */
    static boolean holdsLight(Target target) {
        return target.spec().colors().get(0).isFloat();
    }

    /**
     * Runs a single step in passes of its own.
     *
     * @param out may hold floats, and then the step keeps light above 1
     * @param layer whether the input's colour is premultiplied by its alpha
     */
    void draw(StepValues step, FilterInput input, Target out, boolean layer) {
        if (step.changesNothing()) {
            runner.fill(UNCHANGED, out, () -> programs.bind("unchanged", input.color()));
            return;
        }
        switch (step.filter()) {
            case GAUSSIAN -> blurs.gaussian(step, input, out);
            case BOX -> blurs.box(step, input, out);
            case SHARPEN -> blurs.sharpen(step, input, out);
            case BLOOM -> blurs.bloom(step, input, out);
            case SHADER -> shadeAll(step, input, out, layer);
            case MEDIAN -> median.apply(step.get(FilterParams.MEDIAN_RADIUS), input.color(), out);
            case PIXELATE -> pixelation.apply(step.get(FilterParams.PIXELATE_SIZE), input, out);
            case ZOOM_BLUR -> zoomBlur.apply(step, input, out);
            default -> runner.fill(passOf(step.filter()), out, () -> bind(step, input, layer));
        }
    }

    /** Runs a per-pixel operation alone, with the shader of this name. */
    void drawPixels(Operation operation, String shader, FilterInput input, Target out) {
        runner.fill(operation.pass(), out, () -> programs.bind(shader, input.color(), operation, input));
    }

    void preparePixels(String shader) {
        programs.prepare(shader);
    }

    /** Compiles every shader that a filter can need on a game's picture, apart from its per-pixel one. */
    void prepare(Filter filter) {
        switch (filter) {
            case GAUSSIAN, BOX, SHARPEN, BLOOM -> blurs.prepare(filter);
            case MEDIAN -> median.prepare();
            case SHADER -> {
                example();
                Memo.computeNow(layerAlpha);
            }
            case EDGES, RELIEF, EMBOSS, KERNEL -> programs.prepare("kernel");
            case ABERRATION, SOBEL, TOON, FXAA, ZOOM_BLUR, SHOCKWAVE -> programs.prepare(filter.id());
            case PIXELATE -> programs.prepare("pixelate-cells", "pixelate");
            case CRT -> programs.prepare("crt-curved");
            case HSL, GRAYSCALE, SEPIA, INVERT, TONEMAP, VIGNETTE, GRAIN -> {}
        }
    }

    /** A step on linear light stays alone, and so does a {@code tonemap} that might be given a scene's light. */
    private boolean canMerge(FilterStep step, FilterInput input) {
        if (!merging || step.readsLight() || (step.filter() == Filter.TONEMAP && input.light() != null)) {
            return false;
        }
        Operation operation = new FilterOperation(step.values());
        return operation.isPerPixel() && merger.shaderOf(operation) != null;
    }

    private void merge(List<? extends FilterStep> steps, FilterInput input, Target out) {
        List<Operation> operations = new ArrayList<>();
        List<MergedShader.Place> places = new ArrayList<>();
        for (FilterStep step : steps) {
            Operation operation = new FilterOperation(step.values());
            operations.add(operation);
            places.add(new MergedShader.Place(
                    Objects.requireNonNull(operation.pixelShader()), operation.fixedConstants(), false));
        }
        Shader shader = merger.general(places, new MergedShader.Pixels(false, holdsLight(out)));
        MergedPass pass = new MergedPass(runner, shader, null, operations);
        for (int place = 0; place < operations.size(); place++) {
            pass.include(place, 1);
        }
        pass.draw(input, out);
    }

    /** Returns the one of the two targets between steps that does not hold the input. */
    private Target spare(FilterInput input, boolean ofLight) {
        return between.get(between.get(0, ofLight).holds(input.color()) ? 1 : 0, ofLight);
    }

    /** A shader knows nothing of premultiplied colour, so it gets a layer's own colours, and the alpha is kept. */
    private void shadeAll(StepValues step, FilterInput input, Target out, boolean layer) {
        Region all = new Region(0, 0, out.width(), out.height());
        if (!layer) {
            shade(step, input, out, all);
            return;
        }
        Target colors = between.get(0, holdsLight(out)).resize(out);
        Target shaded = between.get(1, holdsLight(out)).resize(out);
        layerAlpha.get().divide(input.color(), colors);
        shade(step, input.then(colors.texture()), shaded, all);
        layerAlpha.get().multiply(shaded.texture(), input.color(), out);
    }

    private void shade(StepValues step, FilterInput input, Target out, Region only) {
        UserShader shader = Objects.requireNonNullElseGet(step.shader(), this::example);
        Texture picture = shaderPicture.prepare(
                input.color(),
                out.spec().colors().get(0),
                step.get(FilterParams.SHADER_WRAP),
                step.get(FilterParams.SHADER_MIPMAPS));
        runner.pass(passOf(Filter.SHADER), out, () -> {
            runner.scissor(only.x(), only.y(), only.width(), only.height());
            // The shader may discard pixels, which would otherwise keep whatever the target held.
            ScreenUtils.clear(0, 0, 0, input.opaque() ? 1 : 0);
            shader.bind(
                    picture,
                    input.opaque(),
                    step.get(FilterParams.SHADER_MOUSE_X),
                    step.get(FilterParams.SHADER_MOUSE_Y));
            runner.fill();
        });
    }

    /** Returns the shader that runs when the user has given none. It is compiled on first use. */
    private UserShader example() {
        if (example == null) {
            example = UserShader.example(gpu);
        }
        return example;
    }

    /** Binds the shader of a filter that takes a single pass. */
    private Shader bind(StepValues step, FilterInput input, boolean layer) {
        Texture color = input.color();
        return switch (step.filter()) {
            case EDGES, RELIEF, EMBOSS, KERNEL -> convolve(Objects.requireNonNull(step.kernel()), color, layer);
            case HSL, GRAYSCALE, SEPIA, INVERT, VIGNETTE, GRAIN, CRT -> bindOperation(step, color, input);
            case TONEMAP -> bindOperation(step, Objects.requireNonNullElse(input.light(), color), input);
            case ABERRATION ->
                programs.bind("aberration", color).set("u_shift", step.get(FilterParams.ABERRATION_SHIFT));
            case SOBEL -> programs.bind("sobel", color);
            case TOON -> toon(step, input);
            case FXAA -> programs.bind("fxaa", color).setInt("u_reach", FilterStep.FXAA_REACH);
            case SHOCKWAVE -> Shockwave.bind(programs, step, input);
            case GAUSSIAN, BOX, SHARPEN, BLOOM, MEDIAN, PIXELATE, ZOOM_BLUR, SHADER ->
                throw new IllegalArgumentException(step.filter().id() + " has passes of its own");
        };
    }

    /** The only per-pixel filter that can stop being one is a tube, when it is curved. */
    private Shader bindOperation(StepValues step, Texture source, FilterInput input) {
        Operation operation = new FilterOperation(step);
        String shader = operation.isPerPixel() ? Objects.requireNonNull(operation.pixelShader()) : "crt-curved";
        return programs.bind(shader, source, operation, input);
    }

    private Shader convolve(Kernel kernel, Texture color, boolean layer) {
        return programs.bind("kernel", color)
                .setArray("u_weights", 1, kernel.weights, Kernel.CELLS)
                .set("u_divisor", kernel.divisor())
                .set("u_bias", layer ? 0 : kernel.bias() / 255)
                .set("u_layerBias", layer ? kernel.bias() / 255 : 0)
                .set("u_colors", kernel.colors.matrix());
    }

    private Shader toon(StepValues step, FilterInput input) {
        FilterInput.Geometry geometry = input.geometry();
        Shader shader = geometry == null
                ? programs.bind("toon", input.color())
                : programs.bind("toon-geometry", input.color())
                        .texture("u_normals", geometry.normals())
                        .texture("u_depth", geometry.depth())
                        .camera(geometry.camera());
        return shader.setInt("u_bits", step.get(FilterParams.TOON_BITS))
                .set("u_outline", step.get(FilterParams.TOON_OUTLINE));
    }

    /** @deprecated Use {@link #apply(FilterStep, FilterInput, Target)}. */
    @Deprecated
    public void apply(Step step, FilterInput input, Target out) {
        apply((FilterStep) step, input, out);
    }
}

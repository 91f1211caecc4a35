package dev.afterglow.effects.filter;

import dev.afterglow.render.Pass;
import dev.afterglow.render.Target;
import org.jspecify.annotations.Nullable;

/**
 * A filter as an operation. This knows which filters work on each pixel alone, and sets the uniforms of those.
 *
 * @param values the present values, which an effect may change
 * @param initial the values that the chain gave
 */
record FilterOperation(StepValues values, StepValues initial) implements Operation {
    /** The grain repeats after this many patterns. */
    private static final int PATTERNS = 1024;

    /**
     * How far the noise is shifted from one pattern to the next, in grains. The shift wraps round at
     * {@link #PATTERNS}, and the steps are odd, so no two patterns begin at the same place.
     */
    private static final int SHIFT_X = 773;

    private static final int SHIFT_Y = 583;

    FilterOperation(StepValues unchanging) {
        this(unchanging, unchanging);
    }

    @Override
    public @Nullable String pixelShader() {
        return switch (values.filter()) {
            case GRAYSCALE, SEPIA, INVERT -> "color-matrix";
            case HSL -> "hsl";
            case TONEMAP -> "tonemap";
            case VIGNETTE -> "vignette";
            case GRAIN -> "grain";
            case CRT -> "crt";
            default -> null;
        };
    }

    @Override
    public Constants constants() {
        Constants constants = new Constants();
        new FilterOperation(initial).setValues(constants);
        return constants;
    }

    @Override
    public Constants fixedConstants() {
        return values.filter().params().isEmpty() ? constants() : new Constants();
    }

    @Override
    public boolean hasInitialValues() {
        return values.hasNumbersOf(initial);
    }

    @Override
    public boolean isPerPixel() {
        return values.filter() == Filter.CRT ? values.get(FilterParams.CRT_CURVATURE) == 0 : pixelShader() != null;
    }

    @Override
    public boolean changesNothing() {
        return values.changesNothing();
    }

    @Override
    public Pass pass() {
        return FilterRenderer.passOf(values.filter());
    }

    @Override
    public void setUniforms(ShaderUniforms uniforms, FilterInput input) {
        setValues(uniforms);
        if (values.filter() == Filter.TONEMAP) {
            uniforms.setInt("u_linear", input.light() != null || values.readsLight() ? 1 : 0);
        } else if (values.filter() == Filter.GRAIN) {
            shiftGrain(uniforms, input.seconds());
        }
    }

    @Override
    public void prepare(FilterRenderer renderer, boolean merged) {
        String shader = pixelShader();
        if (shader != null && !merged) {
            renderer.preparePixels(shader);
        }
        renderer.prepare(values.filter());
    }

    @Override
    public void drawAlone(FilterRenderer renderer, FilterInput input, Target out, boolean layer) {
        renderer.draw(values, input, out, layer);
    }

    /** Sets the uniforms that depend on nothing but the values. */
    private void setValues(Uniforms uniforms) {
        switch (values.filter()) {
            case GRAYSCALE -> recolor(uniforms, values.get(FilterParams.GRAYSCALE_WEIGHTS).matrix);
            case SEPIA -> recolor(uniforms, ColorMatrix.SEPIA);
            case INVERT -> recolor(uniforms, ColorMatrix.INVERT);
            case HSL -> hsl(uniforms);
            case TONEMAP -> toneMap(uniforms);
            case VIGNETTE -> vignette(uniforms);
            case GRAIN -> grain(uniforms);
            case CRT -> tube(uniforms);
            default -> throw new IllegalStateException(values.filter().id() + " reads more than one pixel");
        }
    }

    private static void recolor(Uniforms uniforms, ColorMatrix colors) {
        uniforms.set("u_colors", colors.matrix()).set("u_offset", colors.offset());
    }

    private void hsl(Uniforms uniforms) {
        uniforms.set("u_turns", values.get(FilterParams.HSL_HUE) / 360)
                .set("u_saturation", values.get(FilterParams.HSL_SATURATION) / 100)
                .set("u_lightness", values.get(FilterParams.HSL_LIGHTNESS) / 100);
    }

    private void toneMap(Uniforms uniforms) {
        uniforms.set("u_gain", (float) Math.pow(2, values.get(FilterParams.TONEMAP_EXPOSURE)))
                .setInt("u_curve", values.get(FilterParams.TONEMAP_CURVE).ordinal())
                .set("u_gamma", values.get(FilterParams.TONEMAP_GAMMA));
    }

    private void vignette(Uniforms uniforms) {
        uniforms.set("u_strength", values.get(FilterParams.VIGNETTE_STRENGTH))
                .set("u_radius", values.get(FilterParams.VIGNETTE_RADIUS))
                .set("u_softness", values.get(FilterParams.VIGNETTE_SOFTNESS))
                .set(
                        "u_tint",
                        values.get(FilterParams.VIGNETTE_RED) / 255,
                        values.get(FilterParams.VIGNETTE_GREEN) / 255,
                        values.get(FilterParams.VIGNETTE_BLUE) / 255);
    }

    private void grain(Uniforms uniforms) {
        uniforms.set("u_amount", values.get(FilterParams.GRAIN_AMOUNT))
                .set("u_size", values.get(FilterParams.GRAIN_SIZE));
    }

    private void shiftGrain(ShaderUniforms uniforms, double seconds) {
        int pattern = (int) (Math.floor(seconds * values.get(FilterParams.GRAIN_SPEED)) % PATTERNS);
        uniforms.set("u_shift", Math.floorMod(pattern * SHIFT_X, PATTERNS), Math.floorMod(pattern * SHIFT_Y, PATTERNS));
    }

    private void tube(Uniforms uniforms) {
        // Lines that are a pixel apart have long faded away, and the shader divides by the pitch.
        uniforms.set("u_pitch", Math.max(1, values.get(FilterParams.CRT_PITCH)))
                .set("u_lines", values.get(FilterParams.CRT_LINES))
                .set("u_mask", values.get(FilterParams.CRT_MASK))
                .set("u_corners", values.get(FilterParams.CRT_CORNERS))
                .set("u_curvature", values.get(FilterParams.CRT_CURVATURE));
    }
}

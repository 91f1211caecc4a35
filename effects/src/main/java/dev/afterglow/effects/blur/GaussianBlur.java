package dev.afterglow.effects.blur;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Memo;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;

/**
 * A separable Gaussian blur. One horizontal and one vertical pass take 2(2r + 1) reads per pixel, where a single pass
 * would take (2r + 1)².
 *
 * <p>All four channels are blurred alike and nothing is clamped, so it also suits HDR light and the moments of a
 * variance shadow map. Reads beyond the border repeat the edge. The captions of its passes are in the bundle
 * {@code blur}.
 */
public final class GaussianBlur {
    /** Only 0.3% of the curve's area lies beyond three standard deviations. */
    private static final int REACH_SIGMAS = 3;

    private static final float LEAST_SIGMA = 0.01f;

    private static final Pass ACROSS = new Pass("blur-across");
    private static final Pass DOWN = new Pass("blur-down");

    /**
     * A shader's direction and loop. The loop's length is known to the compiler wherever it can be, because unrolling
     * it halves the blur's time on a software renderer.
     *
     * @param block how many pairs of pixels the unrolled inner loop reads
     * @param repeats whether an outer loop repeats that block until the radius is reached
     */
    private record Variant(boolean vertical, int block, boolean repeats) {
        /** Short radii are rounded up to a multiple of this, which keeps the number of shaders small. */
        private static final int STEP = 3;

        private static final int LONGEST_SINGLE_BLOCK = 12;
        private static final int REPEATED_BLOCK = 6;

        static Variant of(boolean vertical, int radius) {
            if (radius > LONGEST_SINGLE_BLOCK) {
                return new Variant(vertical, REPEATED_BLOCK, true);
            }
            int roundedUp = (radius + STEP - 1) / STEP * STEP;
            return new Variant(vertical, Math.max(STEP, roundedUp), false);
        }

        Shader compile(Gpu gpu) {
            return gpu.screenShader(
                    "blur/gaussian.frag",
                    vertical ? "DIRECTION 0, 1" : "DIRECTION 1, 0",
                    "BLOCK " + block,
                    repeats ? "LIMIT u_radius" : "LIMIT BLOCK");
        }
    }

    private final Memo<Variant, Shader> variants;
    private final PassRunner runner;

    private final Target halfway;

    /**
     * Makes a blur. It keeps one target of the source's size, so use one instance for each size that a frame blurs.
     *
     * @param gpu the owner of the GL objects that this makes; disposing it frees them
     * @param format the format of the picture between the two passes, usually the same as the result's
     */
    public GaussianBlur(Gpu gpu, ColorFormat format) {
        runner = gpu.passRunner();
        variants = new Memo<>(variant -> variant.compile(gpu));
        halfway = gpu.target("blurred across", format);
    }

    /**
     * Finds the radius at which the curve can be cut off without a visible change.
     *
     * @param sigma the standard deviation, in pixels
     * @return three times sigma, rounded up to whole pixels
     */
    public static int radiusFor(float sigma) {
        // The small subtraction stops a product such as 3 × (1/3 as a float) from rounding up to the next pixel.
        return (int) Math.ceil(REACH_SIGMAS * sigma - 1e-5);
    }

    /**
     * Blurs with the radius that {@link #radiusFor} gives.
     *
     * @param source the picture to blur
     * @param out receives the result and has the source's size; it may be the target that holds the source
     * @param sigma the standard deviation, in pixels
     */
    public void blur(Texture source, Surface out, float sigma) {
        blur(source, out, sigma, radiusFor(sigma));
    }

    /**
     * Blurs with a radius of your choice. The weights add up to 1, however early the radius cuts the curve off.
     *
     * @param source the picture to blur
     * @param out receives the result and has the source's size; it may be the target that holds the source
     * @param sigma the standard deviation, in pixels
     * @param radius how many pixels are read on each side
     */
    public void blur(Texture source, Surface out, float sigma, int radius) {
        blurCorner(source, out, sigma, radius, source.getWidth(), source.getHeight());
    }

    /** Compiles the shaders for every radius, so that a blur can be animated without a pause. */
    @Internal
    public void prepare() {
        for (int radius = 0; radius <= Variant.LONGEST_SINGLE_BLOCK + 1; radius++) {
            variants.get(Variant.of(false, radius));
            variants.get(Variant.of(true, radius));
        }
    }

    /** Blurs only so many columns and rows from the bottom left. What lies beyond them is read, but not written. */
    void blurCorner(Texture source, Surface out, float sigma, int radius, int columns, int rows) {
        halfway.resize(source.getWidth(), source.getHeight());
        runner.fill(ACROSS, halfway, () -> {
            confine(runner, source, columns, rows);
            return bind(source, false, sigma, radius);
        });
        // A device that cannot filter 32-bit floats reads them as black under a linear filter, even with texelFetch.
        halfway.texture().setFilter(Texture.TextureFilter.Nearest, Texture.TextureFilter.Nearest);
        runner.fill(DOWN, out, () -> {
            confine(runner, source, columns, rows);
            return bind(halfway.texture(), true, sigma, radius);
        });
    }

    /**
     * Returns the weight that one pass gives to a pixel.
     *
     * @param offset how many pixels it lies from the centre
     * @param sigma the standard deviation, which must be positive
     * @param radius how many pixels are read on each side
     * @return the weight; those from {@code -radius} to {@code radius} add up to 1
     */
    @Internal
    public static double weight(int offset, double sigma, int radius) {
        double variance = sigma * sigma;
        double sum = 0;
        for (int i = -radius; i <= radius; i++) {
            sum += Math.exp(-0.5 * i * i / variance);
        }
        return Math.exp(-0.5 * offset * offset / variance) / sum;
    }

    /** Limits the pass that is running to the bottom left corner of a target that is as large as this texture. */
    static void confine(PassRunner runner, Texture whole, int columns, int rows) {
        if (columns < whole.getWidth() || rows < whole.getHeight()) {
            runner.scissor(0, 0, columns, rows);
        }
    }

    private Shader bind(Texture source, boolean vertical, float sigma, int radius) {
        double deviation = Math.max(sigma, LEAST_SIGMA);
        double variance = deviation * deviation;
        return variants.get(Variant.of(vertical, radius))
                .bind()
                .texture("u_source", source)
                .setInt("u_radius", radius)
                .set("u_centre", (float) weight(0, deviation, radius))
                .set("u_falloff", (float) Math.exp(-0.5 / variance));
    }
}

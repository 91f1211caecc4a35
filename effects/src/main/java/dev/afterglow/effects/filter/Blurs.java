package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.effects.blur.GaussianBlur;
import dev.afterglow.effects.blur.PyramidBlur;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;

/**
 * The filters that are built on a blur.
 *
 * <p>A picture with alpha is premultiplied first, so that the colour of transparent pixels never bleeds into others. It
 * is blurred in 32-bit floats, because dividing by a small alpha afterwards magnifies every rounding error.
 */
final class Blurs {
    private static final Pass PREMULTIPLY = new Pass("premultiply");
    private static final Pass UNPREMULTIPLY = new Pass("unpremultiply");
    private static final Pass BOX = new Pass("box");
    private static final Pass SHARPEN = new Pass("sharpen");
    private static final Pass BRIGHT = new Pass("bright");
    private static final Pass BLOOM = new Pass("bloom");

    /** Up to this sigma, the cells of the shrunken picture are too small for their rounding to 8 bits to show as steps. */
    private static final float WIDEST_IN_BYTES = 16;

    /** Both kinds of blur and two spare targets, all in one precision. Targets take no memory until they are used. */
    private record Tools(GaussianBlur exact, PyramidBlur wide, Target first, Target second) {
        Tools(Gpu gpu, ColorFormat format, boolean animated) {
            this(
                    new GaussianBlur(gpu, format),
                    new PyramidBlur(gpu, format, animated),
                    gpu.target("blurred", format),
                    gpu.target("blurred across", format));
        }

        void blur(StepValues step, FilterInput input, Texture source, Target out) {
            if (step.usesPyramid()) {
                wide.blur(source, out, step.sigma(), step.tails(), input.originX(), input.originY());
            } else {
                exact.blur(source, out, step.sigma(), step.radius());
            }
        }
    }

    private final PassRunner runner;
    private final Programs programs;
    private final boolean animated;
    private final Tools bytes;
    private final Tools halves;
    private final Tools floats;

    Blurs(Gpu gpu, Programs programs, boolean animated) {
        this.programs = programs;
        this.animated = animated;
        runner = gpu.passRunner();
        ColorFormat half = gpu.capabilities().drawableOr8Bit(ColorFormat.RGBA16F);
        ColorFormat finest =
                gpu.capabilities().drawableOr8Bit(gpu.capabilities().finestFiltered());
        bytes = new Tools(gpu, ColorFormat.RGBA8, animated);
        halves = new Tools(gpu, half, animated);
        floats = new Tools(gpu, finest, animated);
    }

    /** Compiles every shader that one of these filters can need on an opaque picture. */
    void prepare(Filter filter) {
        if (filter == Filter.BOX) {
            programs.prepare("box");
            return;
        }
        bytes.exact.prepare();
        if (filter == Filter.SHARPEN) {
            programs.prepare("sharpen");
        } else if (filter == Filter.BLOOM) {
            programs.prepare("bright", "bloom");
        }
    }

    void gaussian(StepValues step, FilterInput input, Target out) {
        if (input.opaque()) {
            boolean mayShowSteps = step.usesPyramid() && (animated || step.sigma() > WIDEST_IN_BYTES);
            Tools tools = FilterRenderer.holdsLight(out) || mayShowSteps ? halves : bytes;
            tools.blur(step, input, input.color(), out);
        } else {
            unpremultiply(blurredInFloats(step, input, out), out);
        }
    }

    void box(StepValues step, FilterInput input, Target out) {
        int passes = step.get(FilterParams.BOX_PASSES);
        int radius = step.get(FilterParams.BOX_RADIUS);
        Tools tools = input.opaque() ? halves : floats;
        Texture source = premultiplied(input, out);
        for (int pass = 1; pass <= passes; pass++) {
            Target result = pass == passes && input.opaque() ? out : tools.first.resize(out);
            boxSweep(source, tools.second.resize(out), radius, 1, 0);
            boxSweep(tools.second.texture(), result, radius, 0, 1);
            source = result.texture();
        }
        if (!input.opaque()) {
            unpremultiply(source, out);
        }
    }

    /** The amount multiplies the blur's rounding error by up to ten, so even an opaque picture is blurred in floats. */
    void sharpen(StepValues step, FilterInput input, Target out) {
        Texture blurred = blurredInFloats(step, input, out);
        runner.fill(
                SHARPEN,
                out,
                () -> programs.bind("sharpen", input.color())
                        .texture("u_blurred", blurred)
                        .set("u_opaque", input.opaque())
                        .set("u_amount", step.get(FilterParams.SHARPEN_AMOUNT)));
    }

    void bloom(StepValues step, FilterInput input, Target out) {
        Tools tools = step.usesPyramid() ? halves : floats;
        Target glow = tools.first.resize(out);
        runner.fill(
                BRIGHT,
                glow,
                () -> programs.bind("bright", input.color())
                        .set("u_opaque", input.opaque())
                        .set("u_threshold", step.get(FilterParams.BLOOM_THRESHOLD)));
        tools.blur(step, input, glow.texture(), glow);
        runner.fill(
                BLOOM,
                out,
                () -> programs.bind("bloom", input.color())
                        .texture("u_glow", glow.texture())
                        .set("u_strength", step.get(FilterParams.BLOOM_STRENGTH)));
    }

    private Texture blurredInFloats(StepValues step, FilterInput input, Surface size) {
        floats.blur(step, input, premultiplied(input, size), floats.first.resize(size));
        return floats.first.texture();
    }

    private Texture premultiplied(FilterInput input, Surface size) {
        if (input.opaque()) {
            return input.color();
        }
        runner.fill(PREMULTIPLY, floats.first.resize(size), () -> programs.bind("premultiply", input.color()));
        return floats.first.texture();
    }

    private void boxSweep(Texture source, Target out, int radius, int directionX, int directionY) {
        runner.fill(
                BOX,
                out,
                () -> programs.bind("box", source)
                        .setInt("u_direction", directionX, directionY)
                        .setInt("u_radius", radius));
    }

    private void unpremultiply(Texture source, Target out) {
        runner.fill(UNPREMULTIPLY, out, () -> programs.bind("unpremultiply", source));
    }
}

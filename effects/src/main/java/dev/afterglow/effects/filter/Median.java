package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.io.Memo;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Shader;
import dev.afterglow.render.ShaderSource;
import dev.afterglow.render.Target;

/** The median filter. Each radius has a shader of its own, which the compiler can unroll. */
final class Median {
    private static final Pass PACK = new Pass("median-pack");
    private static final Pass PAIRS = new Pass("median-pairs");
    private static final Pass MEDIAN = new Pass("median");

    private static final String ONE_BY_ONE = "filter/median.frag";

    /** How many texels wider than the picture the result of {@code filter/median-pack.frag} is. */
    private static final int OVERHANG = 3;

    /** From this radius on, sharing the reads between two pixels saves more than the extra pass costs. */
    private static final int SMALLEST_IN_PAIRS = 5;

    /** A packed variant reads four pixels with each fetch, from a copy that {@code median-pack.frag} prepares. */
    private record Variant(int radius, boolean packed) {}

    private final Gpu gpu;
    private final PassRunner runner;
    private final Programs programs;
    private final Target packed;
    private final Target pairs;

    private final Memo<Variant, Shader> variants;

    /** Whether the user has edited {@link #ONE_BY_ONE}, which then does the large radii too. */
    private final boolean edited;

    Median(Gpu gpu, Programs programs) {
        this.gpu = gpu;
        this.programs = programs;
        runner = gpu.passRunner();
        packed = gpu.target("packed pixels", ColorFormat.RGBA32F);
        pairs = gpu.target("pairs of medians", ColorFormat.RG32F);
        edited = !gpu.shaderText(ONE_BY_ONE).equals(ShaderSource.builtIn(ONE_BY_ONE));
        variants = new Memo<>(variant -> gpu.screenShader(
                findsPairs(variant) ? "filter/median-pairs.frag" : ONE_BY_ONE,
                "RADIUS " + variant.radius,
                variant.packed ? "PACKED" : "UNPACKED"));
    }

    /** Compiles the shader of every radius. */
    void prepare() {
        programs.prepare("median-3x3", "median-pack", "median-spread", "median-light");
        for (int radius = 2; radius <= FilterParams.MEDIAN_RADIUS.max(); radius++) {
            variants.get(new Variant(radius, canPack()));
        }
    }

    void apply(int radius, Texture source, Target out) {
        if (radius == 1) {
            runner.fill(MEDIAN, out, () -> programs.bind("median-3x3", source));
        } else if (FilterRenderer.holdsLight(out)) {
            // The counting works on bytes, which cannot hold light. The network for radius 1 takes any numbers.
            runner.fill(MEDIAN, out, () -> programs.bind("median-light", source).setInt("u_radius", radius));
        } else if (canPack() && out.width() + OVERHANG <= gpu.capabilities().maxSize()) {
            applyPacked(new Variant(radius, true), source, out);
        } else {
            runner.fill(MEDIAN, out, () -> bind(new Variant(radius, false)).texture("u_source", source));
        }
    }

    private void applyPacked(Variant variant, Texture source, Target out) {
        packed.resize(out.width() + OVERHANG, out.height());
        runner.fill(PACK, packed, () -> programs.bind("median-pack", source));
        if (findsPairs(variant)) {
            pairs.resize((out.width() + 1) / 2, out.height());
            runner.fill(PAIRS, pairs, () -> bind(variant).texture("u_packed", packed.texture()));
            runner.fill(
                    MEDIAN, out, () -> programs.bind("median-spread", source).texture("u_pairs", pairs.texture()));
        } else {
            runner.fill(
                    MEDIAN, out, () -> bind(variant).texture("u_source", source).texture("u_packed", packed.texture()));
        }
    }

    private boolean findsPairs(Variant variant) {
        return variant.packed && variant.radius >= SMALLEST_IN_PAIRS && !edited;
    }

    private Shader bind(Variant variant) {
        return variants.get(variant).bind();
    }

    private boolean canPack() {
        return gpu.capabilities().canDrawInto(ColorFormat.RGBA32F);
    }
}

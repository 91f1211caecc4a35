package dev.afterglow.effects.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.bench.Bench;
import dev.afterglow.io.Picture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import dev.afterglow.render.Textures;
import dev.afterglow.testing.Pictures;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Gaussian and the median against the plain ways to do them, and a wide Gaussian against a narrower one. */
final class FilterBench implements Bench.Case {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final Pass BASELINE = new Pass("baseline");

    private Gpu gpu;
    private Texture source;
    private Target halfway;
    private Target out;
    private FilterRenderer renderer;

    @Override
    public void run(Gpu context) {
        gpu = context;
        source = gpu.texture(Samples.noise(1, WIDTH, HEIGHT, true), Textures.Encoding.DATA, Textures.Sampling.NEAREST);
        halfway = gpu.target(TargetSpec.of("halfway", ColorFormat.RGBA8)).resize(WIDTH, HEIGHT);
        Textures.Sampling.NEAREST.apply(halfway.texture(), gpu.capabilities());
        out = gpu.target(TargetSpec.of("out", ColorFormat.RGBA8)).resize(WIDTH, HEIGHT);
        renderer = new FilterRenderer(gpu);
        compare("gaussian-3", () -> ours("gaussian:sigma=3"), () -> plainGaussian(3), 1);
        compare("gaussian-10", () -> ours("gaussian:sigma=10"), () -> plainGaussian(10), 3);
        compare("median-1", () -> ours("median:radius=1"), () -> bisection(1), 0);
        compare("median-7", () -> ours("median:radius=7"), () -> bisection(7), 0);
        if (wanted("gaussian-50-vs-10")) {
            Bench.compare("gaussian-50-vs-10", ours("gaussian:sigma=50"), ours("gaussian:sigma=10"));
        }
    }

    /** A ratio means something only if both sides make the same picture. */
    private void compare(String id, Supplier<Runnable> ours, Supplier<Runnable> baseline, int levels) {
        if (wanted(id)) {
            assertThat(Pictures.maxDifference(result(ours.get()), result(baseline.get())))
                    .as(id)
                    .isLessThanOrEqualTo(levels);
            Bench.compare(id, ours.get(), baseline.get());
        }
    }

    /** The variable ROWS, a regular expression, narrows a run while tuning. */
    private static boolean wanted(String id) {
        return id.matches(System.getenv().getOrDefault("ROWS", ".*"));
    }

    private Picture result(Runnable work) {
        work.run();
        return Readback.picture(out);
    }

    private Runnable ours(String text) {
        Chain chain = Chain.parse(text);
        return () -> renderer.apply(chain, FilterInput.of(source, true), out);
    }

    private Runnable plainGaussian(int sigma) {
        double[] weights = Reference.bell(sigma, 3 * sigma);
        String taps = IntStream.range(0, weights.length)
                .mapToObj(i -> String.format(Locale.ROOT, "TAP(%d.0, %.9f)", i - 3 * sigma, weights[i]))
                .collect(Collectors.joining(" + "));
        Shader shader = gpu.screenShader("baseline/gaussian.frag", "TAPS " + taps);
        return () -> {
            sweep(shader, source, halfway, 1f / WIDTH, 0);
            sweep(shader, halfway.texture(), out, 0, 1f / HEIGHT);
        };
    }

    private Runnable bisection(int radius) {
        Shader shader = gpu.screenShader("baseline/median.frag", "RADIUS " + radius);
        return () -> sweep(shader, source, out, 1f / WIDTH, 1f / HEIGHT);
    }

    private void sweep(Shader shader, Texture from, Target to, float x, float y) {
        gpu.frame().pass(BASELINE, to, () -> {
            shader.bind().texture("u_source", from).set("u_texel", x, y);
            gpu.frame().fill();
        });
    }
}

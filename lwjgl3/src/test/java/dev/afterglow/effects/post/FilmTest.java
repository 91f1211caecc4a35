package dev.afterglow.effects.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afterglow.io.Picture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.DepthFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import dev.afterglow.testing.Gl;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Gl.class)
class FilmTest {
    @ParameterizedTest
    @ValueSource(floats = {0.002f, 0.05f, 0.18f, 1, 3})
    void flatLightComesOutAsTheClosedFormSays(float light, Gpu gpu) {
        Film film = new Film(gpu, DepthFormat.NONE, 0).vignette(0).exposure(1);
        Target out = gpu.target(TargetSpec.of("out", ColorFormat.RGBA8)).resize(64, 64);
        gpu.frame().pass(new Pass("light"), film.scene(out), () -> {
            gpu.screenShader("common/flat.frag").bind().set("u_color", light, light, light, 1);
            gpu.frame().fill();
        });
        film.develop(out);

        double x = 2.0 * light;
        double curve = Math.min(1, x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14));
        double level = 255 * (curve < 0.0031308 ? 12.92 * curve : 1.055 * Math.pow(curve, 1 / 2.4) - 0.055);
        Picture picture = Readback.picture(out);
        IntSummaryStatistics levels =
                IntStream.range(0, 64 * 64).map(i -> picture.channel(i, 0, 1)).summaryStatistics();
        assertThat(levels.getAverage())
                .as("dither keeps the fraction of a level")
                .isCloseTo(level, within(0.2));
        assertThat(levels.getMax() - levels.getMin()).isLessThanOrEqualTo(1);
    }
}

package dev.afterglow.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.lab.Lab;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.ShaderSource;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.strict.StrictGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One wrong term in the shader of a lab's own technique makes the self-test name that lab. Each shader still compiles. */
@ExtendWith(Gl.class)
class BrokenShadersTest {
    record Breakage(String lab, String shader, String right, String wrong) {}

    static List<Breakage> breakages() {
        return List.of(
                new Breakage("tv", "labs/tv/screen.frag", "1.0 - v_uv.y", "v_uv.y"),
                new Breakage("filters", "filter/median-count.glsl", "SIDE * SIDE / 2 + 1", "SIDE * SIDE / 4 + 1"),
                new Breakage("glow", "glow/up.frag", "u_shares.y * smaller", "0.5 * u_shares.y * smaller"),
                new Breakage(
                        "shadow-volumes", "shadow/volume/extrude.glsl", "vertex - light, 0.0", "vertex - light, 0.1"),
                new Breakage("metaballs", "labs/metaballs/glass.glsl", "normal) / index", "normal) * index"),
                new Breakage("shadow-maps", "shadow/map/pcf.glsl", "vec3(tap, point.z)", "vec3(tap, point.z - 0.05)"),
                new Breakage("particles", "particle/flight.glsl", "2.39996323", "3.14159265"),
                new Breakage(
                        "blending", "labs/blending/card.frag", "o_color = color;", "o_color = vec4(color.rgb, 0.0);"),
                new Breakage("stencil", "labs/stencil/enamel.frag", "min(value, 256.0 - value)", "value"),
                new Breakage("figures", "labs/figures/level.frag", "toSrgb(acesCurve(light))", "acesCurve(light)"));
    }

    @Test
    void everyLabHasABreakageThatFitsItsShader() {
        assertThat(breakages().stream().map(Breakage::lab))
                .containsExactlyInAnyOrderElementsOf(
                        Labs.CATALOGUE.labs().stream().map(Lab::id).toList());
        assertThat(breakages())
                .allSatisfy(breakage ->
                        assertThat(ShaderSource.builtIn(breakage.shader)).contains(breakage.right));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("breakages")
    void theLabIsNamed(Breakage breakage, Gpu gpu) {
        StrictGl.remove();
        String broken = ShaderSource.builtIn(breakage.shader).replace(breakage.right, breakage.wrong);
        SelfTest test = new SelfTest(
                gpu.scope().override(path -> path.equals(breakage.shader) ? broken : null, false),
                new ImageIoCodec(),
                List.of(Labs.CATALOGUE.find(breakage.lab)),
                new SelfTest.Timing(64, 36, Quality.LOW));
        while (!test.isDone()) {
            test.step();
        }

        assertThat(test.failed()).containsExactly(breakage.lab);
        assertThat(test.verdict().toString()).contains(breakage.lab);
        assertThat(test.labs().get(0).failures())
                .allSatisfy(failure -> assertThat(failure.evidence())
                        .as(failure.message().toString())
                        .isNotNull());
    }
}

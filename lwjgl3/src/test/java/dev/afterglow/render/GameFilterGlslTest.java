package dev.afterglow.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Pixmap;
import dev.afterglow.effects.PostProcessor;
import dev.afterglow.effects.filter.ColorGrade;
import dev.afterglow.effects.filter.FilterEffect;
import dev.afterglow.effects.filter.LookupTable;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Programs;
import dev.afterglow.testing.strict.StrictGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** No lab draws with a merged shader, so {@link GlslTest} never sees one. */
@ExtendWith(Gl.class)
@Tag("slow")
class GameFilterGlslTest {
    private static final String PER_PIXEL = "hsl grayscale sepia invert tonemap vignette grain crt";

    @Test
    void aShaderThatMergesEveryFilterTwiceIsValidCoreAndEs(Gpu gpu, @TempDir Path folder) throws IOException {
        Programs.need("glslangValidator");
        StrictGl.installWithoutDrawing();
        Pixmap strip = gpu.own(LookupTable.neutralStrip(2));
        PostProcessor post = gpu.own(PostProcessor.eightBit());
        for (int copy = 0; copy < 2; copy++) {
            post.add(owner -> new FilterEffect(owner, PER_PIXEL))
                    .add(owner -> new ColorGrade(owner, LookupTable.ofStrip(strip)));
        }
        Surface.WINDOW.bind();
        for (PostProcessor.Mode mode : List.of(PostProcessor.Mode.CLEARED, PostProcessor.Mode.LAYER)) {
            post.mode(mode).begin();
            post.end(0);
        }

        List<Shader> shaders = post.gpu().shaders();
        assertThat(shaders)
                .filteredOn(shader -> shader.fragment().path().equals("filter/merged.frag"))
                .hasSize(4);
        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        for (Shader shader : shaders) {
            for (ShaderSource.Dialect dialect : ShaderSource.Dialect.values()) {
                command.add(Files.writeString(
                                folder.resolve(command.size() + ".frag"),
                                shader.fragment().text(dialect))
                        .toString());
            }
        }
        Cli verdict = Programs.run(command.toArray(String[]::new));
        assertThat(verdict.exit()).as(verdict.out()).isZero();
    }
}

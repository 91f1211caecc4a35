package dev.afterglow.lwjgl3;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Gl.class)
class NativesTest {
    /** Starts as on Windows, uses every native library, and prints where they were loaded from. */
    public static void main(String[] shared) throws IOException {
        Natives.unpack(Natives.asciiProperties(System.getProperties(), shared[0]));
        GlContext.offscreen(false, gpu -> FreeType.initFreeType().dispose());
        Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.matches(".*/lib(gdx|lwjgl|glfw)[^/]*"))
                .map(line -> line.substring(line.indexOf('/')))
                .distinct()
                .forEach(System.out::println);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyLibraryIsLoadedFromAnAsciiPath(@TempDir Path folder) throws IOException {
        Path temp = Files.createDirectory(folder.resolve("Иван"));
        Cli run = Cli.run(Cli.process(
                folder,
                NativesTest.class.getName(),
                List.of("-Duser.name=Иван", "-Djava.io.tmpdir=" + temp),
                folder.toString()));
        assertThat(run.out()).as(run.err()).contains("libgdx-freetype", "libglfw", "liblwjgl_opengl");
        assertThat(run.out().lines()).hasSize(5).allMatch(path -> path.matches("\\p{ASCII}+"));
    }

    @Test
    void anAsciiUserKeepsTheUsualFolder() {
        Properties system = new Properties();
        system.setProperty("user.name", "ivan");
        assertThat(Natives.asciiProperties(system, "C:\\ProgramData")).isEmpty();
    }
}

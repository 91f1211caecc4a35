package dev.afterglow.lwjgl3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Assets;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PackagingTest {
    @Test
    void everyBundledLibraryIsInTheNoticesUnderALicenceWhoseTextFollows() throws IOException {
        String notices = Assets.packed("THIRD-PARTY-NOTICES.txt").readString("UTF-8");
        String bundled = Files.readString(Project.ROOT.resolve("lwjgl3/target/bundled.txt"));
        assertThat(Pattern.compile("([\\w.-]+):[\\w.-]+:jar:")
                        .matcher(bundled)
                        .results()
                        .map(match -> match.group(1)))
                .filteredOn(group -> !group.equals("dev.afterglow"))
                .isNotEmpty()
                .allMatch(group -> notices.contains("[" + group + "]"));
        assertThat(notices.substring(0, notices.indexOf("===="))
                        .lines()
                        .filter(line -> line.matches("\\S.* License.*")))
                .isNotEmpty()
                .allMatch(licence -> notices.contains("==== " + licence + " ===="));
    }

    /** Stand-ins play the parts of Windows and of jpackage, in a copy of the scripts. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void onWindowsTheAppGetsAConsoleLauncherToo(@TempDir Path copy) throws IOException {
        Path bin = Files.createDirectory(copy.resolve("bin"));
        Files.createDirectories(copy.resolve("lwjgl3/target"));
        Files.createDirectory(copy.resolve("scripts"));
        Files.copy(Project.ROOT.resolve("scripts/package"), copy.resolve("scripts/package"));
        Files.writeString(
                copy.resolve("scripts/common.sh"),
                Files.readString(Project.ROOT.resolve("scripts/common.sh")) + "build() { touch \"$jar\"; }\n");
        Files.writeString(bin.resolve("uname"), "#!/bin/sh\necho MINGW64_NT\n")
                .toFile()
                .setExecutable(true);
        Files.writeString(bin.resolve("jpackage"), """
                #!/bin/sh
                for word; do
                  case $word in *=*.properties) echo "${word%%=*}" && cat "${word#*=}" ;; esac
                done
                mkdir -p "$word/Afterglow"
                """).toFile().setExecutable(true);
        ProcessBuilder run =
                new ProcessBuilder("bash", copy.resolve("scripts/package").toString());
        run.environment().put("PATH", bin + ":" + System.getenv("PATH"));
        run.environment().remove("JAVA_HOME");
        assertThat(Cli.run(run).out()).startsWith("Afterglow-console\nwin-console=true\n");
    }
}

package dev.afterglow.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Programs;
import dev.afterglow.testing.Project;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs copies of {@code scripts/test} and of the launcher as an ordinary user on a machine that has none of the test tools. Shell functions
 * stand in for sudo, apt, Xvfb and Maven, so nothing is installed or built.
 */
@EnabledOnOs(OS.LINUX)
class ScriptsTest {
    private static final String STAND_INS = """
            has() { [[ " apt-get sudo dpkg-query mvn " == *" $1 "* ]]; }
            id() { echo 1000; }
            dpkg-query() { false; }
            sudo() { echo "sudo $*" >>calls; }
            mvn() { echo "mvn $*" >>calls; }
            try_xvfb() { [ "$1" != :102 ]; }
            """;

    private static final String LAUNCHER_STAND_INS = """
            java=true
            has() { true; }
            has_display() { false; }
            is_stale() { false; }
            install() { true; }
            start_xvfb() { echo Xvfb >>calls; }
            """;

    @TempDir
    Path copy;

    @BeforeEach
    void copyTheScripts() throws IOException {
        Path scripts = Files.createDirectory(copy.resolve("scripts"));
        Files.copy(Project.ROOT.resolve("scripts/test"), scripts.resolve("test"));
        Files.writeString(
                scripts.resolve("common.sh"), Files.readString(Project.ROOT.resolve("scripts/common.sh")) + STAND_INS);
        Files.createFile(copy.resolve("calls"));
    }

    @Test
    void theQuickRunInstallsNoBrowserAndLeavesOutTheSite() throws IOException {
        assertThat(callsOf("--quick"))
                .contains("xvfb", "-DexcludedGroups=slow,exhaustive")
                .doesNotContain("chromium", "firefox", "webkit", "-Pweb");
    }

    @Test
    void onlyTheFullRunInstallsTheOtherPlatforms() throws IOException {
        String[] platforms = {"firefox-esr", "webkit2gtk-driver", "weston", "mesa-vulkan-drivers", "wine64"};
        assertThat(callsOf("-q")).contains("chromium", "-Pweb").doesNotContain(platforms);
        assertThat(callsOf("-q", "--all")).contains(platforms).contains("-DexcludedGroups=nothing");
    }

    @Test
    void aPairOfDisplaysIsPassedOverIfEitherIsTaken() throws IOException {
        assertThat(callsOf("--quick")).contains("-Dafterglow.displays=11");
    }

    @ParameterizedTest
    @CsvSource({"y, true", "Yes, true", "n, false", "'', false"})
    void inATerminalSudoIsUsedOnlyAfterAYes(String answer, boolean installs) throws IOException {
        Programs.need("script");
        Process terminal = inTheCopy("script", "-qec", "bash scripts/test --quick", "/dev/null")
                .start();
        try (OutputStream keyboard = terminal.getOutputStream()) {
            keyboard.write((answer + "\n").getBytes(StandardCharsets.UTF_8));
        }
        Cli run = Cli.finish(terminal);
        assertThat(run.out()).contains("xvfb", "Install them with sudo apt-get? [y/N]");
        assertThat(run.exit()).isEqualTo(installs ? 0 : 1);
        assertThat(Files.readString(copy.resolve("calls")).contains("sudo")).isEqualTo(installs);
    }

    @ParameterizedTest
    @CsvSource({
        "render glow, true",
        "selftest, true",
        "exercise check, true",
        "exercise list --exercises course, true",
        "exercise start blur --exercises=course, true",
        "web --exercises course, true",
        "list, false",
        "exercise list, false",
        "web, false",
        "selftest --help, false",
        "web --exercises course --help, false"
    })
    void withoutADisplayTheLauncherStartsOneForWhatNeedsGl(String arguments, boolean starts) throws IOException {
        Files.copy(Project.ROOT.resolve("afterglow"), copy.resolve("afterglow"));
        Files.writeString(copy.resolve("scripts/common.sh"), LAUNCHER_STAND_INS, StandardOpenOption.APPEND);
        ProcessBuilder launcher = inTheCopy("bash", "afterglow");
        launcher.command().addAll(List.of(arguments.split(" ")));
        Cli run = Cli.run(launcher);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readString(copy.resolve("calls")).contains("Xvfb")).isEqualTo(starts);
    }

    private String callsOf(String... arguments) throws IOException {
        ProcessBuilder script = inTheCopy("bash", "scripts/test");
        script.command().addAll(List.of(arguments));
        script.environment().put("AFTERGLOW_WINDOWS_JDK", "jdk");
        Cli run = Cli.run(script);
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readString(copy.resolve("calls"));
    }

    private ProcessBuilder inTheCopy(String... command) {
        return new ProcessBuilder(command).directory(copy.toFile());
    }
}

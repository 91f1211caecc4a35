package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.exercise.Exercises;
import dev.afterglow.exercise.SteppedTasks;
import dev.afterglow.exercise.SteppedTasks.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A teacher's exercises are published on Mesa, and solved in a page that draws with SwiftShader. */
@Tag("exhaustive")
class PublishedCourseTest {
    /** A copy of a built-in exercise, whose wrong answers have another constant in place of one piece of its reference. */
    private record StateTask(String model, String piece, List<String> known, String unknown) {
        String with(String constant) {
            return Exercises.builtIn().find(model).reference().replace(piece, constant);
        }

        String hint(String slip) {
            return "Known slip number " + known.indexOf(slip) + ".";
        }
    }

    private static final List<StateTask> STATE_TASKS = List.of(
            new StateTask("blend-over", "GL_ONE_MINUS_SRC_ALPHA", List.of("GL_ONE", "GL_ZERO"), "GL_SRC_ALPHA"),
            new StateTask("depth-fail", "GL_DECR_WRAP", List.of("GL_KEEP"), "GL_ZERO"));

    @Test
    void rightAnswersPassAndMistakesGetTheirHintsOnAnotherDriver(@TempDir Path folder) throws IOException {
        Path course = SteppedTasks.writeTo(folder.resolve("course"));
        Path talk = Files.writeString(
                folder.resolve("talk.toml"),
                "version = 1\n[[step]]\nlab = 'filters'\ntext = 'Try it.'\ncode.file = 'course/bands/starter.glsl'\n");
        try (PublishedSite site = PublishedSite.write(folder, talk.toString(), "--exercises", course.toString());
                BrowserProcess browser = BrowserProcess.chromium(folder.resolve("swiftshader"), false);
                Tab tab = new Tab(browser.protocol, 480, 270)) {
            tab.load(site.address("show=talk.toml&read=1&quality=low"));
            tab.awaitTrue("document.querySelector('a[href*=\"exercise=bands\"]') != null");
            for (Task task : SteppedTasks.ALL) {
                assertThat(tab.go("exercise=" + task.id() + "&quality=low")).isEqualTo("ready");
                tab.awaitTrue(WebVerdictsTest.EDITOR + "?.getValue().includes('(" + task.id() + ")')");
                assertThat(WebVerdictsTest.inPage(tab, task.answer(task.reference())))
                        .contains("Right on all");
                for (String colour : task.right()) {
                    assertThat(WebVerdictsTest.inPage(tab, task.answer(colour)))
                            .as(colour)
                            .contains("Right on all");
                }
                assertThat(WebVerdictsTest.inPage(tab, task.answer(task.mistake())))
                        .endsWith(task.hint());
            }
        }
    }

    @Test
    void glStateIsCheckedWithoutItsReferenceAndItsMistakesAreKnownByTheirPictures(@TempDir Path folder)
            throws IOException {
        Path course = folder.resolve("course");
        for (StateTask task : STATE_TASKS) {
            Path mistakes = SteppedTasks.copyBuiltIn(task.model, course).resolve("mistakes");
            Files.createDirectories(mistakes);
            for (String slip : task.known) {
                Files.writeString(mistakes.resolve(slip + ".glsl"), "// " + task.hint(slip) + "\n\n" + task.with(slip));
            }
        }
        try (PublishedSite site = PublishedSite.write(folder, "--exercises", course.toString());
                BrowserProcess browser = BrowserProcess.chromium(folder.resolve("swiftshader"), false);
                Tab tab = new Tab(browser.protocol, 480, 270)) {
            tab.load(site.address("quality=low"));
            for (StateTask task : STATE_TASKS) {
                assertThat(tab.go("exercise=my-" + task.model + "&quality=low")).isEqualTo("ready");
                tab.awaitTrue(WebVerdictsTest.EDITOR + "?.getValue().includes('(my-" + task.model + ")')");
                assertThat(WebVerdictsTest.callsInPage(tab, task.with(task.piece)))
                        .contains("Passed");
                for (String slip : task.known) {
                    assertThat(WebVerdictsTest.callsInPage(tab, task.with(slip)))
                            .endsWith(task.hint(slip));
                }
                assertThat(WebVerdictsTest.callsInPage(tab, task.with(task.unknown)))
                        .doesNotContain("Passed", "Known slip");
            }
        }
    }
}

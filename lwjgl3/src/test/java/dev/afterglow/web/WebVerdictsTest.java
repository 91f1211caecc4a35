package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.exercise.AnswerChecker;
import dev.afterglow.exercise.Answers;
import dev.afterglow.exercise.Exercise;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.exercise.Submissions;
import dev.afterglow.exercise.Submissions.Submission;
import dev.afterglow.exercise.Verdict;
import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.io.Texts;
import dev.afterglow.render.Gpu;
import dev.afterglow.testing.Gl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page's verdicts against those of the checker that {@code exercise check} runs. */
@Tag("exhaustive")
@ExtendWith(Gl.class)
class WebVerdictsTest {
    static final String EDITOR = "document.querySelector('.CodeMirror')?.CodeMirror";
    private static final String DESCRIPTION = "document.getElementById('description').textContent";
    private static final String PAUSE = "void mainImage(out vec4 o, vec2 p) { betweenAnswers; }";
    private static final Pattern FRACTION = Pattern.compile("\\d+\\.\\d+");

    @TempDir
    static Path folder;

    private static PublishedSite site;
    private static BrowserProcess swiftShader;

    private final Map<String, AnswerChecker> checkers = new HashMap<>();

    @BeforeAll
    static void start() throws IOException {
        site = PublishedSite.write(folder);
        swiftShader = BrowserProcess.chromium(folder.resolve("swiftshader"), false);
    }

    @AfterAll
    static void stop() {
        Stream.of(swiftShader).filter(Objects::nonNull).forEach(BrowserProcess::close);
        Stream.of(site).filter(Objects::nonNull).forEach(PublishedSite::close);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyTreacherousAnswerGetsTheSameVerdict(boolean onMesa, Gpu gpu) throws IOException {
        try (BrowserProcess browser = BrowserProcess.chromium(folder.resolve("treacherous" + onMesa), onMesa)) {
            assertThat(disagreements(gpu, browser, Submissions.treacherous())).isEmpty();
        }
    }

    @Test
    void everyOrdinaryAnswerGetsTheSameVerdict(Gpu gpu) {
        List<Submission> answers = Exercises.builtIn().all().stream()
                .flatMap(exercise -> Submissions.ordinary(exercise).stream())
                .toList();
        assertThat(disagreements(gpu, swiftShader, answers)).isEmpty();
    }

    @Test
    void anIntegerForAFloatIsExplainedInRussianToo(Gpu gpu) {
        assertExplained(gpu, Submissions.desktopOnly().subList(0, 1), Language.RU);
    }

    @Test
    void allThatOnlyTheDesktopCompilesIsExplained(Gpu gpu) {
        assertExplained(gpu, Submissions.desktopOnly(), Language.EN);
    }

    private void assertExplained(Gpu gpu, List<Submission> answers, Language language) {
        List<String> faults = new ArrayList<>();
        try (Tab tab = new Tab(swiftShader.protocol, 480, 270)) {
            open(tab, "invert", language);
            for (Submission answer : answers) {
                Verdict desktop = onDesktop(gpu, answer);
                String page = inPage(tab, answer.code());
                String explanation =
                        Message.of("exercise." + answer.about(), "").in(language);
                if (!desktop.passed() || !page.contains(explanation) || !page.matches("(?s).*invert.glsl:\\d+: .*")) {
                    faults.add(answer + "\n  desktop: " + desktop.message() + "\n  page: " + ending(page) + "\n");
                }
            }
            assertThat(inPage(tab, answers.get(0).code().replace("1 - c.rgb", "c.rg - c.rgb")))
                    .contains("wrong operand types")
                    .doesNotContain("GLSL ES");
        }
        assertThat(faults).isEmpty();
    }

    private List<String> disagreements(Gpu gpu, BrowserProcess browser, List<Submission> answers) {
        List<String> found = new ArrayList<>();
        Texts texts = Exercise.texts(Language.EN);
        try (Tab tab = new Tab(browser.protocol, 480, 270)) {
            String opened = "";
            for (Submission answer : answers) {
                if (!answer.exercise().equals(opened)) {
                    opened = answer.exercise();
                    open(tab, opened, Language.EN);
                }
                Verdict verdict = onDesktop(gpu, answer);
                String heading = texts.get(
                        verdict.passed() ? "verdict.passed" : verdict.ran() ? "verdict.failed" : "verdict.not-run");
                String desktop = heading + ". " + verdict.message();
                String page = Exercises.builtIn().find(opened).isState()
                        ? callsInPage(tab, answer.code())
                        : inPage(tab, answer.code());
                if (!agree(ending(page), desktop)) {
                    found.add(opened + ", " + answer.about() + "\n  desktop: " + desktop + "\n  page:    "
                            + ending(page) + "\n");
                }
            }
        }
        return found;
    }

    /**
     * The words must be equal. A quoted value may differ by an 8-bit level, because an answer may read between texels, and GL
     * leaves the precision of that to the driver.
     */
    private static boolean agree(String page, String desktop) {
        double[] inPage = fractions(page);
        double[] onDesktop = fractions(desktop);
        return FRACTION.matcher(page)
                        .replaceAll("0.0")
                        .equals(FRACTION.matcher(desktop).replaceAll("0.0"))
                && IntStream.range(0, inPage.length).allMatch(i -> Math.abs(inPage[i] - onDesktop[i]) <= 1 / 255.0);
    }

    private static double[] fractions(String text) {
        return FRACTION.matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    }

    private Verdict onDesktop(Gpu gpu, Submission answer) {
        return checkers.computeIfAbsent(
                        answer.exercise(),
                        id -> Answers.checker(gpu, Exercises.builtIn().find(id)))
                .check(answer.code(), answer.exercise() + ".glsl");
    }

    private static void open(Tab tab, String exercise, Language language) {
        String fragment = "exercise=" + exercise + "&quality=low&lang=" + language.id();
        assertThat(tab.eval("location.protocol").equals("http:") ? tab.go(fragment) : tab.load(site.address(fragment)))
                .isEqualTo("ready");
        tab.awaitTrue(EDITOR + "?.getValue().includes('(" + exercise + ")')");
    }

    /** The page's description once it has judged this code. An error comes first, so that an equal verdict shows as a change. */
    static String inPage(Tab tab, String code) {
        return inPage(tab, PAUSE, code);
    }

    /** The same for an answer that is made of GL calls, before which a refused call comes. */
    static String callsInPage(Tab tab, String calls) {
        return inPage(tab, "betweenAnswers();", calls);
    }

    /** @param error code whose error message has the word {@code betweenAnswers} */
    private static String inPage(Tab tab, String error, String code) {
        paste(tab, error);
        tab.awaitTrue(DESCRIPTION + ".includes('betweenAnswers')");
        paste(tab, code);
        tab.awaitTrue("!" + DESCRIPTION + ".includes('betweenAnswers')");
        return tab.eval(DESCRIPTION);
    }

    private static void paste(Tab tab, String code) {
        tab.eval(
                EDITOR + ".execCommand('selectAll'), " + EDITOR + ".replaceSelection(" + Protocol.json(code) + "), ''");
    }

    private static String ending(String description) {
        return description.replaceFirst("(?s).*(?=Passed\\.|Not yet right\\.|Not run\\.)", "");
    }
}

package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Rectangle;
import dev.afterglow.io.Picture;
import dev.afterglow.testing.Decks;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Pictures;
import dev.afterglow.walk.Element;
import dev.afterglow.walk.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs that only a page has: several tabs, a phone, the console's tab, and a course page round an embed. */
@Tag("slow")
@ExtendWith(Gl.class)
class PageJobsTest {
    private static final String OPTIONS = "&quality=low&lang=en";
    private static final String TALK = """
            version = 1
            title = "My own talk"
            step = [
              { lab = "stencil", preset = "cockpit", caption = "First", wait = true },
              { slide = "deck.pdf", page = "1-2", caption = "A slide" },
            ]
            """;

    @TempDir
    static Path folder;

    private static PublishedSite site;
    private static BrowserProcess chromium;

    @BeforeAll
    static void start() throws IOException {
        Decks.write(folder.resolve("deck.pdf"), 2, "");
        Files.writeString(folder.resolve("talk.toml"), TALK);
        site = BrowserSeat.withClock(PublishedSite.write(folder, "talk.toml"));
        chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
    }

    @AfterAll
    static void stop() {
        Stream.of(chromium).filter(Objects::nonNull).forEach(BrowserProcess::close);
        Stream.of(site).filter(Objects::nonNull).forEach(PublishedSite::close);
    }

    private static ChromiumSeat open(Tab tab, String link) {
        ChromiumSeat seat = new ChromiumSeat(site, tab);
        seat.start(link + OPTIONS);
        seat.play(4, 0.25);
        return seat;
    }

    private static Tab laptop() {
        return new Tab(chromium.protocol, 800, 450);
    }

    private static Tab phone() {
        return new Tab(chromium.protocol, 360, 640).size(360, 640, 1, true);
    }

    @Test
    void thePageSaysThatItIsReadyOnlyOnceTheScreenBeforeHasFaded() {
        try (ChromiumSeat seat = open(laptop(), "lab=tv&paused=1")) {
            seat.eval("location.hash = 'lab=stencil&paused=1" + OPTIONS + "'");
            seat.tab.awaitTrue("document.documentElement.dataset.state === 'loading'");
            Tab.await("the other lab", () -> {
                seat.play(1, 0.05);
                return seat.eval("document.documentElement.dataset.state").equals("ready");
            });
            Picture whenReady = seat.picture();
            seat.play(4, 0.25);
            assertThat(Pictures.shareWithin(1, seat.picture(), whenReady)).isEqualTo(1);
        }
    }

    @Tag("exhaustive")
    @Test
    void anOlderTabFindsTheAnswerThatWasWrittenInAnother() {
        try (ChromiumSeat older = open(new Tab(chromium.protocol, 1024, 576), "exercise=grayscale");
                ChromiumSeat newer = open(older.tab.sibling(800, 450), "exercise=invert")) {
            String answer = newer.code().replace("vec4(c.rgb", "vec4(1.0 - c.rgb");
            newer.write(answer);
            newer.await("button", "Next");

            Tab.await(
                    "the storage",
                    () -> older.eval("Object.keys(localStorage).join()").contains("invert.glsl"));
            older.press("select", "");
            older.press("option", "Negative");
            older.await("button", "Next");
            assertThat(older.code()).isEqualTo(answer);
            assertThat(older.eval("Object.keys(localStorage).join()"))
                    .as("an untouched starter")
                    .doesNotContain("grayscale.glsl");

            older.write(answer + "// from the older tab");
            Tab.await("the other editor", () -> newer.code().endsWith("from the older tab"));
            assertThat(older.errors()).isEmpty();
        }
    }

    @Tag("exhaustive")
    @Test
    void escapeLeavesTheEditorAndThenTheExercise() {
        try (ChromiumSeat seat = open(laptop(), "exercise=invert")) {
            seat.code();
            assertThat(seat.eval("document.activeElement.tagName")).isEqualTo("TEXTAREA");
            seat.key("Escape");
            assertThat(seat.eval("document.activeElement.tagName")).isEqualTo("CANVAS");
            assertThat(seat.play(2, 0.25).value("exercise")).isEqualTo("invert");
            seat.key("Escape");
            assertThat(seat.play(2, 0.25).value("exercise")).isEmpty();
        }
    }

    @Test
    void theConsolePicksFromAListJumpsPrivatelyAndSaysWhenTheShowHasGone() {
        ChromiumSeat show = open(laptop(), "show=talk.toml");
        show.press("button", "Console");
        try (ChromiumSeat console =
                new ChromiumSeat(site, show.tab.awaitOpened("#console=").size(1024, 600, 1, false))) {
            console.tab.awaitTrue("window.clock");
            Consumer<BooleanSupplier> exchangeUntil = condition -> Tab.await("the console's news", () -> {
                console.frame(0.25);
                show.tab.eval("document.hidden || clock.frame(0.25)");
                return condition.getAsBoolean();
            });
            exchangeUntil.accept(() -> console.outline().find("select", "").isPresent());

            String before = console.outline().all("select").get(0).name();
            console.press("select", before);
            Element other = console.outline().all("option").stream()
                    .filter(option -> !option.name().equals(before))
                    .findFirst()
                    .orElseThrow();
            console.click(other);
            IntStream.range(0, 8).forEach(round -> exchangeUntil.accept(() -> true));
            assertThat(console.outline().all("select").get(0).name())
                    .as("the choice, as the show reports it")
                    .isEqualTo(other.name());

            console.key("o");
            exchangeUntil.accept(() -> console.outline().says("3"));
            assertThat(show.outline().find("button", "Close"))
                    .as("an overview on stage")
                    .isEmpty();
            console.press("text", "A slide");
            exchangeUntil.accept(() -> console.outline().says("Step 3 of 3"));
            assertThat(show.outline().value("step")).isEqualTo("3");
            assertThat(console.errors()).isEmpty();

            show.close();
            Tab.await("the notice", () -> console.play(1, 0.25).says("The show’s tab has gone"));
        }
    }

    @Tag("exhaustive")
    @Test
    void aPublishedTalkIsWorkedByTouchAndFoundAgainUnderLectures() {
        try (ChromiumSeat seat = open(phone(), "")) {
            assertThat(seat.outline().says("1/3")).isTrue();
            assertThat(seat.tap("button", "→").says("2/3")).isTrue();
            assertThat(seat.tap("button", "…").says("All steps")).isTrue();
            assertThat(seat.tap("button", "Close").says("2/3")).isTrue();
            seat.tap("button", "→");
            assertThat(seat.tap("button", "→").says("The end")).isTrue();
            assertThat(seat.tap("button", "Menu").value("show")).isEmpty();

            seat.tap("button", "Lectures");
            assertThat(seat.tap("text", "My own talk").link()).startsWith("show=talk.toml&step=1&read=1");
            assertThat(seat.errors()).isEmpty();
        }
    }

    @Tag("exhaustive")
    @Test
    void aSwipeOverASliderScrollsThePanelAndASidewaysOneMovesIt() {
        try (ChromiumSeat seat = open(phone(), "lab=glow&set.trail=0&paused=1")) {
            seat.tap("button", "Controls");
            while (seat.outline().all("slider").stream().noneMatch(slider -> slider.y() < 600)) {
                seat.swipe(8, 600, 8, 500);
                seat.play(4, 0.5);
            }
            Outline before = seat.outline();
            Element slider = before.all("slider").get(0);
            seat.swipe(slider.x(), slider.y(), slider.x() + 6, slider.y() - 64);
            Outline scrolled = seat.play(4, 0.5);
            assertThat(scrolled.link()).isEqualTo(before.link());
            assertThat(scrolled.all("slider")).doesNotContain(slider);

            slider = scrolled.all("slider").get(1);
            seat.swipe(slider.x(), slider.y(), slider.x() + 80, slider.y() + 24);
            Outline slid = seat.play(2, 0.25);
            assertThat(slid.link()).isNotEqualTo(before.link());
            assertThat(slid.all("slider")).contains(slider);
        }
    }

    @Tag("exhaustive")
    @Test
    void besideAPhonesEditorThePictureAndTheVerdictAreBothInSight() {
        try (ChromiumSeat seat = open(phone(), "exercise=invert")) {
            seat.code();
            Outline screen = seat.play(2, 0.25);
            float canvasHeight = Float.parseFloat(seat.eval("String(afterglow.height)"));
            Rectangle pictureName = screen.get("text", "Yours").box();
            Rectangle verdict = screen.get("text", "unchanged").box();
            assertThat(verdict.y - pictureName.y).as("the room for the picture").isGreaterThan(180);
            assertThat(verdict.y + verdict.height).isLessThan(canvasHeight);
        }
    }

    @Tag("exhaustive")
    @Test
    void messagesNameFilesAsTheUserKnowsThem(@TempDir Path files) throws IOException {
        Files.writeString(files.resolve("bad.stl"), "no model");
        Files.writeString(files.resolve("lost.toml"), "version = 1\nstep = [{ slide = 'figure.png' }]");
        try (ChromiumSeat seat = open(laptop(), "lab=blending&paused=1")) {
            seat.tab.saveDownloadsIn(files);
            seat.key("a");
            assertThat(seat.await("text", "talk.toml").all("text"))
                    .noneMatch(text -> text.name().contains("/files"));
            for (String name : List.of("lost.toml", "bad.stl")) {
                seat.tab.release(files.resolve(name));
                Tab.await("the refusal", () -> seat.play(1, 0.1).says(name));
                assertThat(seat.outline().all("text"))
                        .noneMatch(text -> text.name().contains("/files"));
            }
        }
    }

    @Tag("exhaustive")
    @Test
    void theWakeLockIsAskedForAgainAndThePickerGetsNoListOfTypes() {
        Tab tab = laptop().prepare("""
                window.locks = 0;
                Object.defineProperty(navigator, 'wakeLock', {value: {request: async () => (locks++, {release() {}})}});
                HTMLInputElement.prototype.click = function () { window.picked = 'accept=' + this.accept + ' during ' + window.event?.type; };
                """);
        try (ChromiumSeat seat = open(tab, "show=talk.toml")) {
            String showAgain = "document.dispatchEvent(new Event('visibilitychange')), String(locks)";
            assertThat(seat.eval(showAgain)).isEqualTo("2");
            seat.key("Escape");
            seat.play(2, 0.25);
            assertThat(seat.eval(showAgain)).as("after the show").isEqualTo("2");

            seat.key("2");
            seat.play(2, 0.25);
            seat.key("o");
            assertThat(seat.eval("window.picked")).isEqualTo("accept= during keydown");
        }
    }
}

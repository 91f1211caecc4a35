package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Picture;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Pictures;
import dev.afterglow.walk.Outline;
import dev.afterglow.walk.RestWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Resting in what only a page has. The views that the desktop has too are among the walks. */
@Tag("exhaustive")
@ExtendWith(Gl.class)
class PageRestTest {
    @TempDir
    static Path folder;

    private static PublishedSite site;
    private static BrowserProcess chromium;

    @BeforeAll
    static void start() throws IOException {
        RestWalk.writeShows(folder);
        site = BrowserSeat.withClock(PublishedSite.write(folder));
        chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
    }

    @AfterAll
    static void stop() {
        Stream.of(chromium).filter(Objects::nonNull).forEach(BrowserProcess::close);
        Stream.of(site).filter(Objects::nonNull).forEach(PublishedSite::close);
    }

    private static ChromiumSeat open() {
        return new ChromiumSeat(site, new Tab(chromium.protocol, 480, 270));
    }

    @Test
    void aShowRestsOnEachSlideAndStillKeepsItsTime() {
        try (ChromiumSeat seat = open()) {
            RestWalk walk = new RestWalk(seat);
            walk.menuAndPausedLab();
            walk.figureByItselfAndOnStage();
            walk.slides(() -> seat.tab.release(folder.resolve("timed.toml"), folder.resolve("deck.pdf")));
        }
    }

    @Test
    void aResizeAndARestoredContextBringThePictureBack() {
        try (ChromiumSeat seat = open()) {
            RestWalk walk = new RestWalk(seat);
            walk.start("lab=stencil&time=1&paused=1&ui=0");
            walk.assertRests("a paused lab");
            walk.assertWakes("a resize", () -> {
                seat.tab.size(400, 270, 1, false);
                seat.tab.awaitTrue("innerWidth === 400");
            });
            walk.assertRests("the resized lab");
            Picture before = seat.picture();
            assertThat(Pictures.contrast(before)).isGreaterThan(5);

            seat.eval("(window.loss = afterglow.gl.getExtension('WEBGL_lose_context')).loseContext(), ''");
            seat.tab.awaitTrue("document.documentElement.dataset.state === 'error'");
            seat.eval("loss.restoreContext(), ''");
            seat.tab.awaitTrue("document.documentElement.dataset.state === 'loading'");
            walk.assertWakes("a restored context", () -> {});
            walk.assertRests("the restored lab");
            assertThat(Pictures.shareWithin(1, seat.picture(), before)).isEqualTo(1);
        }
    }

    @Test
    void aStillArticleRestsUntilTheReaderScrolls() {
        try (ChromiumSeat seat = open()) {
            seat.tab.call(
                    "Emulation.setEmulatedMedia",
                    "features",
                    List.of(Protocol.object("name", "prefers-reduced-motion", "value", "reduce")));
            RestWalk walk = new RestWalk(seat);
            walk.start("show=blending-and-stencil&step=2&read=1");
            walk.assertRestsAtLast("an article");
            seat.eval("document.querySelector('#step-3').scrollIntoView(), ''");
            Tab.await("the next step", () -> seat.play(1, 0.25).value("step").equals("3"));
            assertThat(seat.drawCalls()).isPositive();
            walk.assertRests("the next step of the article");
        }
    }

    @Test
    void aFigureRestsInAnArticle() {
        try (ChromiumSeat seat = open()) {
            RestWalk walk = new RestWalk(seat);
            seat.startWith("show=shadows&read=1", "shows/shadows.toml", """
                    version = 1
                    step = [{lab = 'figures', text = 'Drag the light.'}]
                    """);
            walk.assertRestsAtLast("a figure in an article");
        }
    }

    @Test
    void theConsoleOfARestingShowIsDrawnOnlyWhenItsClockTicks() {
        try (ChromiumSeat show = open()) {
            RestWalk walk = new RestWalk(show);
            walk.start("");
            show.tab.release(folder.resolve("deck.pdf"));
            Tab.await("the deck", () -> show.awaitReady().value("show").equals("deck.pdf"));
            show.key("c");
            try (ChromiumSeat console =
                    new ChromiumSeat(site, show.tab.awaitOpened("#console=").size(800, 450, 1, false))) {
                console.tab.awaitTrue("window.clock");
                // The time of day is on the console too, and would change at a moment that the test does not choose.
                Tab.await("the console", () -> exchange(show, console).says("Step 1 of 3"));
                console.eval("afterglow.now = () => '2026-01-31 12:00:00.000', ''");
                Tab.await("the show's rest", () -> {
                    show.drawCalls();
                    awaitTick(show, console);
                    awaitTick(show, console);
                    return show.drawCalls() == 0;
                });

                int ticks = 0;
                String shown = console.outline().widgets().toString();
                show.drawCalls();
                console.drawCalls();
                while (ticks < 3) {
                    String now = exchange(show, console).widgets().toString();
                    assertThat(console.drawCalls() > 0)
                            .as("the console is drawn")
                            .isEqualTo(!now.equals(shown));
                    ticks += now.equals(shown) ? 0 : 1;
                    shown = now;
                }
                assertThat(show.drawCalls()).as("the show's draw calls").isZero();

                console.key("ArrowRight");
                Tab.await("the second slide", () -> exchange(show, console).says("Step 2 of 3"));
                assertThat(show.drawCalls()).isPositive();
            }
        }
    }

    private static void awaitTick(ChromiumSeat show, ChromiumSeat console) {
        Outline before = console.outline();
        Tab.await("the console's clock", () -> !exchange(show, console).equals(before));
    }

    /** Gives each tab a frame, and returns what the console shows then. */
    private static Outline exchange(ChromiumSeat show, ChromiumSeat console) {
        show.eval("document.hidden ? clock.pass(0.25) : clock.frame(0.25)");
        console.frame(0.25);
        return console.outline();
    }
}

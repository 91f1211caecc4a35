package dev.afterglow.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Picture;
import dev.afterglow.io.SafeFile;
import dev.afterglow.show.Player;
import dev.afterglow.testing.Decks;
import dev.afterglow.testing.Pictures;
import dev.afterglow.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Views in which nothing moves make no draw calls, and whatever changes them is drawn in the frame that finds it. */
public final class RestWalk {
    private static final double FRAME_SECONDS = 0.25;
    private static final int FRAMES_IN_TWO_SECONDS = 8;
    private static final String PLAIN = "&quality=low&lang=en";

    private final Seat seat;

    public RestWalk(Seat seat) {
        this.seat = seat;
    }

    /** Writes the shows that {@link #slides} needs. */
    public static void writeShows(Path folder) throws IOException {
        Decks.write(folder.resolve("deck.pdf"), 3, "");
        SafeFile.store(folder.resolve("timed.toml"), """
                version = 1
                step = [{slide = 'deck.pdf', page = 1, seconds = 10, wait = false}, {slide = 'deck.pdf', page = 2}]
                """);
    }

    public void menuAndPausedLab() {
        start("");
        assertRests("the menu");
        assertWakes("the key for help", () -> seat.key("F1"));
        assertRests("a dialog");

        start("lab=stencil");
        assertKeepsDrawing("a lab that plays");
        seat.key(" ");
        assertRests("a paused lab");
        String paused = seat.outline().value("time");
        assertWakes("the space bar", () -> seat.key(" "));
        assertThat(seat.outline().value("time"))
                .as("the lab's time in the frame that ends the rest")
                .isEqualTo(paused);
        seat.frame(FRAME_SECONDS);
        seat.key(" ");
        assertThat(Double.parseDouble(seat.awaitReady().value("time")))
                .as("the lab's time one frame later")
                .isEqualTo(Double.parseDouble(paused) + FRAME_SECONDS);
    }

    public void figureByItselfAndOnStage() {
        start("lab=figures");
        assertRests("a figure whose clock runs");
        assertWakes("an arrow key", () -> seat.key("ArrowRight"));
        assertRests("the changed figure");

        seat.startWith("show=shadows" + PLAIN, "shows/shadows.toml", """
                version = 1
                step = [{lab = 'figures', seconds = 4, wait = true, sweep = {'count.light-x' = [6, 10]}}]
                """);
        assertKeepsDrawing("a figure that is swept");
        assertRestsAtLast("a figure after its sweep");
        assertWakes("the pointer", () -> seat.drag(100, 100, 110, 100));
        assertRests("a figure on stage");
    }

    /** The window must be 1280 by 720. */
    public void stillPictureAndItsTextField() {
        start("lab=filters&set.source=still&set.filter=kernel");
        assertRestsAtLast("a still picture whose clock runs");
        assertNothingIsLeftUndone("the strip of filters");
        Picture before = seat.picture();
        assertWakes("an arrow key", () -> seat.key("ArrowRight"));
        assertRestsAtLast("the changed picture");
        assertThat(Pictures.shareWithin(0, seat.picture(), before)).isLessThan(1);

        assertWakes("a click", () -> seat.click(seat.outline().all("field").get(0)));
        assertRests("a text field that has the caret");
    }

    /** The window must be 1280 by 720, for the inspector to show its strip of passes. */
    public void inspectorsThumbnails() {
        start("lab=shadow-volumes&time=1&paused=1&pass=any");
        assertRestsAtLast("the inspector");
        IntStream.range(0, 30).forEach(frame -> seat.key("."));
        assertRestsAtLast("a later frame in the inspector");
        assertNothingIsLeftUndone("the strip of passes");
    }

    public void inspectorAndASavedShader() {
        start("lab=tv&time=1&paused=1&pass=tone-map");
        assertRestsAtLast("the inspector");
        seat.key("e");
        seat.code();
        assertRestsAtLast("the inspector beside an editor");
        seat.write("out vec4 o_color;\nvoid main() { o_color = vec4(0.0, 1.0, 0.0, 1.0); }\n");
        seat.await("button", "Edited");
        assertRestsAtLast("the edited lab");
        Picture picture = seat.picture();
        assertThat(picture.channel(150, picture.height() / 2, 1)).isEqualTo(255);

        start("lab=glow&set.trail=0.1&time=2&paused=1&ui=0");
        assertRests("a bare picture");
        assertWakes("the wheel", () -> seat.wheel(100, 100, 1));
        assertRestsAtLast("trails that have settled");
    }

    /** The window must be 1280 by 720. */
    public void exerciseAndASavedAnswer() {
        start("exercise=invert");
        seat.press("button", "Edit the answer");
        String starter = seat.code();
        assertRests("an exercise");
        seat.write(starter.replace("vec4(c.rgb", "vec4(1.0 - c.rgb"));
        seat.await("button", "Next");
        assertRests("a solved exercise");
    }

    public void anExpiringNotice() {
        start("lab=stencil&paused=1&nonsense=1");
        assertRests("a notice");
        assertWakesWhen("the notice has gone", () -> !seat.outline().says("nonsense"));
        assertRests("the lab without its notice");
    }

    /** @param open opens the show {@code timed.toml} */
    public void slides(Runnable open) {
        start("");
        open.run();
        Programs.await("the show", () -> seat.awaitReady().value("show").equals("timed.toml"));
        letItFadeIn();
        assertRests("a slide");
        assertWakesWhen("its time is over", () -> seat.outline().value("step").equals("2"));
        letItFadeIn();
        assertRests("the next slide");
        Picture picture = seat.picture();
        assertThat(picture.channel(picture.width() * 2 / 5, picture.height() / 3, 0))
                .isBetween(Decks.red(2) - 1, Decks.red(2) + 1);

        assertWakes("the key B", () -> seat.key("b"));
        assertRests("a black screen");
        seat.key("b");
        seat.key("o");
        assertRestsAtLast("the overview");
        seat.key("Escape");
        seat.key("ArrowRight");
        assertRests("the end of the show");
    }

    public void start(String link) {
        seat.start(link + PLAIN);
        seat.awaitReady();
    }

    /** Lets two seconds pass, and then expects three more without a draw call. */
    public void assertRests(String view) {
        seat.play(FRAMES_IN_TWO_SECONDS, FRAME_SECONDS);
        seat.drawCalls();
        seat.play(12, FRAME_SECONDS);
        assertThat(seat.drawCalls()).as("the draw calls of " + view).isZero();
    }

    /** For a view that goes on changing for some frames, or until another thread has finished. */
    public void assertRestsAtLast(String view) {
        Programs.await("the rest of " + view, () -> {
            seat.drawCalls();
            seat.play(FRAMES_IN_TWO_SECONDS, FRAME_SECONDS);
            return seat.drawCalls() == 0;
        });
    }

    public void assertWakes(String cause, Runnable action) {
        seat.drawCalls();
        action.run();
        seat.frame(FRAME_SECONDS);
        assertThat(seat.drawCalls())
                .as("the draw calls in the frame after " + cause)
                .isPositive();
    }

    public void assertKeepsDrawing(String view) {
        seat.play(FRAMES_IN_TWO_SECONDS, FRAME_SECONDS);
        assertWakes("two seconds of " + view, () -> {});
    }

    /** Wakes the view with a key that means nothing. Further frames must then find nothing more to show. */
    private void assertNothingIsLeftUndone(String view) {
        Picture resting = seat.picture();
        assertWakes("a key", () -> seat.key("j"));
        seat.play(12, 0);
        assertThat(Pictures.maxDifference(seat.picture(), resting)).as(view).isZero();
    }

    private void letItFadeIn() {
        seat.play((int) Math.ceil(Player.FADE_SECONDS / FRAME_SECONDS), FRAME_SECONDS);
    }

    /** Expects the first draw calls in the very frame in which something happens by itself. */
    private void assertWakesWhen(String event, BooleanSupplier hasHappened) {
        assertThat(hasHappened.getAsBoolean()).as(event + " too early").isFalse();
        for (int frame = 0; frame < 100; frame++) {
            seat.frame(FRAME_SECONDS);
            boolean drawn = seat.drawCalls() > 0;
            assertThat(drawn).as("drawn when " + event).isEqualTo(hasHappened.getAsBoolean());
            if (drawn) {
                return;
            }
        }
        throw new AssertionError("Nothing was drawn, although " + event);
    }
}

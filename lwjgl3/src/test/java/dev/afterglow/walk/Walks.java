package dev.afterglow.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Picture;
import dev.afterglow.labs.Labs;
import dev.afterglow.show.ShowFile;
import dev.afterglow.testing.Gl;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The whole jobs that are walked on every platform. They all hold one rule: how a view was reached never changes its
 * picture.
 */
@Tag("slow")
@ExtendWith(Gl.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class Walks {
    /** Hands a job a seat whose picture has this size, with nothing stored yet. */
    protected abstract void take(int width, int height, Job job) throws Exception;

    /** What is done in a seat. It is serializable, because the desktop's seat is in a process of its own. */
    public interface Job extends Serializable {
        void run(Seat seat);
    }

    static List<String> shows() {
        return ShowFile.BUILT_IN;
    }

    static Stream<String> starts() {
        return Stream.concat(
                Labs.CATALOGUE.labs().stream().map(lab -> "lab=" + lab.id()),
                Stream.of("exercise=invert", "lab=tv&pass=room"));
    }

    @Test
    protected void aLecturePlaysFromItsFirstStepToItsLast() throws Exception {
        take(480, 270, seat -> ShowWalk.oneStep(seat, "shadows"));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("shows")
    protected void everyStepOfAShowIsLikeAFreshStartOnIt(String show) throws Exception {
        take(480, 270, seat -> ShowWalk.everyStep(seat, show));
    }

    @Test
    protected void aFigureIsDraggedOnStage() throws Exception {
        take(480, 270, FigureWalk::dragOnStage);
    }

    @Test
    protected void aShortRandomWalkEndsOnThePictureOfItsLink() throws Exception {
        take(720, 405, seat -> {
            RandomWalk.from(seat, "lab=stencil", 1, 16);
            RandomWalk.from(seat, "exercise=invert", 2, 3);
        });
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("starts")
    protected void randomWalksEndOnThePicturesOfTheirLinks(String start) throws Exception {
        long seed = Long.getLong("afterglow.seed", 0) + start.hashCode();
        take(720, 405, seat -> {
            RandomWalk.from(seat, start, seed, 10);
            RandomWalk.from(seat, start, seed + 1, 25);
        });
    }

    @Test
    protected void thePausedCityKeepsItsHalosOnItsLightsWhenItIsOrbited() throws Exception {
        take(480, 270, seat -> {
            seat.start("lab=glow&set.trail=0.1&quality=low&lang=en");
            seat.play(4, 0.1);
            seat.key(" ");
            seat.awaitReady();
            seat.drag(100, 100, 130, 100);
            RandomWalk.assertLikeItsLink(seat, "the paused city");
        });
    }

    @Test
    protected void aBrokenShaderIsRevertedAndTheRevertUndone() throws Exception {
        String green = "out vec4 o_color;\nvoid main() { o_color = vec4(0.0, 1.0, 0.0, 1.0); }\n";
        take(720, 405, seat -> {
            seat.start("lab=tv&time=1&paused=1&pass=tone-map&quality=low&lang=en");
            seat.awaitReady();
            seat.key("e");
            assertThat(seat.code()).contains("main");
            assertThat(seat.play(4, 0.25).find("button", "Edited"))
                    .as("the mark before any typing")
                    .isEmpty();

            seat.write(green);
            seat.await("button", "Edited");
            assertThat(isGreen(seat)).isTrue();
            seat.write(green + "wrong");
            Outline broken = seat.play(4, 0.25);
            Element revert = broken.get("button", "Revert");
            assertThat(broken.all("text"))
                    .as("what covers the button")
                    .noneMatch(text -> text.box().overlaps(revert.box()));

            seat.click(revert);
            assertThat(seat.await("button", "Undo the revert").says("tone-map.frag:"))
                    .isFalse();
            assertThat(isGreen(seat)).isFalse();

            // The edit outlasts the program, and comes back whole although it does not compile.
            seat.start(seat.outline().link());
            seat.await("button", "Undo the revert");
            seat.press("button", "Undo the revert");
            seat.await("button", "Revert");
            seat.key("e");
            assertThat(seat.code()).isEqualTo(green + "wrong");
            assertThat(seat.errors()).isEmpty();
        });
    }

    @Test
    protected void anExerciseIsStartedAgainAndTheAnswerBroughtBack() throws Exception {
        take(1280, 720, seat -> {
            seat.start("exercise=invert&quality=low&lang=en");
            assertThat(seat.play(2, 0.25).find("button", "Start again")).isEmpty();
            seat.press("button", "Edit the answer");
            String starter = seat.code();
            String answer = starter.replace("vec4(c.rgb", "vec4(1.0 - c.rgb");
            seat.write(answer);
            seat.await("button", "Next");

            seat.press("button", "Start again");
            assertThat(seat.await("button", "Bring my answer back").says("Not yet"))
                    .isTrue();
            assertThat(seat.code()).isEqualTo(starter);

            seat.start(seat.outline().link());
            seat.await("button", "Bring my answer back");
            seat.press("button", "Bring my answer back");
            seat.await("button", "Next");
            assertThat(seat.code()).isEqualTo(answer);
            assertThat(seat.errors()).isEmpty();
        });
    }

    @Tag("exhaustive")
    @Test
    protected void theExercisesThatAreSetForAMarkAreSolved() throws Exception {
        take(1280, 720, seat -> {
            ExerciseWalk.solve(seat, "blend-over", "state.unweighted", "too bright");
            ExerciseWalk.solve(seat, "blend-premultiplied", "state.alpha-twice", "too dark");
            ExerciseWalk.solve(seat, "stencil-polygon", "state.saturates", "wrap round");
            ExerciseWalk.solve(seat, "depth-fail", "state.depth-pass", "eye is in shadow");
            ExerciseWalk.depthPassIsShownFromInsideAShadow(seat);
            ExerciseWalk.solve(seat, "trail", "trail.added", "far too bright");
            ExerciseWalk.solve(seat, "shadow-lookup", "shadow-lookup.no-bias", "shadow acne");
            ExerciseWalk.solve(seat, "bump", "bump.packed", "Unpack it to");
            ExerciseWalk.solve(seat, "edges", "edges.opposite", "wrong sign");
            ExerciseWalk.solve(seat, "relief", "relief.grey", "as in embossing");
            ExerciseWalk.solve(seat, "sharpen", "sharpen.only-detail", "detail alone");
            ExerciseWalk.solve(seat, "median-radius", "median-radius.mean", "This is the mean");
            ExerciseWalk.solve(seat, "hsl", "hsl.backwards", "wrong way");
        });
    }

    @Tag("exhaustive")
    @Test
    protected void viewsInWhichNothingMovesMakeNoDrawCalls() throws Exception {
        take(1280, 720, seat -> {
            RestWalk walk = new RestWalk(seat);
            walk.stillPictureAndItsTextField();
            walk.exerciseAndASavedAnswer();
            walk.inspectorsThumbnails();
        });
        take(720, 405, seat -> {
            RestWalk walk = new RestWalk(seat);
            walk.anExpiringNotice();
            walk.inspectorAndASavedShader();
        });
    }

    @Tag("exhaustive")
    @Test
    protected void aNoticeGoesWithItsScreen() throws Exception {
        take(480, 270, seat -> {
            seat.start("lab=figures&nonsense=1&lang=en");
            assertThat(seat.play(1, 0.25).says("nonsense"))
                    .as("on the screen that the link opens")
                    .isTrue();
            seat.key("Escape");
            assertThat(seat.play(1, 0.25).says("nonsense")).as("in the menu").isFalse();
        });
    }

    private static boolean isGreen(Seat seat) {
        seat.wheel(1, 1, 0);
        Picture picture = seat.picture();
        int y = picture.height() / 2;
        return picture.channel(150, y, 0) == 0 && picture.channel(150, y, 1) == 255;
    }

    @Tag("exhaustive")
    @Test
    protected void stepsThatAreSkippedBehindABlackScreenLeaveNoTrace() throws Exception {
        take(480, 270, seat -> {
            seat.start("show=blending-and-stencil&quality=low&lang=en");
            seat.play(1, 0.25);
            for (String key : List.of("b", "2", "Enter", "3", "Enter", "b")) {
                seat.key(key);
                seat.awaitReady();
            }
            assertThat(seat.play(4, 0.25).value("step")).isEqualTo("3");
            assertThat(seat.errors()).isEmpty();
        });
    }

    @Test
    protected void compareLeavesTheCameraAsItWas() throws Exception {
        take(720, 405, seat -> {
            seat.start("lab=tv&paused=1&quality=low&lang=en");
            seat.awaitReady();
            seat.drag(150, 150, 190, 160);
            seat.key("i");
            String before = seat.awaitReady().link();
            assertThat(before).contains("camera=");
            seat.press("button", "Compare");
            seat.drag(150, 150, 100, 150);
            assertThat(seat.press("button", "Compare").link()).isEqualTo(before);
            assertThat(seat.errors()).isEmpty();
        });
    }
}

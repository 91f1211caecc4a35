package dev.afterglow.labs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.afterglow.inspect.PassList;
import dev.afterglow.io.Picture;
import dev.afterglow.lab.FrameCost;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Preset;
import dev.afterglow.lab.Setup;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.param.Param;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Readback;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Extremes;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Pictures;
import dev.afterglow.testing.strict.StrictGl;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the application expects of every lab in the catalogue. {@link EveryPresetTest} checks their presets. */
@ExtendWith(Gl.class)
@Tag("slow")
class EveryLabTest {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 72;

    static Stream<String> labs() {
        return Labs.CATALOGUE.labs().stream().map(Lab::id);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({
        "tv, labs/tv/floor-shadows.frag",
        "glow, city/sky-paint.frag",
        "stencil, city/sky-paint.frag",
        "particles, city/sky-paint.frag",
        "particles, particle/puffs.frag",
        "metaballs, labs/metaballs/sky.frag",
        "metaballs, labs/metaballs/shrink.frag",
        "blending, labs/blending/panorama.frag",
        "blending, labs/blending/sheet.glsl"
    })
    void whatIsPaintedOnceFollowsAnEditOfItsShader(String id, String path, Gpu gpu) {
        Map<String, String> edits = new HashMap<>();
        Gpu scope = gpu.scope().override(edits::get, false);
        Setup setup = Setup.of(Labs.CATALOGUE.find(id));
        LabScreen open = Pictures.open(scope, setup, Quality.LOW, WIDTH, HEIGHT);
        Picture before = Readback.picture(open.drawExact(2.5));

        String text = gpu.shaderText(path);
        String output = text.replaceAll("(?s).*\\nout vec4 (\\w+);.*", "$1");
        edits.put(
                path, text.replace("void main()", "void plain()") + "void main() { plain(); " + output + " *= 0.3; }");
        assertThat(scope.reloadShaders()).isTrue();

        Picture edited = Pictures.render(scope, setup, 2.5, WIDTH, HEIGHT);
        assertThat(Pictures.maxDifference(edited, before)).isGreaterThan(5);
        assertThat(Pictures.maxDifference(Readback.picture(open.drawExact(2.5)), edited))
                .isZero();
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("labs")
    void everyExtremeAndChoiceGivesAFinitePictureThatIsNotBlank(String id, Gpu gpu) {
        Lab lab = Labs.CATALOGUE.find(id);
        LabScreen screen = Pictures.open(gpu, Setup.of(lab), Quality.LOW, WIDTH, HEIGHT);
        for (Param<?, ?> param : lab.params()) {
            for (String value : Extremes.of(param)) {
                screen.apply(Extremes.whereItMatters(lab, param));
                screen.params().parse(param, value);
                screen.seek(3);
                // A new target holds garbage, and its first pass may write only its depth.
                screen.drawLive();
                String what = param.id() + "=" + value;
                PassList.capture(
                        gpu, screen, screen::drawLive, false, moment -> FloatBuffers.assertFinite(moment, what));
                assertThat(Pictures.contrast(Readback.picture(screen.picture())))
                        .as(what)
                        .isGreaterThan(0.5);
            }
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("labs")
    void theTwentyFourthHourMovesAsSmoothlyAsTheTenthSecond(String id, Gpu gpu) {
        Lab lab = Labs.CATALOGUE.find(id);
        LabScreen screen = Pictures.open(gpu, Setup.of(lab), Quality.LOW, 256, 144);
        List<Boolean> moves = correctPresets(lab)
                .map(preset -> checkAfterADay(screen, preset))
                .toList();
        assertThat(moves.contains(true)).as("whether any preset moves").isEqualTo(!lab.isDiagram());
    }

    @ParameterizedTest
    @MethodSource("labs")
    void anySizeWorksAndASteadyFrameAllocatesLittle(String id, Gpu gpu) {
        StrictGl.remove();
        for (Quality quality : List.of(Quality.HIGH, Quality.MEDIUM)) {
            LabScreen screen = Pictures.open(gpu, Setup.of(Labs.CATALOGUE.find(id)), quality, 1, 1);
            for (int[] size : new int[][] {{1, 1}, {2000, 3}, {3, 700}, {0, 0}, {WIDTH, HEIGHT}}) {
                screen.resize(size[0], size[1]);
                screen.render(0.02f);
            }
            var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            assertThat(FrameCost.measure(screen, 9, threads::getCurrentThreadAllocatedBytes)
                            .bytesPerFrame())
                    .isLessThanOrEqualTo(16 * 1024);
            screen.dispose();
        }
    }

    /**
     * With anisotropic filtering on the models, llvmpipe never finishes this frame. A call into the driver cannot be
     * interrupted, so the frame is drawn in a process that can be killed.
     */
    @Test
    void aFrameOfMultisampledSliversEnds(@TempDir Path folder) throws IOException {
        String command = "render shadow-volumes --preset silhouettes --time 1.75 --size 160x90 --quality high -o a.png";
        Process render = Cli.process(folder, List.of(), command.split(" ")).start();
        assertThat(Cli.finish(render, Duration.ofMinutes(3))).isEqualTo(new Cli(0, "", ""));
        assertThat(Pictures.contrast(new ImageIoCodec().read(folder.resolve("a.png"))))
                .isGreaterThan(5);
    }

    private static Stream<Preset> correctPresets(Lab lab) {
        return lab.presets().stream().filter(preset -> !preset.isMistake());
    }

    /**
     * If time were a float, a step of 3 ms would be lost after a day, or would come as a jump.
     *
     * @return whether the preset moves at all
     */
    private static boolean checkAfterADay(LabScreen screen, Preset preset) {
        screen.apply(Setup.of(screen.lab(), preset));
        DoubleSummaryStatistics early = changes(screen, 10.01);
        DoubleSummaryStatistics late = changes(screen, 86_400.01);
        assertThat(late.getMin() > 0).as(preset.id()).isEqualTo(early.getMin() > 0);
        assertThat(late.getMax()).as(preset.id()).isLessThanOrEqualTo(3 * late.getMin() + 0.01);
        return late.getMin() > 0;
    }

    private static DoubleSummaryStatistics changes(LabScreen screen, double from) {
        List<Picture> frames = IntStream.range(0, 5)
                .mapToObj(i -> Readback.picture(screen.drawExact(from + 0.003 * i)))
                .toList();
        return IntStream.range(0, 4)
                .mapToDouble(i -> Pictures.meanDifference(frames.get(i), frames.get(i + 1)))
                .summaryStatistics();
    }
}

package dev.afterglow.labs;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Picture;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Preset;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.shadowmaps.ShadowMapScreen;
import dev.afterglow.labs.shadowvolumes.ShadowVolumeScreen;
import dev.afterglow.model.ModelFiles;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Readback;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Pictures;
import dev.afterglow.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever its shape, the user's model is large, lit and in view, and so is its shadow. */
@ExtendWith(Gl.class)
@Tag("slow")
class SubjectTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 90;
    private static final String MATERIAL =
            "{'doubleSided':true,'pbrMetallicRoughness':{'baseColorFactor':[%s,1],'metallicFactor':0}}";
    private static final String GREEN = MATERIAL.formatted("0,0.6,0");

    private static final Map<String, MeshData> SHAPES = new TreeMap<>(Map.of(
            "tall",
            Shapes.box(1, 8, 1),
            "flat",
            Shapes.box(6, 0.1f, 6),
            "long",
            Shapes.box(1, 1, 9),
            "squat",
            Shapes.box(1, 0.75f, 1),
            "ball",
            Shapes.sphere(1, 12),
            "diagonal",
            Shapes.box(9, 1, 1).transformed(new Matrix4().rotate(Vector3.Y, 45)),
            "card",
            Shapes.box(1, 1, 0.01f),
            "disc",
            Shapes.cylinder(3, 3, 0.5f, 16)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-volumes, chess"})
    void everyShapeIsLargeAndLit(String lab, String preset, Gpu gpu) throws IOException {
        checkEveryShape(open(gpu, lab, preset), 10.5);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-maps, colonnade", "shadow-volumes, chess"})
    void thatHoldsAtEveryMoment(String lab, String preset, Gpu gpu) throws IOException {
        checkEveryShape(
                open(gpu, lab, preset),
                DoubleStream.iterate(0, time -> time + 2.9).limit(14).toArray());
    }

    private void checkEveryShape(LabScreen screen, double... times) throws IOException {
        for (Map.Entry<String, MeshData> shape : SHAPES.entrySet()) {
            show(screen, List.of(shape.getValue()), GREEN);
            for (double time : times) {
                assertIsTheSubject(Readback.picture(screen.drawExact(time)), shape.getKey() + " at " + time);
            }
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-volumes, chess"})
    void noPresetLosesTheModel(String lab, String preset, Gpu gpu) throws IOException {
        LabScreen screen = open(gpu, lab, preset);
        show(screen, List.of(SHAPES.get("long")), GREEN);
        List<Path> files = screen.setup().files().get(FileKind.MODEL);
        for (Preset each : screen.lab().presets()) {
            screen.apply(Setup.of(screen.lab(), each).with(FileKind.MODEL, files));
            Picture picture = Readback.picture(screen.drawExact(0));
            assertThat(pixels().filter(at -> isGreen(picture, at))
                            .map(at -> at % WIDTH)
                            .distinct()
                            .count())
                    .as(each.id())
                    .isGreaterThan(WIDTH / 5);
        }
    }

    /**
     * A shadow in plain view changes many pixels beside the model when it is cast by clear glass instead. They are counted as a
     * share of the model's own, which is smaller for a shadow on the floor than for one on a wall.
     */
    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre, 0.5", "shadow-maps, colonnade, 0.25", "shadow-volumes, chess, 0.5"})
    void itsShadowIsInPlainViewAndADarkOneStandsOut(String lab, String preset, double share, Gpu gpu)
            throws IOException {
        LabScreen screen = open(gpu, lab, preset);
        List<MeshData> column = List.of(Shapes.box(1, 3, 1));
        Picture green = show(screen, column, GREEN);
        Picture dark = show(screen, column, MATERIAL.formatted("0.01,0.01,0.01"));
        Picture glass =
                show(screen, column, "{'alphaMode':'BLEND','pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0.01]}}");
        long model = pixels().filter(at -> isGreen(green, at)).count();
        assertThat(pixels().filter(at -> !isGreen(green, at) && level(glass, at, 0) > level(green, at, 0) + 40)
                        .count())
                .as("shadow")
                .isGreaterThan(Math.round(share * model));
        assertThat(pixels().filter(at -> isGreen(green, at) && level(glass, at, 0) > level(dark, at, 0) + 30)
                        .count())
                .as("dark against what is behind it")
                .isGreaterThan(model / 2);
    }

    @Test
    void theProjectorsPatternStaysOffUnlessItIsAskedFor(Gpu gpu) throws IOException {
        LabScreen screen = open(gpu, "shadow-maps", "theatre");
        List<MeshData> column = List.of(Shapes.box(1, 3, 1));
        Picture green = show(screen, column, GREEN);
        Picture white = show(screen, column, MATERIAL.formatted("0.9,0.9,0.9"));
        ToDoubleFunction<Picture> whiteShare = picture -> pixels().filter(at -> isGreen(green, at))
                .map(at -> IntStream.range(0, 3).allMatch(channel -> level(picture, at, channel) > 170) ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(whiteShare.applyAsDouble(white)).isGreaterThan(0.8);
        screen.params().parse(Map.of("pattern", "true"));
        assertThat(whiteShare.applyAsDouble(Readback.picture(screen.drawExact(0))))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-volumes, chess"})
    void aFarSpeckAndAnInvisiblePartChangeNothing(String lab, String preset, Gpu gpu) throws IOException {
        LabScreen screen = open(gpu, lab, preset);
        MeshData body = Shapes.box(1, 2, 1);
        Picture alone = show(screen, List.of(body), GREEN);
        MeshData speck = Shapes.box(0.1f, 0.1f, 0.1f).transformed(new Matrix4().translate(90, -40, 0));
        Picture cluttered = show(
                screen,
                List.of(body, speck, Shapes.box(30, 30, 30)),
                GREEN,
                GREEN,
                "{'alphaMode':'BLEND','pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0]}}");
        assertThat(Pictures.maxDifference(alone, cluttered)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-volumes, chess"})
    void theReportedModelsAreTheSubject(String lab, String preset, Gpu gpu) {
        Path reported = Project.conformance("reported").resolve("models");
        LabScreen screen = open(gpu, lab, preset);
        screen.open(FileKind.MODEL, List.of(reported.resolve("stray-part.gltf")));
        assertIsTheSubject(Readback.picture(screen.drawExact(0)), "stray-part");
        screen.open(FileKind.MODEL, List.of(reported.resolve("small-model.gltf")));
        Picture small = Readback.picture(screen.drawExact(0));
        assertThat(pixels().filter(at -> isGreen(small, at))
                        .map(at -> at % WIDTH)
                        .distinct()
                        .count())
                .isGreaterThan(Math.round(0.35 * WIDTH));
        screen.open(FileKind.MODEL, List.of(reported.resolve("painted-model.gltf")));
        Picture painted = Readback.picture(screen.drawExact(0));
        assertThat(pixels().filter(at -> IntStream.range(0, 3).allMatch(channel -> level(painted, at, channel) > 190))
                        .count())
                .isGreaterThan(WIDTH * HEIGHT / 25);
    }

    private static void assertIsTheSubject(Picture picture, String what) {
        int[] green = pixels().filter(at -> isGreen(picture, at)).toArray();
        IntSummaryStatistics across = IntStream.of(green).map(at -> at % WIDTH).summaryStatistics();
        IntSummaryStatistics down = IntStream.of(green).map(at -> at / WIDTH).summaryStatistics();
        double width = (across.getMax() - across.getMin() + 1.0) / WIDTH;
        double height = (down.getMax() - down.getMin() + 1.0) / HEIGHT;
        assertThat(width >= 0.35 || height >= 0.5)
                .as("%s spans %.2f by %.2f", what, width, height)
                .isTrue();
        assertThat(Math.min(across.getMin(), down.getMin())).as(what).isPositive();
        assertThat(across.getMax()).as(what).isLessThan(WIDTH - 1);
        assertThat(down.getMax()).as(what).isLessThan(HEIGHT - 1);
        int[] levels =
                IntStream.of(green).map(at -> level(picture, at, 1)).sorted().toArray();
        assertThat(IntStream.of(levels).average().orElseThrow())
                .as("the light on " + what)
                .isGreaterThan(110);
        assertThat(levels[levels.length / 4])
                .as("the dimmest quarter of " + what)
                .isGreaterThan(70);
    }

    private static LabScreen open(Gpu gpu, String lab, String preset) {
        Lab found = lab.equals("shadow-maps") ? ShadowMapScreen.LAB : ShadowVolumeScreen.LAB;
        return Pictures.open(gpu, Pictures.setup(found, preset), Quality.LOW, WIDTH, HEIGHT);
    }

    private Picture show(LabScreen screen, List<MeshData> meshes, String... materials) throws IOException {
        screen.open(
                FileKind.MODEL,
                List.of(Files.write(folder.resolve("a.gltf"), ModelFiles.gltf(meshes, "{}", materials))));
        return Readback.picture(screen.drawExact(0));
    }

    private static IntStream pixels() {
        return IntStream.range(0, WIDTH * HEIGHT);
    }

    private static boolean isGreen(Picture picture, int at) {
        return level(picture, at, 1) > 1.6 * Math.max(level(picture, at, 0), level(picture, at, 2)) + 8;
    }

    private static int level(Picture picture, int at, int channel) {
        return picture.channel(at % WIDTH, at / WIDTH, channel);
    }
}

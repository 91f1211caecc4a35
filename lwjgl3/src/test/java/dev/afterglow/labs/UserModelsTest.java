package dev.afterglow.labs;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Language;
import dev.afterglow.io.Picture;
import dev.afterglow.io.Texts;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.labs.shadowmaps.ShadowMapScreen;
import dev.afterglow.labs.shadowvolumes.ShadowVolumeScreen;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.model.ModelFiles;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Readback;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model is compared with a plain one that must look like it, in both labs that take models. */
@ExtendWith(Gl.class)
@Tag("slow")
class UserModelsTest {
    private static final String ORANGE = "{'pbrMetallicRoughness':{'baseColorFactor':[1,0.4,0,1],'metallicFactor':0}}";
    private static final MeshData BOX = Shapes.box(1, 1, 1);
    private static final MeshData CASE = Shapes.box(1.3f, 1.3f, 1.3f);

    private LabScreen screen;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-maps, colonnade", "shadow-volumes, one-light"})
    void glassAndAnOutlineLeaveWhatIsInsideSeenAndLit(String lab, String preset, Gpu gpu) throws IOException {
        open(gpu, lab, preset);
        // Triangles without area give the box the bounds that it has in its case.
        Picture bare = show(
                List.of(
                        BOX,
                        new MeshData(
                                CASE.vertices(),
                                IntStream.range(0, 3 * CASE.vertexCount())
                                        .map(i -> i / 3)
                                        .toArray())),
                ORANGE,
                ORANGE);
        Picture glass = show(
                List.of(BOX, CASE),
                ORANGE,
                "{'alphaMode':'BLEND','doubleSided':true,'pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0.05]}}");
        String black = "{'pbrMetallicRoughness':{'baseColorFactor':[0,0,0,1]},'doubleSided':%s}";
        Picture outlined = show(List.of(BOX, ModelFiles.insideOut(CASE)), ORANGE, black.formatted(false));
        Picture covered = show(List.of(BOX, ModelFiles.insideOut(CASE)), ORANGE, black.formatted(true));

        assertThat(changed(glass, bare, 4)).as("the glass is seen").isGreaterThan(100);
        assertThat(changed(glass, bare, 70)).isLessThan(changed(covered, bare, 70) / 10);
        assertThat(changed(outlined, bare, 20)).as("a rim").isBetween(100L, changed(covered, bare, 20) / 2);
    }

    @ParameterizedTest
    @CsvSource({"shadow-maps, projector", "shadow-maps, colonnade", "shadow-volumes, one-light"})
    void aCutOutCastsItsOwnShadowOrTheLabSaysWhyNot(String lab, String preset, Gpu gpu) throws IOException {
        open(gpu, lab, preset);
        Picture map = new Picture(256, 256);
        IntStream.range(0, 256 * 256).filter(i -> i % 256 <= i / 256).forEach(i -> map.rgba()[4 * i + 3] = -1);
        IntStream.range(0, 4 * 256 * 256).filter(i -> i % 4 < 3).forEach(i -> map.rgba()[i] = -1);
        new ImageIoCodec().write(map, folder.resolve("map.png"));
        MeshData panel = Shapes.panel(1, 1);
        int[] lowerLeft = IntStream.range(0, 4)
                .filter(i -> panel.position(i, new Vector3()).dot(1, 1, 0) < 0.5f)
                .toArray();
        String leaf =
                "{'alphaMode':'%s','doubleSided':true,'pbrMetallicRoughness':{'metallicFactor':0,'baseColorTexture':{'index':0}}}";
        Texts texts = screen.lab().texts(Language.EN);

        Picture triangle = show(List.of(new MeshData(panel.vertices(), lowerLeft)), leaf.formatted("OPAQUE"));
        Picture square = show(List.of(panel), leaf.formatted("OPAQUE"));
        assertThat(screen.controls().status(texts)).doesNotContain("cut-out");
        for (String mode : List.of("MASK", "BLEND")) {
            Picture cut = show(List.of(panel), leaf.formatted(mode));
            boolean volumes = lab.equals("shadow-volumes");
            assertThat(changed(cut, triangle, 30) < changed(square, triangle, 30) / 8)
                    .as(mode)
                    .isNotEqualTo(volumes);
            assertThat(changed(cut, square, 30)).isGreaterThan(100);
            assertThat(screen.controls().status(texts).contains("cut-out")).isEqualTo(volumes);
        }
    }

    @ParameterizedTest
    @CsvSource({"shadow-maps, theatre", "shadow-maps, colonnade", "shadow-volumes, one-light"})
    void upStandsAModelUprightWithoutReloadingIt(String lab, String preset, Gpu gpu) throws IOException {
        open(gpu, lab, preset);
        String spire = "v -1 0 -1\nv 1 0 -1\nv 0 0 2\nv 0 5 0\nf 1 2 3\nf 1 4 2\nf 2 4 3\nf 3 4 1";
        screen.open(FileKind.MODEL, List.of(Files.writeString(folder.resolve("y.obj"), spire)));
        Picture upright = picture();
        screen.open(
                FileKind.MODEL,
                List.of(Files.writeString(
                        folder.resolve("z.obj"),
                        spire.replaceAll("v (.*) (.*) (.*)", "v $1 -$3 $2").replace("--", ""))));

        assertThat(changed(picture(), upright, 20)).isGreaterThan(300);
        screen.params().parse(Map.of("up", "z"));
        assertThat(changed(picture(), upright, 20)).isLessThan(10);
    }

    private void open(Gpu gpu, String lab, String preset) {
        screen = Pictures.open(
                gpu,
                Pictures.setup(lab.equals("shadow-maps") ? ShadowMapScreen.LAB : ShadowVolumeScreen.LAB, preset),
                Quality.LOW,
                320,
                180);
    }

    private Picture show(List<MeshData> meshes, String... materials) throws IOException {
        screen.open(
                FileKind.MODEL,
                List.of(Files.write(folder.resolve("a.gltf"), ModelFiles.gltf(meshes, "{}", materials))));
        return picture();
    }

    private Picture picture() {
        return Readback.picture(screen.drawExact(-1));
    }

    private static long changed(Picture a, Picture b, int levels) {
        return Math.round((1 - Pictures.shareWithin(levels, a, b)) * a.width() * a.height());
    }
}

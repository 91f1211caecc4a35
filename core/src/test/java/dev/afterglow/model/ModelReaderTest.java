package dev.afterglow.model;

import static dev.afterglow.model.Samples.assertNear;
import static dev.afterglow.model.Samples.assertRefused;
import static dev.afterglow.model.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the formats have in common, and those that hold little but triangles. */
class ModelReaderTest {
    private static final MeshData BOX = Shapes.box(1, 2, 3);
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";
    private static final String TEXTURED = "mtllib a.mtl\nusemtl a\n" + TRIANGLE;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary_little_endian", "binary_big_endian"})
    void readsPly(String format) {
        byte[] file = ModelFiles.ply(BOX, format);
        Model model = Samples.read("a.PLY", file);

        assertIsTheBox(model);
        assertThat(Samples.attribute(model, 5, MeshData.COLOR + 1)).isCloseTo(0.216f, within(0.001f));
        assertRefused(() -> Samples.read("a.ply", Arrays.copyOf(file, file.length - 5)), "ends before");
        assertRefused(
                () -> Samples.read("a.ply", ModelFiles.ply(new MeshData(BOX.vertices(), new int[0]), format)),
                "point cloud");
    }

    @Test
    void readsStlInBothForms() {
        byte[] binary = ModelFiles.binaryStl(BOX);
        byte[] uncounted = binary.clone();
        uncounted[80] = 0;

        for (byte[] file :
                List.of(ModelFiles.textStl(BOX), binary, uncounted, Arrays.copyOf(binary, binary.length + 2))) {
            assertIsTheBox(Samples.read("a.stl", file));
        }
        assertRefused(() -> Samples.read("a.stl", Arrays.copyOf(binary, 300)), "cut short");
    }

    @Test
    void aTypesetMinusCountsInEveryTextFormatAndADashIsRefused() {
        Map.of("a.obj", ModelFiles.obj(BOX), "a.stl", ModelFiles.textStl(BOX), "a.ply", ModelFiles.ply(BOX, "ascii"))
                .forEach((name, file) -> {
                    String text = new String(file, StandardCharsets.UTF_8);
                    assertIsTheBox(Samples.read(name, text.replace('-', '−')));
                    assertIsTheBox(Samples.read(name, text.replace(" -", "\u00a0−")));
                    assertIsTheBox(Samples.read(name, text.replace(" -", "\u202f-")));
                    assertIsTheBox(Samples.read(name, text.replace(" -", "\u00a0".repeat(40) + "-")));
                    assertRefused(() -> Samples.read(name, text.replace('-', '–')), "–");
                });
    }

    @Test
    void whatIsBeyondALimitIsRefusedFromItsHeader() {
        String ply = new String(ModelFiles.ply(BOX, "ascii"), StandardCharsets.UTF_8);
        ByteBuffer stl = ByteBuffer.allocate(84 + 50 * 2_000_001)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(80, 2_000_001);
        // Reading the first facet would give another error.
        stl.putFloat(96, Float.NaN);

        assertRefused(() -> Samples.read("a.ply", ply.replace("face 12", "face 2000001")), "2 million");
        assertRefused(() -> Samples.read("a.ply", ply.replace("vertex 24", "vertex 6000001")), "2 million");
        assertRefused(() -> Samples.read("a.stl", stl.array()), "2 million");
        assertRefused(() -> Samples.read("a.zip", zipThatClaims(24, 1 << 29)), "256 MB");
        assertRefused(() -> Samples.read("a.zip", zipThatClaims(24, 3 << 29)), "1024 MB");
        assertRefused(() -> Samples.read("a.zip", zipThatClaims(24, 1 << 27)), "damaged");
        assertRefused(() -> Samples.read("a.zip", zipThatClaims(8, 1)), "encrypted");
        assertRefused(
                () -> Samples.read(
                        "a.zip",
                        ModelFiles.zip(IntStream.rangeClosed(0, ZipFolder.MOST_ENTRIES)
                                .boxed()
                                .collect(Collectors.toMap(i -> i + "/", i -> new byte[0])))),
                "10000 files");
    }

    @Test
    void aDownloadIsReadWithTheTexturesBesideItsSource() {
        Map<String, byte[]> source =
                Map.of("a.obj", utf8(TEXTURED), "a.mtl", utf8("newmtl a\nmap_Kd C:\\art\\Card.png"));
        Map<String, byte[]> plain = Map.of(
                "source/a.obj",
                source.get("a.obj"),
                "source/a.mtl",
                source.get("a.mtl"),
                "textures/card.png",
                new byte[] {9},
                "__MACOSX/source/._a.obj",
                new byte[4096]);
        Map<String, byte[]> nested =
                Map.of("source/a.zip", ModelFiles.zip(source), "textures/card.png", new byte[] {9});

        for (Map<String, byte[]> files : List.of(plain, nested)) {
            Model model = Samples.read("a.zip", ModelFiles.zip(files));
            assertThat(Samples.material(model, 0).texture().picture().channel(0, 0, 0))
                    .isEqualTo(9);
            assertThat(model.ignored()).isEmpty();
        }
        assertThat(Samples.read("a.zip", ModelFiles.zip(Map.of("a.obj", utf8(TRIANGLE), "b.stl", new byte[9])))
                        .ignored())
                .singleElement()
                .asString()
                .contains("b.stl");
        assertRefused(() -> Samples.read("a.zip", ModelFiles.zip(Map.of("a.txt", new byte[1]))), "no model");
    }

    @Test
    void readsZip64() throws IOException {
        Path file = folder.resolve("a.zip");
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true", "forceZIP64End", "true"))) {
            Files.write(zip.getPath("box.obj"), ModelFiles.obj(BOX));
        }

        assertIsTheBox(Samples.read("a.zip", Files.readAllBytes(file)));
    }

    @ParameterizedTest
    @CsvSource({
        "../textures/card.png, true",
        "card.png, true",
        "../Art/b.png, true",
        "b.png, false",
        "../textures/notes.txt, false",
        "../../far/c.png, false",
        "../loose.png, false"
    })
    void picturesAreFoundInASiblingFolderAndNoFurther(String reference, boolean found) throws IOException {
        for (String name : List.of(
                "download/textures/card.png",
                "download/textures/notes.txt",
                "download/art/b.png",
                "download/loose.png",
                "far/c.png",
                "download/source/a.obj")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), new byte[] {9});
        }
        Files.writeString(folder.resolve("download/source/a.mtl"), "newmtl a\nmap_Kd " + reference);
        Path file = Files.writeString(folder.resolve("download/source/a.obj"), TEXTURED);

        assertThat(ModelReader.read(file, Samples.CODEC, Progress.NONE).missingTextures())
                .hasSize(found ? 0 : 1);
    }

    /** Floats are half a metre apart there. */
    @Test
    void aSurveysCoordinatesKeepTheirShape() {
        String points = "500000.1 5000000.1 300\n500002.29999999998836 5.0000001e+06 300\n500000.1 5000002.3 302.2\n";
        Map<String, String> files = Map.of(
                "a.obj", points.replaceAll("(?m)^(?=5)", "v ") + "f 1 2 3",
                "a.stl",
                        "solid\nfacet\nouter loop\n" + points.replaceAll("(?m)^(?=5)", "vertex ")
                                + "endloop\nendfacet\nendsolid",
                "a.ply",
                        "ply\nformat ascii 1.0\nelement vertex 3\nproperty double x\nproperty double y\nproperty double z\nelement face 1\nproperty list uchar int vertex_index\nend_header\n"
                                + points + "3 0 1 2");

        files.forEach((name, text) ->
                assertNear(Samples.read(name, text).mesh().bounds().getDimensions(new Vector3()), 2.2f, 2.2f, 2.2f));
    }

    @ParameterizedTest
    @CsvSource({
        "d 0.4, BLEND, 0.4",
        "Tr 0.75, BLEND, 0.25",
        "d 1|Tr 1, OPAQUE, 1",
        "d 0, OPAQUE, 1",
        "map_d black.png, MASK, 1",
        "map_d grey.png, BLEND, 1",
        "map_Kd grey.png|map_d grey.png, OPAQUE, 1"
    })
    void readsTheTransparencyOfMtl(String lines, Appearance.Alpha alpha, float opacity) {
        Map<String, byte[]> beside = Map.of(
                "a.mtl",
                utf8("newmtl a\n" + lines.replace('|', '\n')),
                "black.png",
                new byte[] {0},
                "grey.png",
                new byte[] {99});
        Appearance look = Samples.material(Samples.read("a.obj", utf8(TEXTURED), beside), 0)
                .appearance();

        assertThat(look.alpha()).isEqualTo(alpha);
        assertThat(look.opacity()).isEqualTo(opacity);
    }

    @Test
    void upNamesAnAxisOfTheFile() {
        Model obj = Samples.read("a.obj", TRIANGLE);
        List<Up> axes = List.of(Up.X, Up.Y, Up.Z, Up.MINUS_X, Up.MINUS_Y, Up.MINUS_Z);
        for (int i = 0; i < axes.size(); i++) {
            Vector3 axis =
                    List.of(Vector3.X, Vector3.Y, Vector3.Z).get(i % 3).cpy().scl(i < 3 ? 1 : -1);
            assertNear(
                    new Vector3(axis.x, axis.z, -axis.y)
                            .mul(axes.get(i).turn(Model.of("a.3ds", BOX, Material.DEFAULT))),
                    0,
                    1,
                    0);
            assertNear(axis.mul(axes.get(i).turn(obj)), 0, 1, 0);
        }
        assertNear(new Vector3(0, 0, 1).mul(Up.AUTO.turn(Model.of("a.STL", BOX, Material.DEFAULT))), 0, 1, 0);
        assertThat(Up.AUTO.turn(obj).isIdentity()).isTrue();
    }

    /** With a field of its one directory entry overwritten. */
    private static byte[] zipThatClaims(int field, int value) {
        ByteBuffer zip =
                ByteBuffer.wrap(ModelFiles.zip(Map.of("a.obj", utf8(TRIANGLE)))).order(ByteOrder.LITTLE_ENDIAN);
        return zip.putInt(zip.getInt(zip.limit() - 6) + field, value).array();
    }

    private static void assertIsTheBox(Model model) {
        assertThat(Samples.areas(model)).isEqualTo(Samples.areas(Model.of("box", BOX, Material.DEFAULT)));
        assertNear(model.mesh().bounds().max, 0.5f, 1, 1.5f);
        assertNear(Samples.normal(model, 0).crs(Samples.areas(model).get(0)), 0, 0, 0);
    }
}

package dev.afterglow.model.obj;

import static dev.afterglow.model.Samples.assertNear;
import static dev.afterglow.model.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.model.Samples;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ObjReaderTest {
    /** An arrowhead of area 1.5, whose fan from the first corner would cover the notch too. */
    public static final String ARROW = """
            # arrow
            v 0 0 0
            v 1 0.5 0
            v 2 0 0
            v 1 2 0
            vt 0.25 0.125
            f 1/1 2/1 3/1 4/1
            """;

    private static final String FOLD = "v 0 0 0\nv 1 0 0\nv 0 0 -1\nv 0 -1 0\n%s\nf 1 2 3\n%s\nf 2 1 4\n";

    private static Model read(String text) {
        return Samples.read("a.obj", text);
    }

    private static Model withMaterials(String mtl) {
        Map<String, byte[]> folder =
                Map.of("my things.mtl", Samples.utf8(mtl), "old wood.png", new byte[] {9}, "dents.png", new byte[] {5});
        return Samples.read("a.obj", Samples.utf8("mtllib my things.mtl\nusemtl dark wood\n" + ARROW), folder);
    }

    static Stream<byte[]> savedForms() {
        Stream<String> typed = Stream.of(
                "\uFEFF" + ARROW.substring(ARROW.indexOf('v')),
                ARROW.replace("\n", "\r\n"),
                ARROW.replace("\n", "\r"),
                ARROW.strip(),
                ARROW.replace(" ", " \t").replace("\n", " # note\n\n  "),
                ARROW.replace(' ', '\u00a0'),
                ARROW.replace('.', ','),
                ARROW.toUpperCase(Locale.ROOT),
                ARROW.replace("2/1 ", "2/1 \\\r\n"),
                ARROW.replace("1/1 2/1 3/1 4/1", "-4/-1 -3/-1 -2/-1 -1/-1"),
                ARROW.replace("/1", "/1/7"),
                ARROW.replace("/1", "/1/1").replace("vt", "vn -nan(ind) nan nan\nvt"));
        Stream<byte[]> encoded = Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1251")
                .map(charset -> ("# стрелка\n" + ARROW).getBytes(Charset.forName(charset)));
        return Stream.concat(typed.map(Samples::utf8), encoded);
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("savedForms")
    void readsFilesAsPeopleSaveThem(byte[] bytes) {
        Model model = Samples.read("a.obj", bytes);
        assertThat(model.mesh().vertices()).isEqualTo(read(ARROW).mesh().vertices());
        assertThat(Samples.attribute(model, 0, MeshData.UV + 1)).isEqualTo(0.875f);
    }

    @Test
    void concaveFacesKeepTheirAreaAndTheirSideInAnyPlane() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            Quaternion turn =
                    new Quaternion().setEulerAngles(random.nextInt(360), random.nextInt(360), random.nextInt(360));
            int corners = 4 + random.nextInt(20);
            double[] radii = random.doubles(corners, 0.2, 2).toArray();
            StringBuilder text = new StringBuilder();
            double area = 0;
            for (int i = 0; i < corners; i++) {
                Vector3 point = new Vector3((float) radii[i], 0, 0)
                        .rotate(Vector3.Z, 360f * i / corners)
                        .mul(turn);
                text.append("v " + point.x + " " + point.y + " " + point.z + "\n");
                area += radii[i] * radii[(i + 1) % corners] * Math.sin(2 * Math.PI / corners) / 2;
            }
            text.append(
                    IntStream.rangeClosed(1, corners).mapToObj(i -> " " + i).collect(Collectors.joining("", "f", "")));
            List<Vector3> areas = Samples.areas(read(text.toString()));
            Vector3 facing = Vector3.Z.cpy().mul(turn);
            assertThat(areas).hasSize(corners - 2).allMatch(triangle -> triangle.dot(facing) > -1e-5f);
            assertThat(areas.stream().mapToDouble(Vector3::len).sum()).isCloseTo(area, within(1e-3));
        }
    }

    @Test
    void makesNormalsByGroupsOrElseByAngle() {
        assertNear(Samples.normal(read(FOLD.formatted("s 1", "")), 0), 0, 0.7071f, 0.7071f);
        assertNear(Samples.normal(read(FOLD.formatted("s 1", "s 2")), 0), 0, 1, 0);
        assertNear(Samples.normal(read(FOLD.formatted("s off", "")), 0), 0, 1, 0);
        assertNear(Samples.normal(read(FOLD.formatted("", "")), 0), 0, 1, 0);
        String gentle = FOLD.formatted("", "").replace("v 0 -1 0", "v 0 -1 1");
        assertNear(Samples.normal(read(gentle), 0), 0, 0.9239f, 0.3827f);
        assertNear(
                Samples.normal(read(ARROW.replace("/1", "//1").replace("vt 0.25 0.125", "vn 3 0 4")), 0),
                0.6f,
                0,
                0.8f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0.502 0", "255 128 0"})
    void readsVertexColours(String color) {
        Model model = read("v 0 0 0\nv 1 0 0 " + color + "\nv 0 1 0\nf 1 2 3");
        assertThat(Samples.attribute(model, 1, MeshData.COLOR + 1)).isCloseTo(0.216f, within(1e-3f));
        assertThat(Samples.attribute(model, 0, MeshData.COLOR + 2)).isEqualTo(1);
        assertThat(Samples.material(model, 0).diffuse()).isEqualTo(Color.WHITE);
    }

    @Test
    void readsMaterials() {
        Model model = withMaterials(
                "\uFEFFnewmtl dark wood\r\n\tKd 0 0 0\r\nKa spectral x.rfl\nNs 90,5\nmap_Kd -s 2 3 1 old wood.png\nmap_Bump -bm 0.5 dents.png\n");
        Material wood = Samples.material(model, 0);
        assertThat(model.warnings()).isEmpty();
        assertThat(wood.shininess()).isEqualTo(90.5f);
        assertThat(wood.diffuse()).isEqualTo(Color.WHITE);
        assertThat(wood.texture().scaleV()).isEqualTo(3);
        assertThat(wood.bumps()).isNotNull();
        assertThat(wood.bumpStrength()).isEqualTo(0.5f);
    }

    @Test
    void troubleWithMaterialsIsAWarning() {
        assertThat(read("mtllib gone.mtl\nusemtl a\n" + ARROW).warnings())
                .singleElement()
                .asString()
                .contains("gone.mtl", "not found");
        assertThat(withMaterials("newmtl other").warnings())
                .singleElement()
                .asString()
                .contains("dark wood");
        assertThat(withMaterials("newmtl dark wood\nKd red").warnings())
                .singleElement()
                .asString()
                .contains("\"red\"");
        Model model = withMaterials("newmtl dark wood\nKd 1 0 0\nmap_Kd gone.png\nbump my things.mtl");
        assertThat(model.missingTextures()).containsExactly("gone.png", "my things.mtl");
        assertThat(Samples.material(model, 0).diffuse()).isEqualTo(Color.RED);
    }

    @Test
    void takesMoreVerticesThanSixteenBitsCount() {
        StringBuilder text = new StringBuilder("v 0 0 0\nv 0 1 0\n");
        for (int i = 1; i <= 70_000; i++) {
            text.append("v " + i + " 0 0\nf 1 -1 2\n");
        }
        Model model = read(text.toString());
        assertThat(model.mesh().vertexCount()).isEqualTo(70_002);
        assertNear(Samples.position(model, 3 * 70_000 - 2), 70_000, 0, 0);
    }

    @Test
    void namesTheLineThatIsWrong() {
        assertRefused(() -> read(ARROW.replace("0.5", "half")), "line 3", "half");
        assertRefused(() -> read(ARROW.replace("0.5", "nan")), "line 3", "NaN");
        assertRefused(() -> read(ARROW.replace("\n", "\r\n").replace("4/1", "5/1")), "line 7", "5/1");
        assertRefused(() -> read(ARROW + "f 1 2"), "line 8", "cut short");
        assertRefused(() -> read(ARROW + "v 1 2"), "line 8", "cut short");
        assertRefused(() -> read("v 0 0 0\nl 1 1"), "no faces");
        assertRefused(() -> Samples.read("a.obj", new byte[] {0x4c, 1, 5, 7, 0, 0}), "binary");
        assertRefused(() -> read("f 1 2 3 4\n".repeat(1_000_001)), "2 million");
    }

    @Test
    void fitsAModelFromAnywhere() {
        BoundingBox box = read("v 1e6 0 0\nv 1000008 0 0\nv 1e6 2 0\nf 1 2 3")
                .fitted(2)
                .mesh()
                .bounds();
        assertNear(box.min, -1, -0.25f, 0);
        assertNear(box.max, 1, 0.25f, 0);
    }
}

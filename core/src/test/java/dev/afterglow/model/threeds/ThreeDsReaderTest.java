package dev.afterglow.model.threeds;

import static dev.afterglow.model.Samples.assertNear;
import static dev.afterglow.model.Samples.assertRefused;
import static dev.afterglow.testing.Chunks.chunk;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.model.Samples;
import dev.afterglow.testing.Chunks;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ThreeDsReaderTest {
    /** Z up: a floor triangle and a wall triangle on the x axis. The wall repeats the shared corners, as at a seam. */
    private static final byte[] FOLD =
            chunk(0x4110, (short) 6, 0f, 0f, 0f, 1f, 0f, 0f, 0f, 2f, 0f, 1f, 0f, 0f, 0f, 0f, 0f, 0f, 0f, -3f);

    private static byte[] faces(Object... children) {
        return chunk(0x4120, shorts(2, 0, 1, 2, 7, 3, 4, 5, 7), List.of(children));
    }

    private static List<Short> shorts(int... values) {
        return Arrays.stream(values).mapToObj(value -> (short) value).toList();
    }

    private static byte[] object(Object... parts) {
        return chunk(0x4000, "thing", chunk(0x4100, parts));
    }

    private static Model read(Object... contents) {
        return Samples.read(
                "a.3DS", Chunks.file(contents), Map.of("wood.png", new byte[] {9}, "dents.png", new byte[] {5}));
    }

    @Test
    void turnsZUpIntoYUp() {
        Model model = read(object(FOLD, faces()));
        assertNear(Samples.position(model, 2), 0, 0, -2);
        assertNear(Samples.position(model, 5), 0, -3, 0);
        assertNear(Samples.areas(model).get(0), 0, 1, 0);
        assertThat(Samples.material(model, 0)).isEqualTo(Material.DEFAULT);
    }

    @Test
    void smoothsAcrossSeamsOnlyWithinSharedGroups() {
        assertNear(Samples.normal(read(object(FOLD, faces(chunk(0x4150, 0b011, 0b110)))), 0), 0, 0.7071f, 0.7071f);
        assertNear(Samples.normal(read(object(FOLD, faces(chunk(0x4150, 0b001, 0b110)))), 0), 0, 1, 0);
        assertNear(Samples.normal(read(object(FOLD, faces(chunk(0x4150, 0, 0)))), 0), 0, 1, 0);
    }

    @Test
    void sortsTheFacesOfAllObjectsByMaterialsThatMayComeLater() {
        byte[] first = object(FOLD, faces(chunk(0x4130, "red", shorts(1, 1))));
        byte[] second = object(FOLD, faces(chunk(0x4130, "red", shorts(2, 0, 1))));
        Model model = read(first, second, chunk(0xAFFF, chunk(0xA000, "red"), Chunks.color(0xA020, 0xff8000)));
        assertThat(model.parts()).extracting(Model.Part::indexCount).containsExactly(3, 9);
        Color diffuse = Samples.material(model, 1).diffuse();
        assertNear(new Vector3(diffuse.r, diffuse.g, diffuse.b), 1, 0.216f, 0);
        assertNear(Samples.position(model, 5), 0, -3, 0);
    }

    @Test
    void readsTextureAndBumpMapsWithTheirTiling() {
        byte[] material = chunk(
                0xAFFF,
                chunk(0xA000, "wood"),
                chunk(0xA040, Chunks.percentage(50)),
                chunk(0xA200, chunk(0xA300, "wood.png"), chunk(0xA354, 4f), chunk(0xA356, 2f)),
                chunk(0xA230, Chunks.percentage(30), chunk(0xA300, "dents.png")));
        byte[] uvs = chunk(0x4140, (short) 1, 0.25f, 0.125f);
        Model model = read(material, object(FOLD, uvs, faces(chunk(0x4130, "wood", shorts(2, 0, 1)))));
        Material wood = Samples.material(model, 0);
        assertThat(wood.texture().picture().channel(0, 0, 0)).isEqualTo(9);
        assertThat(wood.bumps().picture().channel(0, 0, 2)).isEqualTo(255);
        assertThat(wood.bumpStrength()).isEqualTo(0.3f);
        assertThat(wood.shininess()).isEqualTo(32);
        assertThat(Samples.attribute(model, 0, MeshData.UV) * wood.texture().scaleU())
                .isEqualTo(1);
        // Twice an eighth up from the bottom is three quarters down from the top.
        assertThat(Samples.attribute(model, 0, MeshData.UV + 1) * wood.texture().scaleV()
                        + wood.texture().offsetV())
                .isEqualTo(0.75f);
    }

    @Test
    void readsTransparency() {
        Model model = read(
                chunk(0xAFFF, chunk(0xA000, "glass"), chunk(0xA050, Chunks.percentage(75))),
                object(FOLD, faces(chunk(0x4130, "glass", shorts(2, 0, 1)))));

        assertThat(Samples.material(model, 0).appearance().opacity()).isEqualTo(0.25f);
        assertThat(Samples.material(model, 0).appearance().castsShadow()).isFalse();
    }

    @Test
    void skipsUnknownChunksAndShowsTheStoredPose() {
        byte[] unknown = chunk(0x7777, 1, 2, 3);
        byte[] moved = chunk(0x4160, 0f, 2f, 0f, -2f, 0f, 0f, 0f, 0f, 2f, 5f, 6f, 7f);
        byte[] editor = chunk(
                0x3D3D,
                unknown,
                chunk(0x4000, "lamp", chunk(0x4600, 0f)),
                object(unknown, FOLD, moved, faces(unknown)));
        Model model = Samples.read("a.3ds", chunk(0x4D4D, unknown, editor, chunk(0xB000, 1, 2)));
        assertThat(model.mesh().vertices())
                .isEqualTo(read(object(FOLD, faces())).mesh().vertices());
    }

    @Test
    void mirroredObjectsFaceOutwardWhicheverWayTheyWereSaved() {
        byte[] mirror = chunk(0x4160, -1f, 0f, 0f, 0f, 1f, 0f, 0f, 0f, 1f, 0f, 0f, 0f);
        for (byte[] faces : List.of(faces(), chunk(0x4120, shorts(2, 0, 2, 1, 7, 3, 5, 4, 7)))) {
            assertNear(Samples.areas(read(object(FOLD, mirror, faces))).get(0), 0, 1, 0);
        }
    }

    @Test
    void namesWhatIsWrong() {
        byte[] whole = Chunks.file(object(FOLD, faces()));
        assertRefused(() -> Samples.read("a.3ds", Arrays.copyOf(whole, 40)), "a.3ds", "cut short", "40");
        assertRefused(() -> Samples.read("a.3ds", "solid cube"), "not a 3DS file");
        assertRefused(() -> Samples.read("a.3ds", ""), "empty");
        assertRefused(() -> Samples.read("a.fbx", whole), ".glb");
        assertRefused(() -> read(), "no faces");
        assertRefused(() -> read(object(chunk(0x4110, shorts(60000)))), "damaged", "4110");
        assertRefused(() -> read(object(FOLD, chunk(0x4120, shorts(1, 0, 1, 6, 7)))), "damaged");
        assertRefused(
                () -> read(object(chunk(0x4110, (short) 1, 0f, Float.NaN, 0f), chunk(0x4120, shorts(1, 0, 0, 0, 7)))),
                "NaN");
    }

    @Test
    void refusesMoreThanTwoMillionTrianglesBeforeBuildingAny() {
        byte[] full = object(FOLD, chunk(0x4120, (short) 65535, new byte[8 * 65535]));
        // The first object is broken in a way that only building it would find.
        byte[] broken = object(FOLD, chunk(0x4120, shorts(1, 0, 1, 99, 7)));
        assertRefused(() -> read(broken, Collections.nCopies(31, full)), "2 million");
    }
}

package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshBuilder;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.render.Motion;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The theatre's boards, wall, curtains and lamps. The stage's floor is y = 0, and the house lies toward +z. */
final class TheatreSet {
    /** As in {@code labs/shadow-maps/room.glsl}. */
    static final float BACK_WALL = -4;

    private static final float FRONT_EDGE = 4.6f;
    private static final float HALF_WIDTH = 16;
    private static final float HEIGHT = 12;
    private static final float CURTAIN_LINE = 1.2f;
    private static final int VELVET = 0xa82430;
    private static final int IRON = 0x8890a0;
    private static final int BRAID = 0xf0c060;
    private static final Material PAINT = Material.plain("vertex colours", Color.WHITE, 0, 2);

    private TheatreSet() {}

    /** The floor and the wall, in panels: each is lit only by the lights that reach it. */
    static List<Prop> build(ModelShelf shelf) {
        Material boards = SetMaterials.tiled(shelf, "planks.png", 1 / 4f, 1 / 6f, 0.35f, 0.035f, 60);
        Material bricks = SetMaterials.tiled(shelf, "bricks.png", 1 / 2.9f, 1 / 2.9f, 0.8f, 0.01f, 12);
        float[] across = {-HALF_WIDTH, -5.5f, -3.9f, 0, 3.9f, 5.5f, HALF_WIDTH};
        Matrix4 flat = new Matrix4(new float[] {1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1});
        Stream<Model> floor = panels(across, new float[] {-FRONT_EDGE, -1.5f, 1.5f, -BACK_WALL}, flat, boards);
        Stream<Model> wall = panels(
                across,
                new float[] {0, 0.5f, 1.6f, 2.5f, 3.4f, 6.6f, HEIGHT},
                new Matrix4().setToTranslation(0, 0, BACK_WALL),
                bricks);
        return Stream.concat(floor, wall)
                .map(model -> new Prop(shelf.upload(model)))
                .toList();
    }

    /** The cells of a grid in the xy plane, moved into place. Texture coordinates are in world units. */
    private static Stream<Model> panels(float[] xs, float[] ys, Matrix4 place, Material material) {
        int columns = xs.length - 1;
        return IntStream.range(0, columns * (ys.length - 1)).mapToObj(cell -> {
            MeshBuilder panel = new MeshBuilder();
            for (int corner = 0; corner < 4; corner++) {
                float x = xs[cell % columns + corner % 2];
                float y = ys[cell / columns + corner / 2];
                panel.vertex(new Vector3(x, y, 0).mul(place), Vector3.Z.cpy().rot(place), x, -y);
            }
            return Model.of(material.name(), panel.quad(0, 1, 3, 2).build(), material);
        });
    }

    static Model proscenium() {
        MeshBuilder mesh = new MeshBuilder().add(footlights());
        mesh.srgb(BRAID)
                .add(valance(0.07f, 1, -0.07f))
                .add(curtain(-1, 0.014f, 1, 0.03f))
                .add(curtain(1, 0.014f, 1, 0.03f));
        mesh.srgb(VELVET).add(valance(1, 6, 0)).add(curtain(-1, 1, 66, 0)).add(curtain(1, 1, 66, 0));
        return Model.of("proscenium", mesh.build(), PAINT);
    }

    /** Looks along -z from the origin, like a camera. */
    static Model lantern() {
        MeshData can = Shapes.lathe(
                16, 0, -0.3f, 0.14f, -0.28f, 0.22f, -0.16f, 0.23f, 0.4f, 0.28f, 0.42f, 0.29f, 0.58f, 0.255f, 0.58f,
                0.24f, 0.5f, 0, 0.5f);
        MeshBuilder mesh = new MeshBuilder().srgb(IRON).add(can, new Matrix4().rotate(Vector3.X, -90));
        return Model.of("lantern", mesh.build(), PAINT);
    }

    static Model rod() {
        return Model.of(
                "rod",
                new MeshBuilder()
                        .srgb(IRON)
                        .add(Shapes.cylinder(0.03f, 0.03f, HEIGHT, 6))
                        .build(),
                PAINT);
    }

    static Model lens() {
        MeshData disc = Shapes.lathe(16, 0.235f, 0.51f, 0.15f, 0.57f, 0, 0.59f);
        return Model.of(
                "lens",
                new MeshBuilder()
                        .color(1, 1, 1, 0)
                        .add(disc, new Matrix4().rotate(Vector3.X, -90))
                        .build(),
                PAINT);
    }

    /** Hangs straight from the top, and is gathered to the side by a cord. A narrow share of it is its braid. */
    private static MeshData curtain(int side, float share, int columns, float forward) {
        float cord = 1.7f;
        return cloth(columns, 12, (u, v, position) -> {
            float across = share * (side < 0 ? 1 - u : u);
            float y = v * v * HEIGHT;
            float gathered = 1 / (1 + (y - cord) * (y - cord) * (y > cord ? 0.35f : 0.08f));
            float edge = 4.5f + 1.3f * gathered;
            // The folds crowd at the edge, where they are seen.
            float x = edge + (HALF_WIDTH - edge) * across * (0.22f + 0.78f * across * across * across);
            float fold = Motion.sin(11 * across + 0.2f * Motion.sin(across, 0.23), 1);
            position.set(side * x, y, CURTAIN_LINE + forward + (0.13f + 0.1f * gathered) * fold);
        });
    }

    /** A row of swags along the top of the opening, or the lowest share of it. */
    private static MeshData valance(float share, int rows, float drop) {
        int swags = 10;
        return cloth(8 * swags, rows, (u, up, position) -> {
            float v = share * up;
            float sag = Math.abs(Motion.sin(swags * u, 2));
            float y = 6.2f + drop + v + (HEIGHT - 7.2f) * (float) Math.pow(v, 12) - 0.5f * sag * (1 - 0.6f * v);
            position.set(
                    (2 * u - 1) * HALF_WIDTH, y, CURTAIN_LINE + 0.4f + sag * (0.15f + 0.09f * Motion.sin(2 * v, 1)));
        });
    }

    /** The stage's front, with a row of bulbs along its edge. */
    private static MeshData footlights() {
        MeshBuilder mesh = new MeshBuilder();
        mesh.srgb(0x3a1c12).add(Shapes.box(2 * HALF_WIDTH, 8, 0.3f), 0, -3.97f, FRONT_EDGE + 0.15f);
        mesh.color(1, 0.55f, 0.22f, 0.8f);
        for (int bulb = -9; bulb <= 9; bulb++) {
            mesh.add(Shapes.sphere(0.05f, 6), 0.7f * bulb, 0.06f, FRONT_EDGE + 0.1f);
        }
        return mesh.build();
    }

    private interface Drape {
        void place(float u, float v, Vector3 position);
    }

    /** A sheet whose normals come from its own slopes. */
    private static MeshData cloth(int columns, int rows, Drape drape) {
        float step = 1e-3f;
        Vector3 up = new Vector3();
        return Shapes.surface(columns, rows, (u, v, position, normal) -> {
            drape.place(u, v, position);
            drape.place(u + step, v, normal);
            drape.place(u, v + step, up);
            normal.sub(position).crs(up.sub(position)).scl(1 / step);
        });
    }
}

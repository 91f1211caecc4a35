package dev.afterglow.labs.filters;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshBuilder;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;

/** What moves in the harbour. Each heads along +x. */
final class LighthouseMeshes {
    private static final float BEAM_METRES = 20;

    private LighthouseMeshes() {}

    static MeshData boat() {
        MeshBuilder mesh = new MeshBuilder();
        Matrix4 oval = new Matrix4().scale(1.5f, 1, 0.5f);
        mesh.srgb(0x1c3c78).add(Shapes.lathe(16, 0.6f, -0.2f, 0.88f, 0.1f, 0.98f, 0.32f), oval);
        mesh.srgb(0xf4ece0).add(Shapes.lathe(16, 0.98f, 0.32f, 1.02f, 0.42f, 0.9f, 0.42f), oval);
        mesh.srgb(0xb07c48).add(Shapes.lathe(16, 0.9f, 0.42f, 0, 0.42f), oval);
        mesh.add(Shapes.cylinder(0.045f, 0.03f, 3.3f, 6), 0.25f, 2.05f, 0)
                .add(Shapes.box(1.7f, 0.06f, 0.06f), -0.6f, 0.75f, 0);
        sail(mesh.srgb(0xfff4e0), 0.2f, -1.4f, 0.82f, 3.6f);
        sail(mesh.srgb(0xf06830), 0.34f, 1.5f, 0.6f, 3.1f);
        return mesh.build();
    }

    static MeshData gull() {
        MeshBuilder mesh = new MeshBuilder().srgb(0xffffff);
        mesh.add(Shapes.sphere(1, 6), new Matrix4().scale(0.24f, 0.06f, 0.06f));
        for (int side = -1; side <= 1; side += 2) {
            Vector3 wrist = new Vector3(0.1f, 0.17f, 0.28f * side);
            Vector3 trailing = new Vector3(-0.1f, 0, 0);
            sheet(mesh.srgb(0xffffff), new Vector3(0.12f, 0, 0), wrist, trailing);
            sheet(
                    mesh.srgb(0x9098a8),
                    wrist,
                    new Vector3(-0.12f, 0.13f, 0.62f * side),
                    new Vector3(-0.06f, 0.1f, 0.18f * side));
        }
        return mesh.build();
    }

    /** Two cones from the lantern; v runs from 1 there to 0 at their far ends. */
    static MeshData beams() {
        MeshData cone = Shapes.lathe(20, 0.3f, 0.6f, 1.7f, BEAM_METRES);
        return new MeshBuilder()
                .add(cone, new Matrix4().rotate(Vector3.Z, 90))
                .add(cone, new Matrix4().rotate(Vector3.Z, -90))
                .build();
    }

    /** A flat triangle, counter-clockwise. */
    static void face(MeshBuilder mesh, Vector3 a, Vector3 b, Vector3 c) {
        Vector3 normal = b.cpy().sub(a).crs(c.cpy().sub(a)).nor();
        mesh.triangle(mesh.vertex(a, normal, 0, 0), mesh.vertex(b, normal, 0, 0), mesh.vertex(c, normal, 0, 0));
    }

    private static void sheet(MeshBuilder mesh, Vector3 a, Vector3 b, Vector3 c) {
        face(mesh, a, b, c);
        face(mesh, a, c, b);
    }

    /** A triangle with a belly, from the mast to its clew. */
    private static void sail(MeshBuilder mesh, float mast, float clew, float foot, float head) {
        for (float side : new float[] {-1, 1}) {
            mesh.add(Shapes.surface(5, 5, (u, v, position, normal) -> {
                float along = side * (clew - mast) > 0 ? u : 1 - u;
                position.set(
                        mast + (clew - mast) * along * (1 - v * (0.6f + 0.4f * v)),
                        MathUtils.lerp(foot, head, v),
                        along * (1 - along) * (1 - v));
                normal.set((2 * along - 1) * Math.signum(clew - mast) * 0.6f, 0.15f, 1)
                        .scl(side);
            }));
        }
    }
}

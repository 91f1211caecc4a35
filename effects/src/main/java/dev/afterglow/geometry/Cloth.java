package dev.afterglow.geometry;

import com.badlogic.gdx.math.Vector3;
import dev.afterglow.io.Internal;

/** Sheets of cloth, whose normals come from their own slopes. */
@Internal
public final class Cloth {
    private static final float STEP = 1e-3f;

    /** Seen from the front, u runs right and v runs up, both from 0 to 1. */
    public interface Drape {
        void place(float u, float v, Vector3 position);
    }

    private Cloth() {}

    public static MeshData sheet(int columns, int rows, Drape drape) {
        Vector3 up = new Vector3();
        return Shapes.surface(columns, rows, (u, v, position, normal) -> {
            drape.place(u, v, position);
            drape.place(u + STEP, v, normal);
            drape.place(u, v + STEP, up);
            normal.sub(position).scl(1 / STEP).crs(up.sub(position).scl(1 / STEP));
        });
    }

    /** With a back as well, so that it shows, and casts a shadow, where back faces are culled. */
    public static MeshData lined(int columns, int rows, Drape drape) {
        MeshData front = sheet(columns, rows, drape);
        MeshBuilder mesh = new MeshBuilder().add(front);
        Vector3 position = new Vector3();
        Vector3 normal = new Vector3();
        int back = front.vertexCount();
        for (int i = 0; i < back; i++) {
            mesh.vertex(front.position(i, position), front.normal(i, normal).scl(-1), 0, 0);
        }
        int[] corners = front.indices();
        for (int i = 0; i < corners.length; i += 3) {
            mesh.triangle(back + corners[i], back + corners[i + 2], back + corners[i + 1]);
        }
        return mesh.build();
    }
}

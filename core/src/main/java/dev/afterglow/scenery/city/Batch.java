package dev.afterglow.scenery.city;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.io.Checkpoint;
import dev.afterglow.render.GpuMesh;

/** Vertices and triangles on their way to one mesh, and so to one draw call. */
class Batch {
    /** Takes the attributes of a vertex, before {@link #endVertex}. */
    final FloatArray vertices = new FloatArray();

    final IntArray indices = new IntArray();

    private float[] traveller = {};
    private int count;

    /** For a moving batch: what {@link Route#traveller} gave, for the vertices that follow. */
    final void ride(float[] attributes) {
        traveller = attributes;
    }

    final int endVertex() {
        vertices.addAll(traveller);
        return count++;
    }

    final void triangle(int a, int b, int c) {
        indices.add(a, b, c);
    }

    /** The last so many vertices, as a convex polygon. */
    final void polygon(int corners) {
        Checkpoint.reach();
        for (int corner = 2; corner < corners; corner++) {
            triangle(count - corners, count - corners + corner - 1, count - corners + corner);
        }
    }

    void upload(GpuMesh mesh) {
        mesh.setVertices(vertices.items, count).setIndices(indices.items, indices.size);
    }
}

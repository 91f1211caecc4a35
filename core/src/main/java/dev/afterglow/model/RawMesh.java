package dev.afterglow.model;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/** One object as a file lists it: separate lists of attributes, and triangles whose corners index them. */
final class RawMesh {
    /** In place of an index: the corner lacks this attribute. */
    static final int NONE = -1;

    final FloatArray positions = new FloatArray();
    /** Linear RGB for each position, or empty. */
    final FloatArray colors = new FloatArray();
    /** v = 0 is a picture's top row. */
    final FloatArray uvs = new FloatArray();

    final FloatArray normals = new FloatArray();

    final IntArray cornerPositions = new IntArray();
    final IntArray cornerUvs = new IntArray();
    final IntArray cornerNormals = new IntArray();

    /** For each triangle, a slot from {@link ModelBuilder#slot}. */
    final IntArray materials = new IntArray();
    /** For each triangle, one bit for each smoothing group that it is in. In none, it is flat. */
    final IntArray groups = new IntArray();
    /** The file says nothing of smoothing, so sharp edges are told by their angle. */
    boolean creased;

    void corner(int position, int uv, int normal) {
        cornerPositions.add(position);
        cornerUvs.add(uv);
        cornerNormals.add(normal);
    }

    /** Ends a triangle, after its three corners. */
    void triangle(int material, int smoothingGroups) {
        materials.add(material);
        groups.add(smoothingGroups);
    }

    int triangleCount() {
        return materials.size;
    }

    Vector3 position(int corner, Vector3 out) {
        int at = 3 * cornerPositions.items[corner];
        return out.set(positions.items[at], positions.items[at + 1], positions.items[at + 2]);
    }

    void reverseWinding() {
        for (int corner = 0; corner < cornerPositions.size; corner += 3) {
            cornerPositions.swap(corner + 1, corner + 2);
            cornerUvs.swap(corner + 1, corner + 2);
            cornerNormals.swap(corner + 1, corner + 2);
        }
    }

    /** Whether the triangles face their own centre, on the whole: their signed volume is negative. */
    boolean isInsideOut() {
        Vector3 centre = new Vector3();
        Vector3 a = new Vector3();
        Vector3 b = new Vector3();
        for (int corner = 0; corner < cornerPositions.size; corner++) {
            centre.mulAdd(position(corner, a), 1f / cornerPositions.size);
        }
        double volume = 0;
        for (int corner = 0; corner < cornerPositions.size; corner += 3) {
            position(corner, a).sub(centre).crs(position(corner + 1, b).sub(centre));
            volume += a.dot(position(corner + 2, b).sub(centre));
        }
        return volume < 0;
    }
}

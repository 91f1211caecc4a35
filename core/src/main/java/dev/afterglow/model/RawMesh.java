package dev.afterglow.model;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.io.Internal;

/** One object as a file lists it: separate lists of attributes, and triangles whose corners index them. */
@Internal
public final class RawMesh {
    /** In place of an index: the corner lacks this attribute. */
    public static final int NONE = -1;

    public final FloatArray positions = new FloatArray();
    /** Linear RGB for each position, or empty. */
    public final FloatArray colors = new FloatArray();
    /** v = 0 is a picture's top row. */
    public final FloatArray uvs = new FloatArray();

    public final FloatArray normals = new FloatArray();

    public final IntArray cornerPositions = new IntArray();
    public final IntArray cornerUvs = new IntArray();
    final IntArray cornerNormals = new IntArray();

    /** For each triangle, a slot from {@link ModelBuilder#slot}. */
    public final IntArray materials = new IntArray();
    /** For each triangle, one bit for each smoothing group that it is in. In none, it is flat. */
    public final IntArray groups = new IntArray();
    /** The file says nothing of smoothing, so sharp edges are told by their angle. */
    public boolean creased;

    public void corner(int position, int uv, int normal) {
        cornerPositions.add(position);
        cornerUvs.add(uv);
        cornerNormals.add(normal);
    }

    /** Ends a triangle, after its three corners. */
    public void triangle(int material, int smoothingGroups) {
        materials.add(material);
        groups.add(smoothingGroups);
    }

    public int triangleCount() {
        return materials.size;
    }

    Vector3 position(int corner, Vector3 out) {
        int at = 3 * cornerPositions.items[corner];
        return out.set(positions.items[at], positions.items[at + 1], positions.items[at + 2]);
    }

    public void reverseWinding() {
        for (int corner = 0; corner < cornerPositions.size; corner += 3) {
            cornerPositions.swap(corner + 1, corner + 2);
            cornerUvs.swap(corner + 1, corner + 2);
            cornerNormals.swap(corner + 1, corner + 2);
        }
    }

    /** Whether the triangles face their own centre, on the whole: their signed volume is negative. */
    public boolean isInsideOut() {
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

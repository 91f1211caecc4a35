package dev.afterglow.model;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.geometry.Welder;
import dev.afterglow.io.Internal;

/** One object as a file lists it: separate lists of attributes, and triangles whose corners index them. */
@Internal
public final class RawMesh {
    /** In place of an index: the corner lacks this attribute. */
    public static final int NONE = -1;

    /** In sizes of the mesh. From here on, floats place its points no finer than a ten-thousandth of that size. */
    private static final double FAR = 1000;

    public final FloatArray positions = new FloatArray();
    /** Linear RGB for each position, or empty. */
    public final FloatArray colors = new FloatArray();
    /** An alpha for each position, or empty. */
    public final FloatArray alphas = new FloatArray();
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

    /** Each position less the first, from which a shape far from the origin keeps its digits. */
    private final FloatArray offsets = new FloatArray();

    private final double[] first = new double[3];
    private float extent;

    /** For a file's only mesh, in place of adding to {@link #positions}. */
    public void addPosition(double x, double y, double z) {
        if (positions.isEmpty()) {
            first[0] = x;
            first[1] = y;
            first[2] = z;
        }
        positions.add((float) x, (float) y, (float) z);
        offsets.add((float) (x - first[0]), (float) (y - first[1]), (float) (z - first[2]));
        extent = (float) Math.max(
                extent, Math.max(Math.abs(x - first[0]), Math.max(Math.abs(y - first[1]), Math.abs(z - first[2]))));
    }

    /** The positions so far, as exactly as floats can hold them: a mesh far from the origin is moved there. */
    float[] precisePositions() {
        double distance = Math.max(Math.abs(first[0]), Math.max(Math.abs(first[1]), Math.abs(first[2])));
        return distance > FAR * extent && extent > 0 && Float.isFinite((float) distance)
                ? offsets.items
                : positions.items;
    }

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

    /** Makes corners at equal positions share one, for a format that repeats them. Colours keep corners apart. */
    public void weld() {
        positions.items = precisePositions();
        extent = 0;
        if (!colors.isEmpty()) {
            return;
        }
        int[] renumbered = Welder.firstEqual(positions.items, 3, positions.size / 3);
        int kept = 0;
        for (int position = 0; position < renumbered.length; position++) {
            System.arraycopy(positions.items, 3 * position, positions.items, 3 * kept, 3);
            renumbered[position] = renumbered[position] < position ? renumbered[renumbered[position]] : kept++;
        }
        positions.size = 3 * kept;
        for (int corner = 0; corner < cornerPositions.size; corner++) {
            cornerPositions.items[corner] = renumbered[cornerPositions.items[corner]];
        }
    }

    /** Adds a copy of a position that {@link #addPosition} took, and returns its number. */
    public int repeatPosition(int position) {
        for (int at = 3 * position; at < 3 * position + 3; at++) {
            positions.add(positions.get(at));
            offsets.add(offsets.get(at));
        }
        return positions.size / 3 - 1;
    }
}

package dev.afterglow.labs.metaballs;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;

/**
 * An isosurface with finer triangles along its outline, where a small drop would otherwise look like a polygon.
 *
 * <p>First the vertices, which interpolation leaves a little inside such a drop, are moved onto the surface. Then each
 * edge that lies on the outline and spans a sharp turn is halved, and its middle is lifted onto the arc that its two
 * normals describe. Both decisions depend only on the edge's ends, so the triangles on its two sides agree, and no
 * crack opens.
 */
final class RoundedMesh {
    /** An edge is left whole if its two normals differ by less than 15 degrees, whose cosine this is. */
    private static final float ROUND_COSINE = 0.966f;

    /**
     * An edge is on the outline if its mean normal is perpendicular to the line of sight, give or take this share of
     * the angle between its two normals.
     */
    private static final float OUTLINE_SHARE = 0.6f;

    /**
     * The furthest that a vertex is moved, in world units. In a neck the field is flat, and Newton's step would
     * overshoot.
     */
    private static final float LONGEST_STEP = 0.02f;

    private static final int WHOLE = -1;
    private static final int BATCH = 1024;

    /** The vertices, laid out as in {@link Isosurface#vertices}. The new ones come last. */
    final FloatArray vertices = new FloatArray();

    final IntArray indices = new IntArray();

    /** Where the triangles of each of the surface's blocks start. */
    final IntArray blockStarts = new IntArray();

    /** For each of the surface's vertices, the cosine between its normal and the way to the eye. */
    private float[] facing = new float[0];

    private final Points points = new Points(BATCH);
    private final Points gradients = new Points(BATCH);
    private final float[] values = new float[BATCH];

    /** @param surface the mesh of these drops at level 1 */
    RoundedMesh set(Isosurface surface, Metaballs drops, Vector3 eye) {
        int count = surface.vertexCount();
        vertices.clear();
        vertices.addAll(surface.vertices(), 0, count * Isosurface.STRIDE);
        if (facing.length < count) {
            facing = new float[2 * count];
        }
        for (int first = 0; first < count; first += BATCH) {
            settle(drops, eye, first, Math.min(count, first + BATCH));
        }
        indices.clear();
        blockStarts.clear();
        for (int block = 0; block < surface.blockCount(); block++) {
            blockStarts.add(indices.size);
            addTriangles(surface.indices(), surface.blockStart(block), surface.blockStart(block + 1));
        }
        return this;
    }

    /** Moves vertices onto the surface by one step of Newton's method on 1 / √field. For a lone drop that is exact. */
    private void settle(Metaballs drops, Vector3 eye, int first, int end) {
        float[] v = vertices.items;
        points.count = 0;
        for (int p = first * Isosurface.STRIDE; p < end * Isosurface.STRIDE; p += Isosurface.STRIDE) {
            points.add(v[p], v[p + 1], v[p + 2]);
        }
        drops.gradients(points, gradients, values);
        drops.values(points, values);
        for (int i = 0; i < points.count; i++) {
            int p = (first + i) * Isosurface.STRIDE;
            float nx = v[p + Isosurface.NORMAL];
            float ny = v[p + Isosurface.NORMAL + 1];
            float nz = v[p + Isosurface.NORMAL + 2];
            float slope = -(gradients.x[i] * nx + gradients.y[i] * ny + gradients.z[i] * nz);
            float step = slope > 0 ? 2 * values[i] * ((float) Math.sqrt(values[i]) - 1) / slope : 0;
            step = Math.max(-LONGEST_STEP, Math.min(step, LONGEST_STEP));
            v[p] += step * nx;
            v[p + 1] += step * ny;
            v[p + 2] += step * nz;
            facing[first + i] = ((eye.x - v[p]) * nx + (eye.y - v[p + 1]) * ny + (eye.z - v[p + 2]) * nz)
                    / eye.dst(v[p], v[p + 1], v[p + 2]);
        }
    }

    private void addTriangles(int[] corners, int first, int end) {
        for (int i = first; i < end; i += 3) {
            int a = corners[i];
            int b = corners[i + 1];
            int c = corners[i + 2];
            float atA = facing[a];
            float atB = facing[b];
            float atC = facing[c];
            boolean ab = showsCorner(a, b, (atA + atB) / 2);
            boolean bc = showsCorner(b, c, (atB + atC) / 2);
            boolean ca = showsCorner(c, a, (atC + atA) / 2);
            if (ab || bc || ca) {
                addTriangle(a, b, c, ab ? halve(a, b) : WHOLE, bc ? halve(b, c) : WHOLE, ca ? halve(c, a) : WHOLE);
            } else {
                indices.add(a, b, c);
            }
        }
    }

    /**
     * Whether an edge should be halved. If its normals differ by over 90 degrees, it spans a neck that is too thin for
     * the grid, and it is left alone.
     */
    private boolean showsCorner(int from, int to, float meanFacing) {
        if (Math.abs(meanFacing) > OUTLINE_SHARE) {
            return false;
        }
        float cosine = cosine(from, to);
        return cosine <= ROUND_COSINE
                && cosine >= 0
                && meanFacing * meanFacing <= OUTLINE_SHARE * OUTLINE_SHARE * (1 - cosine * cosine);
    }

    /** Returns the cosine of the angle between two vertices' normals. */
    private float cosine(int from, int to) {
        float[] v = vertices.items;
        int m = from * Isosurface.STRIDE + Isosurface.NORMAL;
        int n = to * Isosurface.STRIDE + Isosurface.NORMAL;
        return v[m] * v[n] + v[m + 1] * v[n + 1] + v[m + 2] * v[n + 2];
    }

    /** Adds a triangle, split at the middles of its edges. An edge that is not halved is given as {@link #WHOLE}. */
    private void addTriangle(int a, int b, int c, int ab, int bc, int ca) {
        if (ab != WHOLE) {
            addTriangle(c, a, ab, ca, WHOLE, WHOLE);
            addTriangle(b, c, ab, bc, WHOLE, WHOLE);
        } else if (bc != WHOLE || ca != WHOLE) {
            addTriangle(b, c, a, bc, ca, ab);
        } else {
            indices.add(a, b, c);
        }
    }

    /** Returns the new vertex in the middle of an edge. */
    private int halve(int from, int to) {
        float[] v = vertices.items;
        int p = from * Isosurface.STRIDE;
        int q = to * Isosurface.STRIDE;
        int m = p + Isosurface.NORMAL;
        int n = q + Isosurface.NORMAL;
        float length = (float) Math.sqrt(2 + 2 * cosine(from, to));
        float nx = (v[m] + v[n]) / length;
        float ny = (v[m + 1] + v[n + 1]) / length;
        float nz = (v[m + 2] + v[n + 2]) / length;
        float x = (v[p] + v[q]) / 2;
        float y = (v[p + 1] + v[q + 1]) / 2;
        float z = (v[p + 2] + v[q + 2]) / 2;
        // On a circle this sum is the chord squared over the radius, and the lift is the arc's exact height.
        float bend = 0;
        for (int axis = 0; axis < 3; axis++) {
            bend += (v[p + axis] - v[q + axis]) * (v[m + axis] - v[n + axis]);
        }
        float lift = bend / (4 + 2 * length);
        vertices.add(x + lift * nx, y + lift * ny, z + lift * nz);
        vertices.add(nx, ny, nz);
        return vertices.size / Isosurface.STRIDE - 1;
    }
}

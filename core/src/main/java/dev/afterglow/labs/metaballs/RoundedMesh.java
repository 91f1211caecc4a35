package dev.afterglow.labs.metaballs;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Metaballs;

/**
 * An isosurface with finer triangles along its outline, where a small drop would show the corners of its few cells.
 * Its vertices, which interpolation leaves a little inside such a drop, are first moved onto the surface. Then
 * an edge that is seen on the outline, and that turns sharply, is halved, and its middle is lifted onto the arc that its normals
 * describe. Both follow from the edge's two ends alone, so the triangles on its two sides agree and no crack opens.
 */
final class RoundedMesh {
    /** An edge whose normals are closer than this cosine, of 15 degrees, is round enough. */
    private static final float ROUND_COSINE = 0.966f;

    /** An edge is on the outline if its normal is square to the line of sight, within this share of its own turn. */
    private static final float OUTLINE_SHARE = 0.6f;

    /** In world units. In a neck the field is flat, and a step of Newton's would overshoot. */
    private static final float LONGEST_STEP = 0.02f;

    private static final int WHOLE = -1;

    /** As {@link Isosurface#vertices}, with the new ones last. */
    final FloatArray vertices = new FloatArray();

    final IntArray indices = new IntArray();

    /** Where the triangles of each of the surface's blocks start. */
    final IntArray blockStarts = new IntArray();

    private final Vector3 eye = new Vector3();

    /** @param surface of these drops, at level 1 */
    RoundedMesh set(Isosurface surface, Metaballs drops, Vector3 viewer) {
        eye.set(viewer);
        vertices.clear();
        vertices.addAll(surface.vertices(), 0, surface.vertexCount() * Isosurface.STRIDE);
        settle(drops);
        indices.clear();
        blockStarts.clear();
        int[] corners = surface.indices();
        for (int block = 0; block < surface.blockCount(); block++) {
            blockStarts.add(indices.size);
            int end = surface.blockStart(block + 1);
            for (int i = surface.blockStart(block); i < end; i += 3) {
                int a = corners[i];
                int b = corners[i + 1];
                int c = corners[i + 2];
                if (isFlat(a, b, c)) {
                    indices.add(a, b, c);
                } else {
                    addTriangle(a, b, c, halve(a, b), halve(b, c), halve(c, a));
                }
            }
        }
        return this;
    }

    /** One step of Newton's method on the field's power -1/2, which for a lone drop lands exactly. */
    private void settle(Metaballs drops) {
        float[] v = vertices.items;
        float[] d = drops.packed();
        int end = drops.count() * Metaballs.STRIDE;
        for (int p = 0; p < vertices.size; p += Isosurface.STRIDE) {
            float x = v[p];
            float y = v[p + 1];
            float z = v[p + 2];
            float nx = v[p + Isosurface.NORMAL];
            float ny = v[p + Isosurface.NORMAL + 1];
            float nz = v[p + Isosurface.NORMAL + 2];
            float field = 0;
            float halfSlope = 0;
            for (int i = 0; i < end; i += Metaballs.STRIDE) {
                float dx = x - d[i];
                float dy = y - d[i + 1];
                float dz = z - d[i + 2];
                float nearness = 1 / (dx * dx + dy * dy + dz * dz);
                field += d[i + 3] * nearness;
                halfSlope += d[i + 3] * nearness * nearness * (dx * nx + dy * ny + dz * nz);
            }
            if (halfSlope > 0) {
                float step = MathUtils.clamp(
                        field * ((float) Math.sqrt(field) - 1) / halfSlope, -LONGEST_STEP, LONGEST_STEP);
                v[p] += step * nx;
                v[p + 1] += step * ny;
                v[p + 2] += step * nz;
            }
        }
    }

    /** Most triangles are, and this is the quickest way to tell. */
    private boolean isFlat(int a, int b, int c) {
        return cosine(a, b) > ROUND_COSINE && cosine(b, c) > ROUND_COSINE && cosine(c, a) > ROUND_COSINE;
    }

    /** Between two vertices' normals. */
    private float cosine(int from, int to) {
        float[] v = vertices.items;
        int m = from * Isosurface.STRIDE + Isosurface.NORMAL;
        int n = to * Isosurface.STRIDE + Isosurface.NORMAL;
        return v[m] * v[n] + v[m + 1] * v[n + 1] + v[m + 2] * v[n + 2];
    }

    /** Takes the corners, and the middle of each edge or {@link #WHOLE}. */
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

    /** Returns the new vertex in the middle of an edge, or {@link #WHOLE}. */
    private int halve(int from, int to) {
        float[] v = vertices.items;
        int p = from * Isosurface.STRIDE;
        int q = to * Isosurface.STRIDE;
        int m = p + Isosurface.NORMAL;
        int n = q + Isosurface.NORMAL;
        float cosine = cosine(from, to);
        // Normals more than a right angle apart belong to a neck that the grid does not resolve.
        if (cosine > ROUND_COSINE || cosine < 0) {
            return WHOLE;
        }
        float length = (float) Math.sqrt(2 + 2 * cosine);
        float nx = (v[m] + v[n]) / length;
        float ny = (v[m + 1] + v[n + 1]) / length;
        float nz = (v[m + 2] + v[n + 2]) / length;
        float x = (v[p] + v[q]) / 2;
        float y = (v[p + 1] + v[q + 1]) / 2;
        float z = (v[p + 2] + v[q + 2]) / 2;
        float facing = Vector3.dot(nx, ny, nz, eye.x - x, eye.y - y, eye.z - z) / eye.dst(x, y, z);
        if (Math.abs(facing) > OUTLINE_SHARE * Math.sqrt(2 - 2 * cosine)) {
            return WHOLE;
        }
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

package dev.afterglow.geometry;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/**
 * A mesh reduced to its shape: vertices that differ only in normal, texture coordinates or colour are one point.
 * The arrays are shared, not copied.
 *
 * @param positions three floats a point, no two points alike
 * @param corners three different points a triangle
 */
public record WeldedMesh(float[] positions, int[] corners) {
    private static final int NO_POINT = -1;

    /**
     * Welds equal positions, in linear time. Nearly equal ones stay apart, so the surface is exactly the one that is
     * drawn. Triangles with two corners on one point, or with a corner that is not finite, are left out.
     */
    public static WeldedMesh of(MeshData mesh) {
        PointTable points = new PointTable(mesh.vertexCount());
        int[] pointOf = new int[mesh.vertexCount()];
        // Hashing first leaves a loop so short that the processor waits for several of the table's cache misses at
        // once.
        Arrays.setAll(pointOf, vertex -> hash(mesh.vertices(), vertex * MeshData.STRIDE));
        for (int vertex = 0; vertex < pointOf.length; vertex++) {
            pointOf[vertex] = points.find(mesh.vertices(), vertex * MeshData.STRIDE, pointOf[vertex]);
        }
        return new WeldedMesh(
                Arrays.copyOf(points.positions, 3 * points.count), properTriangles(mesh.indices(), pointOf));
    }

    public int pointCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public Vector3 position(int point, Vector3 out) {
        return out.set(positions[3 * point], positions[3 * point + 1], positions[3 * point + 2]);
    }

    /** The cross product of two sides, in double precision so that neither a sliver nor a tiny unit loses it. */
    void areaNormal(int triangle, double[] out) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            out[axis] = span(a + u, b + u) * span(a + v, c + v) - span(a + v, b + v) * span(a + u, c + u);
        }
    }

    private double span(int from, int to) {
        return (double) positions[to] - positions[from];
    }

    private static int[] properTriangles(int[] indices, int[] pointOf) {
        int[] corners = new int[indices.length];
        int count = 0;
        for (int i = 0; i + 2 < indices.length; i += 3) {
            int a = pointOf[indices[i]];
            int b = pointOf[indices[i + 1]];
            int c = pointOf[indices[i + 2]];
            if (a != b && b != c && c != a && a != NO_POINT && b != NO_POINT && c != NO_POINT) {
                corners[count++] = a;
                corners[count++] = b;
                corners[count++] = c;
            }
        }
        return count == corners.length ? corners : Arrays.copyOf(corners, count);
    }

    /** Whole numbers as floats differ only in their top bits, so every bit has to reach the bottom ones. */
    static long mix(long bits) {
        long spread = bits * 0x9e3779b97f4a7c15L;
        return spread ^ (spread >>> 32);
    }

    private static int hash(float[] vertices, int at) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = mix(hash + Float.floatToRawIntBits(vertices[at + axis] + 0f));
        }
        return (int) hash;
    }

    /** The distinct positions so far, in a hash table with open addressing that is at most half full. */
    private static final class PointTable {
        private final float[] positions;

        /**
         * A slot holds a point's number plus one in its low bits, and the rest of the hash above them. That tells
         * most collisions apart without a look at the positions, which in a large mesh is a cache miss.
         */
        private final int[] table;

        private int count;

        PointTable(int most) {
            positions = new float[3 * most];
            table = new int[MathUtils.nextPowerOfTwo(2 * most + 1)];
        }

        int find(float[] vertices, int at, int hash) {
            // Adding zero turns -0 into 0, which is the same place with other bits.
            float x = vertices[at] + 0f;
            float y = vertices[at + 1] + 0f;
            float z = vertices[at + 2] + 0f;
            if (!Float.isFinite(x) || !Float.isFinite(y) || !Float.isFinite(z)) {
                return NO_POINT;
            }
            int mask = table.length - 1;
            int slot = hash & mask;
            while (table[slot] != 0) {
                int point = (table[slot] & mask) - 1;
                if (((table[slot] ^ hash) & ~mask) == 0 && isAt(point, x, y, z)) {
                    return point;
                }
                slot = (slot + 1) & mask;
            }
            positions[3 * count] = x;
            positions[3 * count + 1] = y;
            positions[3 * count + 2] = z;
            table[slot] = (hash & ~mask) | ++count;
            return count - 1;
        }

        private boolean isAt(int point, float x, float y, float z) {
            return positions[3 * point] == x && positions[3 * point + 1] == y && positions[3 * point + 2] == z;
        }
    }
}

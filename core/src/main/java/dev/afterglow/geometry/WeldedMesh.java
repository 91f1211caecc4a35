package dev.afterglow.geometry;

import com.badlogic.gdx.math.MathUtils;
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
        float[] vertices = mesh.vertices();
        int[] pointOf = new int[mesh.vertexCount()];
        float[] positions = new float[3 * pointOf.length];
        // Open addressing, at most half full. A slot holds a point's number plus one.
        int[] table = new int[MathUtils.nextPowerOfTwo(2 * pointOf.length + 1)];
        int mask = table.length - 1;
        int points = 0;
        for (int vertex = 0; vertex < pointOf.length; vertex++) {
            // Adding zero turns -0 into 0, which is the same place with other bits.
            float x = vertices[vertex * MeshData.STRIDE] + 0f;
            float y = vertices[vertex * MeshData.STRIDE + 1] + 0f;
            float z = vertices[vertex * MeshData.STRIDE + 2] + 0f;
            if (!Float.isFinite(x) || !Float.isFinite(y) || !Float.isFinite(z)) {
                pointOf[vertex] = NO_POINT;
                continue;
            }
            int slot = hash(x, y, z) & mask;
            while (table[slot] != 0 && !isAt(positions, table[slot] - 1, x, y, z)) {
                slot = (slot + 1) & mask;
            }
            if (table[slot] == 0) {
                positions[3 * points] = x;
                positions[3 * points + 1] = y;
                positions[3 * points + 2] = z;
                table[slot] = ++points;
            }
            pointOf[vertex] = table[slot] - 1;
        }
        return new WeldedMesh(Arrays.copyOf(positions, 3 * points), properTriangles(mesh.indices(), pointOf));
    }

    public int pointCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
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

    private static boolean isAt(float[] positions, int point, float x, float y, float z) {
        return positions[3 * point] == x && positions[3 * point + 1] == y && positions[3 * point + 2] == z;
    }

    /** Whole numbers differ only in their top bits, so every bit has to reach the bottom ones. */
    private static int hash(float x, float y, float z) {
        return (int)
                mix(mix(mix(Float.floatToRawIntBits(x)) + Float.floatToRawIntBits(y)) + Float.floatToRawIntBits(z));
    }

    private static long mix(long bits) {
        long spread = bits * 0x9e3779b97f4a7c15L;
        return spread ^ (spread >>> 32);
    }
}

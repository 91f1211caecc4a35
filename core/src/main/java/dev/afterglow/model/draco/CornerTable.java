package dev.afterglow.model.draco;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * How triangles join: corner {@code 3 * face + i} lies across an edge from its opposite. A vertex is a fan of corners.
 * Opposites are mutual, so every walk round a fan ends.
 */
final class CornerTable {
    static final int NONE = -1;

    final int[] opposites;
    final int[] vertices;
    int vertexCount;

    /** For each vertex, whether its fan has ends. */
    private final BitSet open = new BitSet();

    /** Of loose triangles. */
    CornerTable(int faces) {
        opposites = new int[3 * faces];
        vertices = new int[3 * faces];
        Arrays.fill(opposites, NONE);
    }

    static int next(int corner) {
        return corner == NONE ? NONE : corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static int previous(int corner) {
        return corner == NONE ? NONE : corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    void join(int one, int other) {
        DracoStream.require(one != other && opposites[one] == NONE && opposites[other] == NONE);
        opposites[one] = other;
        opposites[other] = one;
    }

    int swingLeft(int corner) {
        return next(opposites[next(corner)]);
    }

    int swingRight(int corner) {
        return previous(opposites[previous(corner)]);
    }

    boolean isOpen(int vertex) {
        return open.get(vertex);
    }

    /** Calls back for each corner of a fan, for as long as the answer is true: leftward, and then rightward. */
    void walkFan(int start, IntPredicate visit) {
        int corner = start;
        do {
            if (!visit.test(corner)) {
                return;
            }
            corner = swingLeft(corner);
        } while (corner != NONE && corner != start);
        corner = corner == NONE ? swingRight(start) : NONE;
        while (corner != NONE && visit.test(corner)) {
            corner = swingRight(corner);
        }
    }

    /** Once all joins are made. */
    void numberVertices() {
        Arrays.fill(vertices, NONE);
        IntPredicate take = corner -> {
            vertices[corner] = vertexCount;
            if (swingLeft(corner) == NONE) {
                open.set(vertexCount);
            }
            return true;
        };
        for (int corner = 0; corner < vertices.length; corner++) {
            if (vertices[corner] == NONE) {
                walkFan(corner, take);
                vertexCount++;
            }
        }
    }
}

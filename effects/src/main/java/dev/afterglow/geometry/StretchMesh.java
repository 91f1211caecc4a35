package dev.afterglow.geometry;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * A hull that a vertex shader can stretch into a shadow volume for any light. Each facet has vertices of its own,
 * which carry its plane, and each edge between two facets is a quad without width. When the shader sends the facets
 * that face away from the light to infinity, just the quads on the silhouette open up.
 *
 * @param vertices {@link #STRIDE} floats each: the position, and the facet's plane (n, d)
 * @param indices the quads, and after them the hull's own triangles, which become the caps
 * @param sideIndices how many of the indices belong to the quads
 */
public record StretchMesh(float[] vertices, int[] indices, int sideIndices) {
    public static final int STRIDE = 3 + Facets.PLANE_FLOATS;

    public static StretchMesh of(ShadowHull hull) {
        Facets facets = hull.facets();
        int[] corners = hull.mesh().corners();
        int[] vertexOf = new int[corners.length];
        float[] vertices = new float[STRIDE * number(hull, vertexOf)];
        for (int corner = 0; corner < corners.length; corner++) {
            int at = STRIDE * vertexOf[corner];
            int plane = Facets.PLANE_FLOATS * facets.of[corner / 3];
            System.arraycopy(hull.mesh().positions(), 3 * corners[corner], vertices, at, 3);
            System.arraycopy(facets.planes, plane, vertices, at + 3, Facets.PLANE_FLOATS);
        }
        int sideIndices = 6 * facets.creases.length;
        IntArray indices = new IntArray(sideIndices + corners.length);
        for (int side : facets.creases) {
            int twin = hull.twin(side);
            int to = vertexOf[Adjacency.next(side)];
            int fromBeyond = vertexOf[Adjacency.next(twin)];
            indices.add(to, vertexOf[side], fromBeyond);
            indices.add(to, fromBeyond, vertexOf[twin]);
        }
        indices.addAll(vertexOf);
        return new StretchMesh(vertices, indices.shrink(), sideIndices);
    }

    public int vertexCount() {
        return vertices.length / STRIDE;
    }

    /** Gives each corner its vertex, one for each point of each facet, and returns how many there are. */
    private static int number(ShadowHull hull, int[] vertexOf) {
        Facets facets = hull.facets();
        int[] corners = hull.mesh().corners();
        int[] latestVertex = new int[hull.mesh().pointCount()];
        int[] latestFacet = new int[hull.mesh().pointCount()];
        Arrays.fill(latestFacet, -1);
        int count = 0;
        for (int triangle : facets.order) {
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int point = corners[corner];
                if (latestFacet[point] != facets.of[triangle]) {
                    latestFacet[point] = facets.of[triangle];
                    latestVertex[point] = count++;
                }
                vertexOf[corner] = latestVertex[point];
            }
        }
        return count;
    }
}

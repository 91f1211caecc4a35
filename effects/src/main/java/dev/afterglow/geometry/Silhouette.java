package dev.afterglow.geometry;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;

/**
 * The edges of a hull at which a face turned to a light meets a face turned away, and the shadow volume that they
 * bound. Made to be used again and again: it allocates only to grow.
 */
public final class Silhouette {
    private final ShadowHull hull;
    private final boolean[] lit;
    private final IntArray edges = new IntArray();

    public Silhouette(ShadowHull hull) {
        this.hull = hull;
        lit = new boolean[hull.facets().count()];
    }

    /** @param light in the mesh's own space */
    public Silhouette find(Vector3 light) {
        Facets facets = hull.facets();
        float[] planes = facets.planes;
        for (int facet = 0; facet < lit.length; facet++) {
            int at = Facets.PLANE_FLOATS * facet;
            lit[facet] = light.dot(planes[at], planes[at + 1], planes[at + 2]) + planes[at + 3] > 0;
        }
        int[] corners = hull.mesh().corners();
        edges.clear();
        for (int side : facets.creases) {
            int twin = hull.twin(side);
            boolean here = lit[facets.of[side / 3]];
            if (here != lit[facets.of[twin / 3]]) {
                edges.add(corners[here ? side : twin], corners[here ? twin : side]);
            }
        }
        return this;
    }

    public int edgeCount() {
        return edges.size / 2;
    }

    /** The point at end 0 or 1 of an edge, which runs as it does in its lit face. */
    public int point(int edge, int end) {
        return edges.get(2 * edge + end);
    }

    /**
     * Appends the volume's sides as triangles that face outward: a quad on each edge. Index {@code 2p} is point p, and
     * {@code 2p + 1} is that point at infinity.
     */
    public void sides(IntArray indices) {
        for (int i = 0; i < edges.size; i += 2) {
            int from = 2 * edges.get(i);
            int to = 2 * edges.get(i + 1);
            indices.add(to, from, from + 1);
            indices.add(to, from + 1, to + 1);
        }
    }

    /** Appends what closes the {@link #sides}: the lit faces where they are, and the others at infinity. */
    public void caps(IntArray indices) {
        int[] corners = hull.mesh().corners();
        int[] facetOf = hull.facets().of;
        for (int at = 0; at < corners.length; at += 3) {
            int far = lit[facetOf[at / 3]] ? 0 : 1;
            indices.add(2 * corners[at] + far, 2 * corners[at + 1] + far, 2 * corners[at + 2] + far);
        }
    }
}

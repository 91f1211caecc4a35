package dev.afterglow.geometry;

import java.util.Arrays;

/**
 * Finds which triangles of a welded mesh share an edge.
 *
 * <p>Each triangle has three <em>sides</em>, also known as half-edges. Side {@code s} belongs to triangle
 * {@code s / 3}, and runs from corner {@code s} of the mesh to the next corner of that triangle. Two sides are
 * <em>twins</em> if they join the same two points, in either direction, and no other side does.
 */
public final class Adjacency {
    /** Stands for the twin of a side that lies on an open or non-manifold edge. */
    public static final int NONE = -1;

    private final WeldedMesh mesh;
    private final int[] twins;
    private final int openEdges;
    private int nonManifoldEdges;

    /**
     * Matches all sides. This takes linear time, however many edges meet at one point.
     *
     * @param mesh the mesh, which is not copied
     */
    public Adjacency(WeldedMesh mesh) {
        this.mesh = mesh;
        twins = new int[mesh.corners().length];
        int[] heads = listByLowerPoint(mesh, twins);
        openEdges = match(mesh.corners(), heads, twins);
    }

    /**
     * Welds a mesh and then matches its sides, so that seams of textures and normals are not mistaken for open edges.
     *
     * @param mesh any triangles
     * @return the adjacency of the welded mesh
     */
    public static Adjacency of(MeshData mesh) {
        return new Adjacency(WeldedMesh.of(mesh));
    }

    /**
     * Steps around a triangle.
     *
     * @param side a side's number
     * @return the side that follows it in the same triangle
     */
    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    /** {@return the mesh whose sides are numbered here} */
    public WeldedMesh mesh() {
        return mesh;
    }

    /**
     * Crosses an edge.
     *
     * @param side a side's number
     * @return the other side on the same edge, or {@link #NONE}
     */
    public int twin(int side) {
        return twins[side];
    }

    /** {@return how many edges belong to only one triangle, which is 0 for a watertight mesh} */
    public int openEdges() {
        return openEdges;
    }

    /** {@return how many edges belong to three or more triangles, which is 0 for a manifold} */
    public int nonManifoldEdges() {
        return nonManifoldEdges;
    }

    /**
     * Builds, for each point, a linked list of the sides whose lower-numbered end it is, and returns the lists' heads.
     * The links are stored in the array of twins, which is not needed yet.
     */
    private static int[] listByLowerPoint(WeldedMesh mesh, int[] links) {
        int[] corners = mesh.corners();
        int[] heads = new int[mesh.pointCount()];
        Arrays.fill(heads, NONE);
        for (int first = 0; first < corners.length; first += 3) {
            int a = corners[first];
            int b = corners[first + 1];
            int c = corners[first + 2];
            list(first, Math.min(a, b), heads, links);
            list(first + 1, Math.min(b, c), heads, links);
            list(first + 2, Math.min(c, a), heads, links);
        }
        return heads;
    }

    private static void list(int side, int lower, int[] heads, int[] links) {
        links[side] = heads[lower];
        heads[lower] = side;
    }

    /**
     * Turns the lists' links into twins, and returns the number of open edges. Within one list, the higher-numbered point
     * identifies the edge, so a plain array can do the work of a hash table.
     */
    private int match(int[] corners, int[] heads, int[] links) {
        // For each higher-numbered point, this is the list in which it was last seen. The lists are taken from the last
        // one down, so that point's own head is no longer needed.
        int[] metIn = heads;
        // This is the first side that reached the point in that list. Its bits are flipped once it has found a twin.
        int[] met = new int[heads.length];
        int open = 0;
        for (int lower = heads.length - 1; lower >= 0; lower--) {
            int side = heads[lower];
            metIn[lower] = NONE;
            while (side != NONE) {
                int following = links[side];
                int upper = corners[side] != lower ? corners[side] : corners[next(side)];
                if (metIn[upper] != lower) {
                    metIn[upper] = lower;
                    met[upper] = side;
                    links[side] = NONE;
                    open++;
                } else if (met[upper] >= 0) {
                    int first = met[upper];
                    links[side] = first;
                    links[first] = side;
                    met[upper] = ~first;
                    open--;
                } else {
                    links[side] = NONE;
                    part(~met[upper]);
                }
                side = following;
            }
        }
        return open;
    }

    /** Separates a side from its twin, if it still has one, because another side has turned up on their edge. */
    private void part(int side) {
        if (twins[side] != NONE) {
            twins[twins[side]] = NONE;
            twins[side] = NONE;
            nonManifoldEdges++;
        }
    }

    /** @deprecated Renamed to {@link #nonManifoldEdges}. */
    @Deprecated
    public int crowdedEdges() {
        return nonManifoldEdges();
    }
}

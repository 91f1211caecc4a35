package dev.afterglow.geometry;

import java.util.Arrays;

/**
 * Which triangles of a welded mesh share an edge. Side {@code s} of a mesh runs from its corner {@code s} to the next
 * corner of the same triangle, {@code s / 3}. Two sides are twins if they, and no others, join the same two points;
 * whether they run the same way does not matter.
 */
public final class Adjacency {
    /** The twin of a side on an open or a crowded edge. */
    public static final int NONE = -1;

    private final WeldedMesh mesh;
    private final int[] twins;
    private int openEdges;
    private int crowdedEdges;

    /** Takes linear time, however many edges meet at one point. */
    public Adjacency(WeldedMesh mesh) {
        this.mesh = mesh;
        twins = new int[mesh.corners().length];
        int[] uppers = new int[twins.length];
        int[] latest = listByLowerPoint(uppers);
        // For each upper point: the chain in which it was last met, and the first side that met it there.
        int[] metIn = new int[latest.length];
        int[] met = new int[latest.length];
        Arrays.fill(metIn, NONE);
        for (int lower = 0; lower < latest.length; lower++) {
            match(lower, latest[lower], uppers, metIn, met);
        }
    }

    /** Welds the mesh first, so that texture and normal seams are not taken for open edges. */
    public static Adjacency of(MeshData mesh) {
        return new Adjacency(WeldedMesh.of(mesh));
    }

    /** The side that follows this one round its triangle. */
    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    public WeldedMesh mesh() {
        return mesh;
    }

    /** The other side on this side's edge, or {@link #NONE}. */
    public int twin(int side) {
        return twins[side];
    }

    /** How many edges belong to one triangle only: 0 for a watertight mesh. */
    public int openEdges() {
        return openEdges;
    }

    /** How many edges belong to three triangles or more: 0 for a manifold. */
    public int crowdedEdges() {
        return crowdedEdges;
    }

    /** Chains the sides whose lower end is the same point, and returns each chain's head. The links borrow twins. */
    private int[] listByLowerPoint(int[] uppers) {
        int[] corners = mesh.corners();
        int[] latest = new int[mesh.pointCount()];
        Arrays.fill(latest, NONE);
        for (int first = 0; first < corners.length; first += 3) {
            list(first, corners[first], corners[first + 1], latest, uppers);
            list(first + 1, corners[first + 1], corners[first + 2], latest, uppers);
            list(first + 2, corners[first + 2], corners[first], latest, uppers);
        }
        return latest;
    }

    private void list(int side, int from, int to, int[] latest, int[] uppers) {
        int lower = Math.min(from, to);
        uppers[side] = Math.max(from, to);
        twins[side] = latest[lower];
        latest[lower] = side;
    }

    /** Within one chain the upper point names the edge, so a plain array does the work of a hash table. */
    private void match(int lower, int first, int[] uppers, int[] metIn, int[] met) {
        int side = first;
        while (side != NONE) {
            int following = twins[side];
            int upper = uppers[side];
            int other = met[upper];
            twins[side] = NONE;
            if (metIn[upper] != lower) {
                metIn[upper] = lower;
                met[upper] = side;
                openEdges++;
            } else if (other != NONE && twins[other] == NONE) {
                twins[side] = other;
                twins[other] = side;
                openEdges--;
            } else if (other != NONE) {
                twins[twins[other]] = NONE;
                twins[other] = NONE;
                met[upper] = NONE;
                crowdedEdges++;
            }
            side = following;
        }
    }
}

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

    /** In place of a count of sides: the first of a pair has its twin, the second not yet. */
    private static final int ONE_TWIN_LEFT = -1;

    private final WeldedMesh mesh;
    private final int[] twins;
    private int openEdges;
    private int crowdedEdges;

    /** Takes linear time, however many edges meet at one point. */
    public Adjacency(WeldedMesh mesh) {
        this.mesh = mesh;
        twins = new int[mesh.corners().length];
        int[] latest = listByLowerPoint();
        int[] uses = new int[mesh.pointCount()];
        int[] pair = new int[mesh.pointCount()];
        for (int first : latest) {
            match(first, uses, pair);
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
    private int[] listByLowerPoint() {
        int[] corners = mesh.corners();
        int[] latest = new int[mesh.pointCount()];
        Arrays.fill(latest, NONE);
        for (int side = 0; side < corners.length; side++) {
            int lower = Math.min(corners[side], corners[next(side)]);
            twins[side] = latest[lower];
            latest[lower] = side;
        }
        return latest;
    }

    /**
     * Within one chain the upper point names the edge, so plain arrays do the work of a hash table: one walk counts
     * each edge's sides, a second hands out the twins and leaves the arrays zero again.
     */
    private void match(int first, int[] uses, int[] pair) {
        for (int side = first; side != NONE; side = twins[side]) {
            int upper = upperPoint(side);
            uses[upper]++;
            pair[upper] ^= side;
        }
        int side = first;
        while (side != NONE) {
            int following = twins[side];
            int upper = upperPoint(side);
            openEdges += uses[upper] == 1 ? 1 : 0;
            crowdedEdges += uses[upper] > 2 ? 1 : 0;
            if (uses[upper] == 2) {
                // The exclusive or of two sides, with one of them taken out again, is the other.
                twins[side] = pair[upper] ^ side;
                uses[upper] = ONE_TWIN_LEFT;
            } else {
                twins[side] = uses[upper] == ONE_TWIN_LEFT ? pair[upper] ^ side : NONE;
                uses[upper] = 0;
                pair[upper] = 0;
            }
            side = following;
        }
    }

    private int upperPoint(int side) {
        return Math.max(mesh.corners()[side], mesh.corners()[next(side)]);
    }
}

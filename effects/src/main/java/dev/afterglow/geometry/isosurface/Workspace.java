package dev.afterglow.geometry.isosurface;

/** The temporary arrays of one thread, which are kept from one update to the next. */
final class Workspace {
    /** A field is asked for many points at once: enough for vector loops, but few enough for the first-level cache. */
    static final int BATCH_BLOCKS = 16;

    static final int BATCH_POINTS = BATCH_BLOCKS * Block.POINTS;

    final InsidePoints inside = new InsidePoints();
    final Points points = new Points(BATCH_POINTS);
    final Points gradients = new Points(BATCH_POINTS);
    final float[] values = new float[BATCH_POINTS];

    /** For each crossed cell of the batch, where its corner 0 is among the points. */
    final int[] cellPoints = new int[BATCH_POINTS];

    /** The crossed cells of the batch that make a vertex in the current direction. */
    final int[] vertexCells = new int[BATCH_POINTS];

    /** For each edge of the current slab, the number of its vertex in the whole mesh. Uncrossed edges hold stale numbers. */
    int[] vertexOnEdge = new int[0];
}

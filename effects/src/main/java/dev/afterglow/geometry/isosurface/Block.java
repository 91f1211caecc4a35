package dev.afterglow.geometry.isosurface;

/**
 * A block of 4 by 4 by 4 cells that holds a part of the surface. Its points are numbered with x changing fastest, and z
 * slowest.
 */
final class Block {
    /** The number of cells along each side. */
    static final int SIZE = 4;

    static final int POINTS_PER_ROW = SIZE + 1;
    static final int POINTS_PER_PLANE = POINTS_PER_ROW * POINTS_PER_ROW;
    static final int POINTS = POINTS_PER_PLANE * POINTS_PER_ROW;

    /** The block's first cell in the grid. */
    int x;

    int y;
    int z;

    int indexCount;

    /** Where the block's indices start in the whole mesh. It is set once all blocks have been marched. */
    int firstIndex;

    /** Returns the number of a point, from its coordinates within the block. */
    static int point(int x, int y, int z) {
        return z * POINTS_PER_PLANE + y * POINTS_PER_ROW + x;
    }

    /** Returns which block along an axis holds a cell. */
    static int containing(int coordinate) {
        return coordinate / SIZE;
    }
}

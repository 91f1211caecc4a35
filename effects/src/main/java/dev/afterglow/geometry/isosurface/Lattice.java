package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.collision.BoundingBox;

/**
 * The points at which a field is sampled, and the numbers of the vertices between them.
 *
 * <p>Cells are grouped in blocks of 4 by 4 by 4. One int holds a bit for each cell of half a block, x fastest: a long
 * would hold the whole block, but JavaScript has no fast one. An edge belongs to the half in which it starts. A half
 * keeps, for each direction, which of its edges the surface crosses and the number of the first such vertex; counting
 * the bits below an edge then gives its vertex, with no table of all edges.
 */
final class Lattice {
    /** Cells along a block. */
    static final int BLOCK = 4;

    /** A block is cut across z into this many parts of 32 cells. */
    static final int HALVES = 2;

    /** Layers of cells in half a block. */
    static final int HALF_DEPTH = BLOCK / HALVES;

    /** Points along a block. */
    static final int SIDE = BLOCK + 1;

    static final int BLOCK_POINTS = SIDE * SIDE * SIDE;

    /** A cell or a point is packed into an int with this many bits an axis, x lowest. */
    static final int AXIS_BITS = 8;

    static final int MOST_CELLS = 1 << AXIS_BITS;

    private static final int DIRECTIONS = 8;

    /** Cells along each axis. */
    final int cells;

    /** Blocks along each axis. The last may reach beyond the grid. */
    final int blocks;

    /** The positions of the points along x, y and z. */
    final float[][] ticks;

    /** For each axis and each block along it, that coordinate of all the block's points. */
    private final float[][][] patterns;

    /** Two ints for each half and direction: its crossed edges, and their first vertex. */
    private final int[] crossed;

    /** For each cell of a half and each corner of it: how many slots on that corner's half is, and in five bits its bit there. */
    private final int[] hops = new int[Integer.SIZE * 8];

    Lattice(int cells) {
        this.cells = cells;
        blocks = (cells + BLOCK - 1) / BLOCK;
        ticks = new float[3][blocks * BLOCK + 1];
        patterns = new float[3][blocks][BLOCK_POINTS];
        crossed = new int[2 * blocks * blocks * blocks * HALVES * DIRECTIONS];
        for (int i = 0; i < hops.length; i++) {
            int x = (i >> 3 & 3) + (i & 1);
            int y = (i >> 5 & 3) + (i >> 1 & 1);
            int z = (i >> 7) + (i >> 2 & 1);
            hops[i] = slot(x, y, z, 0) << 5 | x & 3 | (y & 3) << 2 | (z & 1) << 4;
        }
    }

    static int pack(int x, int y, int z) {
        return x | y << AXIS_BITS | z << 2 * AXIS_BITS;
    }

    static int unpack(int packed, int axis) {
        return packed >> axis * AXIS_BITS & MOST_CELLS - 1;
    }

    void span(BoundingBox box) {
        span(0, box.min.x, box.max.x, 1);
        span(1, box.min.y, box.max.y, SIDE);
        span(2, box.min.z, box.max.z, SIDE * SIDE);
    }

    /** Appends all points of the block that starts at a packed cell, x fastest. */
    void addPoints(int block, Points to) {
        to.addAll(
                patterns[0][unpack(block, 0) / BLOCK],
                patterns[1][unpack(block, 1) / BLOCK],
                patterns[2][unpack(block, 2) / BLOCK]);
    }

    /** Whether the given number of cells from this one reach a wall of the grid. */
    boolean reachesWall(int cell, int length) {
        return cell == 0 || cell + length >= cells;
    }

    void setCrossed(int x, int y, int z, int direction, int edges, int first) {
        int slot = slot(x, y, z, direction);
        crossed[slot] = edges;
        crossed[slot + 1] = first;
    }

    /**
     * Numbers the vertices on some edges of a packed cell. Each edge is looked up once, though most are in several of
     * the cell's triangles.
     *
     * @param row of the cell's case in {@link CaseTable#edgeRows}
     * @param slabStarts for each slab, the number of its first vertex
     * @param out by edge
     */
    void vertices(int cell, int[] edgeRows, int row, int[] slabStarts, int[] out) {
        int x = cell & MOST_CELLS - 1;
        int y = cell >> AXIS_BITS & MOST_CELLS - 1;
        int z = cell >> 2 * AXIS_BITS & MOST_CELLS - 1;
        int half = slot(x, y, z, 0);
        int corners = (x & 3 | (y & 3) << 2 | (z & 1) << 4) << 3;
        for (int next = row + 1, last = row + edgeRows[row]; next <= last; next++) {
            int edge = edgeRows[next];
            int hop = hops[corners | edge >> 3];
            int slot = half + (hop >> 5) + 2 * (edge & 7);
            int below = crossed[slot] & ~(-1 << hop);
            out[edge] = slabStarts[(z + (edge >> 5)) >> 2] + crossed[slot + 1] + Integer.bitCount(below);
        }
    }

    private int slot(int x, int y, int z, int direction) {
        return 2 * ((((z >> 1) * blocks + (y >> 2)) * blocks + (x >> 2)) * DIRECTIONS + direction);
    }

    private void span(int axis, float from, float to, int stride) {
        float[] along = ticks[axis];
        for (int i = 0; i < along.length; i++) {
            along[i] = from + (to - from) * i / cells;
        }
        for (int point = 0; point < BLOCK_POINTS; point++) {
            int offset = point / stride % SIDE;
            for (int block = 0; block < blocks; block++) {
                patterns[axis][block][point] = along[block * BLOCK + offset];
            }
        }
    }
}

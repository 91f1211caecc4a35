package dev.afterglow.geometry.isosurface;

/**
 * Which points of a block are inside the surface. Each plane of 5 by 5 points is one number with a bit for each point,
 * so that one operation looks at 16 cells.
 */
final class InsidePoints {
    /** The points of a plane that are corner 0 of a cell, which are all but the last row and the last column. */
    private static final int CELLS = 0b00000_01111_01111_01111_01111;

    private static final int NEXT_ROW = Block.POINTS_PER_ROW;

    private final int[] planes = new int[Block.SIZE + 1];

    /** Classifies the block whose values start at {@code first}. */
    void set(float[] values, int first, float level) {
        for (int z = 0; z <= Block.SIZE; z++) {
            int plane = 0;
            for (int y = 0; y <= Block.SIZE; y++) {
                plane |= row(values, first + Block.point(0, y, z), level) << y * NEXT_ROW;
            }
            planes[z] = plane;
        }
    }

    /** Returns a bit for each cell of a layer that has corners on both sides. It is the bit of the cell's corner 0. */
    int crossedCells(int z) {
        int either = planes[z] | planes[z + 1];
        int both = planes[z] & planes[z + 1];
        either |= either >> 1;
        both &= both >> 1;
        int someInside = either | either >> NEXT_ROW;
        int allInside = both & both >> NEXT_ROW;
        return someInside & ~allInside & CELLS;
    }

    /** Returns the case of the cell whose corner 0 is this point of a plane. */
    int cellCase(int point, int z) {
        return faceBits(planes[z] >> point) | faceBits(planes[z + 1] >> point) << 4;
    }

    /** Returns the bits of the four corners of a plane's first cell. */
    private static int faceBits(int plane) {
        return plane & 0b11 | (plane >> NEXT_ROW & 0b11) << 2;
    }

    private static int row(float[] values, int first, float level) {
        return bit(values[first], level)
                | bit(values[first + 1], level) << 1
                | bit(values[first + 2], level) << 2
                | bit(values[first + 3], level) << 3
                | bit(values[first + 4], level) << 4;
    }

    private static int bit(float value, float level) {
        return value >= level ? 1 : 0;
    }
}

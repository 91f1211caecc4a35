package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/** What one layer of blocks across z holds of the surface. A slab is one task, whichever thread takes it. */
final class Slab {
    /** Where a cell's case is kept, above its packed position. */
    static final int CASE_SHIFT = 3 * Lattice.AXIS_BITS;

    /** With room for a usual slab and for the worst block on top, so that a surface that moves in allocates nothing. */
    final FloatArray vertices = new FloatArray(8192);

    /** The cells that the surface crosses, block by block. */
    final IntArray cells = new IntArray(512);

    /** Two ints for each block that has triangles: its first cell, packed, and its first index within the slab. */
    final IntArray blocks = new IntArray(128);

    private final int[] vertexOn = new int[64];

    int indexCount;
    int sampledBlocks;

    void clear() {
        vertices.clear();
        cells.clear();
        blocks.clear();
        indexCount = 0;
        sampledBlocks = 0;
    }

    /** Not with {@code ensureCapacity}, for whose sake TeaVM would make the caller resumable, and its loops slow. */
    void makeRoom(int floats, int cellCount) {
        if (vertices.size + floats > vertices.items.length) {
            vertices.items = Arrays.copyOf(vertices.items, 2 * (vertices.size + floats));
        }
        if (cells.size + cellCount > cells.items.length) {
            cells.items = Arrays.copyOf(cells.items, 2 * (cells.size + cellCount));
        }
    }

    /** @param firstVertex for each slab, the number of its first vertex in the whole mesh */
    void writeTriangles(Lattice lattice, CaseTable table, int[] firstVertex, int[] out, int from) {
        int[] crossedCells = cells.items;
        int[] rows = table.triangleRows;
        int[] on = vertexOn;
        int at = from;
        for (int i = 0, count = cells.size; i < count; i++) {
            int row = (crossedCells[i] >>> CASE_SHIFT) * CaseTable.ROW;
            lattice.vertices(crossedCells[i], table.edgeRows, row, firstVertex, on);
            for (int next = row + 1, last = row + rows[row]; next <= last; next++) {
                int edges = rows[next];
                out[at++] = on[edges & 0xff];
                out[at++] = on[edges >> 8 & 0xff];
                out[at++] = on[edges >> 16];
            }
        }
    }
}

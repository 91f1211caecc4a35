package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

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

    /** @param firstVertex for each slab, the number of its first vertex in the whole mesh */
    void writeTriangles(Lattice lattice, CaseTable table, int[] firstVertex, int[] out, int from) {
        int at = from;
        for (int i = 0; i < cells.size; i++) {
            int cell = cells.items[i];
            int corners = cell >>> CASE_SHIFT;
            // Each edge is looked up once, though most are in several of the cell's triangles.
            for (int edge : table.edges(corners)) {
                int start = CaseTable.start(edge);
                int point = cell + Lattice.pack(start & 1, start >> 1 & 1, start >> 2);
                vertexOn[edge] = lattice.vertex(point, CaseTable.direction(edge), firstVertex);
            }
            for (int edge : table.triangles(corners)) {
                out[at++] = vertexOn[edge];
            }
        }
    }
}

package dev.afterglow.geometry.isosurface;

import static dev.afterglow.geometry.isosurface.Lattice.BLOCK;
import static dev.afterglow.geometry.isosurface.Lattice.BLOCK_POINTS;
import static dev.afterglow.geometry.isosurface.Lattice.HALF_DEPTH;
import static dev.afterglow.geometry.isosurface.Lattice.HALVES;
import static dev.afterglow.geometry.isosurface.Lattice.SIDE;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/** One thread's means of finding the vertices and the crossed cells of a slab. */
final class SlabScanner {
    /** Long enough for vector loops, and short enough to stay in the first-level cache. */
    private static final int BATCH_BLOCKS = 16;

    private static final int BATCH_POINTS = BATCH_BLOCKS * BLOCK_POINTS;

    private static final int CORNERS = 8;

    /** One for each cell and each other corner of it. */
    private static final int MOST_BLOCK_VERTICES = BLOCK * BLOCK * BLOCK * (CORNERS - 1);

    /** The share of an edge that a vertex keeps from both ends, so that no triangle shrinks to a point. */
    private static final float END_GAP = 1e-3f;

    private final Points points = new Points(BATCH_POINTS);
    private final Points gradients = new Points(BATCH_POINTS);
    private final float[] values = new float[BATCH_POINTS];
    private final IntArray candidates = new IntArray();
    private final Vector3 min = new Vector3();
    private final Vector3 max = new Vector3();

    /** For each layer of the current block's points, those inside: five rows of four bits, less the last column. */
    private final int[] nearColumns = new int[SIDE];

    /** The same, less the first column. */
    private final int[] farColumns = new int[SIDE];

    /** For each corner of a cell, the cells of the current half block in which that corner is inside. */
    private final int[] inside = new int[CORNERS];

    void scan(ScalarField field, float level, Lattice lattice, CaseTable table, int layer, Slab slab) {
        slab.clear();
        candidates.clear();
        search(field, level, lattice, 0, 0, layer * BLOCK, MathUtils.nextPowerOfTwo(lattice.blocks) * BLOCK);
        slab.sampledBlocks = candidates.size;
        for (int first = 0; first < candidates.size; first += BATCH_BLOCKS) {
            int count = Math.min(BATCH_BLOCKS, candidates.size - first);
            points.count = 0;
            for (int i = 0; i < count; i++) {
                lattice.addPoints(candidates.items[first + i], points);
            }
            field.values(points, values);
            for (int i = 0; i < count; i++) {
                slab.makeRoom(MOST_BLOCK_VERTICES * Isosurface.STRIDE, BLOCK * BLOCK * BLOCK);
                march(field, level, lattice, table, candidates.items[first + i], i * BLOCK_POINTS, slab);
            }
        }
        addNormals(field, slab.vertices);
    }

    /** Quarters a square of the slab until its bounds exclude the level or it is one block. */
    private void search(ScalarField field, float level, Lattice lattice, int x, int y, int z, int size) {
        int end = lattice.blocks * BLOCK;
        if (x >= end || y >= end) {
            return;
        }
        float[][] ticks = lattice.ticks;
        min.set(ticks[0][x], ticks[1][y], ticks[2][z]);
        max.set(ticks[0][Math.min(x + size, end)], ticks[1][Math.min(y + size, end)], ticks[2][z + BLOCK]);
        if (field.upperBound(min, max) < level) {
            return;
        }
        boolean atWall = lattice.reachesWall(x, size) || lattice.reachesWall(y, size) || lattice.reachesWall(z, BLOCK);
        if (!atWall && field.lowerBound(min, max) >= level) {
            return;
        }
        if (size == BLOCK) {
            candidates.add(Lattice.pack(x, y, z));
            return;
        }
        int half = size / 2;
        for (int quarter = 0; quarter < 4; quarter++) {
            search(field, level, lattice, x + (quarter & 1) * half, y + (quarter >> 1) * half, z, half);
        }
    }

    /** @param at where the block's points and values start in the batch */
    private void march(ScalarField field, float level, Lattice lattice, CaseTable table, int block, int at, Slab slab) {
        int x = Lattice.unpack(block, 0);
        int y = Lattice.unpack(block, 1);
        int z = Lattice.unpack(block, 2);
        if (lattice.reachesWall(x, BLOCK) || lattice.reachesWall(y, BLOCK) || lattice.reachesWall(z, BLOCK)) {
            closeAtWalls(level, lattice.cells, x, y, z, at);
        }
        classifyPoints(level, at);
        int firstIndex = slab.indexCount;
        for (int half = 0; half < HALVES; half++) {
            int layer = half * HALF_DEPTH;
            int crossedCells = classifyCells(layer);
            if (crossedCells == 0) {
                continue;
            }
            for (int direction : table.directions()) {
                int edges = inside[0] ^ inside[direction];
                lattice.setCrossed(x, y, z + layer, direction, edges, slab.vertices.size / Isosurface.STRIDE);
                addVertices(field, level, at + layer * SIDE * SIDE, direction, edges, slab.vertices);
            }
            addCells(table, Lattice.pack(x, y, z + layer), crossedCells, slab);
        }
        if (slab.indexCount > firstIndex) {
            slab.blocks.add(block, firstIndex);
        }
    }

    private void addCells(CaseTable table, int firstCell, int crossedCells, Slab slab) {
        int[] out = slab.cells.items;
        int end = slab.cells.size;
        for (int left = crossedCells; left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            int corners = 0;
            for (int corner = 0; corner < CORNERS; corner++) {
                corners |= (inside[corner] >>> bit & 1) << corner;
            }
            out[end++] = firstCell + Lattice.pack(bit & 3, bit >> 2 & 3, bit >> 4) | corners << Slab.CASE_SHIFT;
            slab.indexCount += 3 * table.triangleRows[corners * CaseTable.ROW];
        }
        slab.cells.size = end;
    }

    /** Points on the grid's walls count as outside, so that even a surface that runs into them is closed. */
    private void closeAtWalls(float level, int cells, int x, int y, int z, int at) {
        float outside = Math.nextDown(level);
        int point = at;
        for (int k = z; k <= z + BLOCK; k++) {
            for (int j = y; j <= y + BLOCK; j++) {
                for (int i = x; i <= x + BLOCK; i++, point++) {
                    if (values[point] > outside && (i * j * k == 0 || i >= cells || j >= cells || k >= cells)) {
                        values[point] = outside;
                    }
                }
            }
        }
    }

    /** Fills {@link #nearColumns} and {@link #farColumns}. */
    private void classifyPoints(float level, int at) {
        int point = at;
        for (int k = 0; k < SIDE; k++) {
            int near = 0;
            int far = 0;

            for (int j = 0; j < SIDE; j++, point += SIDE) {
                int row = bit(point, level)
                        | bit(point + 1, level) << 1
                        | bit(point + 2, level) << 2
                        | bit(point + 3, level) << 3
                        | bit(point + 4, level) << 4;
                near |= (row & 15) << BLOCK * j;
                far |= (row >> 1) << BLOCK * j;
            }
            nearColumns[k] = near;
            farColumns[k] = far;
        }
    }

    /** Fills {@link #inside} for two layers of cells, and returns those that have corners on both sides. */
    private int classifyCells(int layer) {
        int crossed = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            int[] columns = (corner & 1) == 0 ? nearColumns : farColumns;
            int skippedBits = (corner >> 1 & 1) * BLOCK;
            int k = layer + (corner >> 2);
            inside[corner] = columns[k] >> skippedBits & 0xffff | columns[k + 1] >> skippedBits << 16;
            crossed |= inside[corner] ^ inside[0];
        }
        return crossed;
    }

    /** 1 for a point inside, from the sign of a difference: near a surface a branch would be mispredicted. */
    private int bit(int point, float level) {
        return ~Float.floatToRawIntBits(values[point] - level) >>> 31;
    }

    /** Until {@link #addNormals} a vertex's normal is its edge's way out, which stands in where the field is flat. */
    private void addVertices(ScalarField field, float level, int at, int direction, int edges, FloatArray vertices) {
        int step = (direction & 1) + (direction >> 1 & 1) * SIDE + (direction >> 2) * SIDE * SIDE;
        float[] out = vertices.items;
        int end = vertices.size;
        for (int left = edges; left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            int start = at + (bit & 3) + (bit >> 2 & 3) * SIDE + (bit >> 4) * SIDE * SIDE;
            int outer = start + (inside[0] >>> bit & 1) * step;
            int inner = 2 * start + step - outer;
            float share = field.crossing(values[outer], values[inner], level);
            share = share < END_GAP ? END_GAP : share > 1 - END_GAP ? 1 - END_GAP : share;
            float dx = points.x[outer] - points.x[inner];
            float dy = points.y[outer] - points.y[inner];
            float dz = points.z[outer] - points.z[inner];
            out[end++] = points.x[outer] - share * dx;
            out[end++] = points.y[outer] - share * dy;
            out[end++] = points.z[outer] - share * dz;
            out[end++] = dx;
            out[end++] = dy;
            out[end++] = dz;
        }
        vertices.size = end;
    }

    private void addNormals(ScalarField field, FloatArray vertices) {
        float[] data = vertices.items;
        for (int first = 0; first < vertices.size; first += BATCH_POINTS * Isosurface.STRIDE) {
            int end = Math.min(vertices.size, first + BATCH_POINTS * Isosurface.STRIDE);
            points.count = 0;
            for (int at = first; at < end; at += Isosurface.STRIDE) {
                points.add(data[at], data[at + 1], data[at + 2]);
            }
            field.gradients(points, gradients, values);
            for (int i = 0, at = first + Isosurface.NORMAL; i < points.count; i++, at += Isosurface.STRIDE) {
                if (!putUnit(-gradients.x[i], -gradients.y[i], -gradients.z[i], data, at)) {
                    putUnit(data[at], data[at + 1], data[at + 2], data, at);
                }
            }
        }
    }

    private static boolean putUnit(float x, float y, float z, float[] out, int at) {
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        if (!(length > 0 && length < Float.POSITIVE_INFINITY)) {
            return false;
        }
        float scale = 1 / length;
        out[at] = x * scale;
        out[at + 1] = y * scale;
        out[at + 2] = z * scale;
        return true;
    }
}

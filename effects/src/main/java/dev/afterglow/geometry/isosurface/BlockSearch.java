package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.IntArray;

/**
 * Skips empty space, so that the work follows the surface's area instead of the grid's volume.
 *
 * <p>If the field's bounds show that a region lies wholly outside or wholly inside the surface, none of its cells needs
 * sampling. The search starts with whole slabs, and cuts each square that it cannot rule out into four, as a quadtree
 * does, until single blocks remain. It takes all squares of one size together, so that the field gets large batches.
 */
final class BlockSearch {
    private static final int BATCH = Workspace.BATCH_POINTS;

    /** A square is given by the x, y and z of its first cell. It is one block deep. */
    private static final int STRIDE = 3;

    private final IntArray candidates = new IntArray();
    private final IntArray kept = new IntArray();

    private final Points min = new Points(BATCH);
    private final Points max = new Points(BATCH);
    private final float[] lower = new float[BATCH];
    private final float[] upper = new float[BATCH];
    private final float[] scratch = new float[BATCH];

    /** Empties the slabs, and gives each the blocks that the surface may cross. Returns how many there are in all. */
    int search(ScalarField field, float level, Grid grid, Slab[] slabs) {
        candidates.clear();
        for (int layer = 0; layer < grid.blocks; layer++) {
            slabs[layer].clear();
            candidates.add(0, 0, slabs[layer].z);
        }
        int size = MathUtils.nextPowerOfTwo(grid.blocks) * Block.SIZE;
        sift(field, level, grid, size);
        while (size > Block.SIZE) {
            size /= 2;
            quarter(grid, size);
            sift(field, level, grid, size);
        }
        for (int i = 0; i < kept.size; i += STRIDE) {
            Slab slab = slabs[Block.containing(kept.items[i + 2])];
            slab.sampledX.add(kept.items[i]);
            slab.sampledY.add(kept.items[i + 1]);
        }
        return kept.size / STRIDE;
    }

    /** Makes the quarters of the kept squares the new candidates, except those that lie beyond the grid. */
    private void quarter(Grid grid, int quarterSize) {
        candidates.clear();
        for (int i = 0; i < kept.size; i += STRIDE) {
            for (int quarter = 0; quarter < 4; quarter++) {
                int x = kept.items[i] + quarterSize * (quarter & 1);
                int y = kept.items[i + 1] + quarterSize * (quarter >> 1);
                if (x < grid.cells && y < grid.cells) {
                    candidates.add(x, y, kept.items[i + 2]);
                }
            }
        }
    }

    /** Keeps those candidates that the field's bounds cannot rule out. */
    private void sift(ScalarField field, float level, Grid grid, int size) {
        kept.clear();
        int[] squares = candidates.items;
        for (int first = 0; first < candidates.size; first += BATCH * STRIDE) {
            setBoxes(grid, size, first, Math.min(first + BATCH * STRIDE, candidates.size));
            field.bounds(min, max, lower, upper, scratch);
            for (int i = 0; i < min.count; i++) {
                int x = squares[first + i * STRIDE];
                int y = squares[first + i * STRIDE + 1];
                int z = squares[first + i * STRIDE + 2];
                boolean whollyOutside = upper[i] < level;
                // The mesh is closed along the walls, so there even a region that is wholly inside holds triangles.
                boolean whollyInside = lower[i] >= level && !grid.touchesWall(x, y, z, size);
                if (!whollyOutside && !whollyInside) {
                    kept.add(x, y, z);
                }
            }
        }
    }

    /** Puts the opposite corners of a range of the candidates into the batch. */
    private void setBoxes(Grid grid, int size, int from, int to) {
        int[] squares = candidates.items;
        int lastPoint = grid.blocks * Block.SIZE;
        min.count = 0;
        max.count = 0;
        for (int i = from; i < to; i += STRIDE) {
            int x = squares[i];
            int y = squares[i + 1];
            int z = squares[i + 2];
            grid.addPoint(x, y, z, min);
            grid.addPoint(Math.min(x + size, lastPoint), Math.min(y + size, lastPoint), z + Block.SIZE, max);
        }
    }
}

package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Meshes the level set of a field, again and again: closed, with shared vertices, and with normals from the field's
 * gradient. Only blocks of cells whose bounds include the level are sampled. The mesh is the same for any number of
 * threads, and nothing is allocated once the arrays have grown to fit.
 */
public final class Isosurface implements Disposable {
    /** Floats a vertex: position and normal. */
    public static final int STRIDE = 6;

    public static final int NORMAL = 3;

    private final ThreadPool pool;
    private final SlabScanner[] scanners;
    private final ThreadPool.Job scan = this::scan;
    private final ThreadPool.Job assemble = this::assemble;
    private final FloatArray vertices = new FloatArray();
    private final IntArray indices = new IntArray();
    private final IntArray blocks = new IntArray();
    private final Slab[] slabs = new Slab[Lattice.MOST_CELLS / Lattice.BLOCK];
    private final int[] firstVertex = new int[slabs.length];
    private final int[] firstIndex = new int[slabs.length];

    private Lattice lattice = new Lattice(2);
    private ScalarField field = new Metaballs();
    private CaseTable table = Marching.CUBES.table;
    private float level;
    private int sampledBlocks;

    /** Uses all cores. */
    public Isosurface() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** @param threads the caller's included; the others live until {@link #dispose} */
    public Isosurface(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads);
        }
        scanners = new SlabScanner[Math.min(threads, slabs.length)];
        Arrays.setAll(scanners, i -> new SlabScanner());
        Arrays.setAll(slabs, i -> new Slab());
        pool = new ThreadPool(scanners.length);
    }

    /**
     * Replaces the mesh. Where the inside reaches the box, the mesh is closed along the wall.
     *
     * @param resolution cells along each side of the box, from 2 to 256
     */
    public Isosurface update(ScalarField source, float isoLevel, BoundingBox box, int resolution, Marching method) {
        if (resolution < 2 || resolution > Lattice.MOST_CELLS) {
            throw new IllegalArgumentException(
                    "The resolution must be from 2 to " + Lattice.MOST_CELLS + ", not " + resolution);
        }
        if (!box.isValid() || !Float.isFinite(isoLevel + box.getWidth() + box.getHeight() + box.getDepth())) {
            throw new IllegalArgumentException("The level " + isoLevel + " and the box " + box + " must be finite");
        }
        if (lattice.cells != resolution) {
            lattice = new Lattice(resolution);
        }
        lattice.span(box);
        field = source;
        level = isoLevel;
        table = method.table;
        pool.run(lattice.blocks, scan);
        placeSlabs();
        pool.run(lattice.blocks, assemble);
        return this;
    }

    /** {@link #STRIDE} floats a vertex. Shared, longer than needed, and good until the next update. */
    public float[] vertices() {
        return vertices.items;
    }

    public int vertexCount() {
        return vertices.size / STRIDE;
    }

    /** Triangles, counter-clockwise seen from outside, block after block. Shared like {@link #vertices}. */
    public int[] indices() {
        return indices.items;
    }

    public int indexCount() {
        return indices.size;
    }

    /** The number of blocks that hold triangles. */
    public int blockCount() {
        return blocks.size / 2;
    }

    /** Where a block's triangles start among the indices; for {@link #blockCount}, where the last block's end. */
    public int blockStart(int block) {
        return block == blockCount() ? indices.size : blocks.items[2 * block + 1];
    }

    public void blockBounds(int block, Vector3 min, Vector3 max) {
        int cell = blocks.get(2 * block);
        min.set(tick(cell, 0, 0), tick(cell, 1, 0), tick(cell, 2, 0));
        max.set(tick(cell, 0, Lattice.BLOCK), tick(cell, 1, Lattice.BLOCK), tick(cell, 2, Lattice.BLOCK));
    }

    /** The share of the grid's blocks that the bounds could not rule out. */
    public float sampledShare() {
        return (float) sampledBlocks / (lattice.blocks * lattice.blocks * lattice.blocks);
    }

    /** Ends the threads. */
    @Override
    public void dispose() {
        pool.dispose();
    }

    private float tick(int cell, int axis, int further) {
        return lattice.ticks[axis][Math.min(Lattice.unpack(cell, axis) + further, lattice.cells)];
    }

    private void scan(int layer, int worker) {
        scanners[worker].scan(field, level, lattice, table, layer, slabs[layer]);
    }

    /** Slabs follow one another in the order of space, not of their threads' finishing. */
    private void placeSlabs() {
        int floats = 0;
        int indexCount = 0;
        sampledBlocks = 0;
        blocks.clear();
        for (int layer = 0; layer < lattice.blocks; layer++) {
            Slab slab = slabs[layer];
            firstVertex[layer] = floats / STRIDE;
            firstIndex[layer] = indexCount;
            for (int i = 0; i < slab.blocks.size; i += 2) {
                blocks.add(slab.blocks.items[i], indexCount + slab.blocks.items[i + 1]);
            }
            floats += slab.vertices.size;
            indexCount += slab.indexCount;
            sampledBlocks += slab.sampledBlocks;
        }
        // With room to spare, so that a swelling surface does not allocate every frame.
        if (floats > vertices.items.length) {
            vertices.items = new float[floats + floats / 2];
        }
        if (indexCount > indices.items.length) {
            indices.items = new int[indexCount + indexCount / 2];
        }
        vertices.size = floats;
        indices.size = indexCount;
    }

    private void assemble(int layer, int worker) {
        Slab slab = slabs[layer];
        System.arraycopy(slab.vertices.items, 0, vertices.items, firstVertex[layer] * STRIDE, slab.vertices.size);
        slab.writeTriangles(lattice, table, firstVertex, indices.items, firstIndex[layer]);
    }
}

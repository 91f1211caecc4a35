package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A triangle mesh of the surface on which a field has a given value. It is meant to be rebuilt in every frame.
 *
 * <pre>{@code
 * Metaballs drops = new Metaballs().add(0, 0, 0, 1).add(1.5f, 0, 0, 0.5f);
 * Isosurface surface = new Isosurface();
 * surface.update(drops, 1, drops.enclose(1, new BoundingBox()), 64, Marching.CUBES);
 * }</pre>
 *
 * <p>The mesh is closed, its triangles share their vertices, and its normals come from the field's gradient. The grid
 * is divided into blocks of 4 by 4 by 4 cells, and a block is sampled only if the field's bounds on it include the
 * level. The mesh is the same for any number of threads. Its arrays are reused, so once they have grown to fit, an
 * update allocates only a few small objects for each thread. An instance must be used by one thread at a time.
 *
 * <p>The method is that of W. E. Lorensen and H. E. Cline, "Marching Cubes: A High Resolution 3D Surface Construction
 * Algorithm", SIGGRAPH 1987.
 */
public final class Isosurface implements Disposable {
    /** The number of floats in a vertex: three for its position, and then three for its normal. */
    public static final int STRIDE = 6;

    /** Where the normal starts among a vertex's floats. */
    public static final int NORMAL = 3;

    private final Workers workers;
    private final BlockSearch search = new BlockSearch();
    private final Slab[] slabs = new Slab[Grid.MOST_CELLS / Block.SIZE];

    /** The blocks that hold triangles, in the order of the mesh. */
    private final List<Block> blocks = new ArrayList<>();

    private Grid grid = new Grid(2);
    private CaseTable table = Marching.CUBES.table();
    private EdgeNumbers edges = new EdgeNumbers(grid, table);
    private float[] vertices = new float[0];
    private int[] indices = new int[0];
    private int vertexCount;
    private int indexCount;
    private int sampledBlocks;

    /** Creates an empty mesh whose updates may use every processor. */
    public Isosurface() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Creates an empty mesh whose updates use a limited number of threads.
     *
     * @param threads the most threads that work on an update at once. The calling thread counts as one, and the others
     *     are borrowed from the JDK's common {@code ForkJoinPool}
     * @throws IllegalArgumentException if {@code threads} is less than 1
     */
    public Isosurface(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads);
        }
        workers = new Workers(Math.min(threads, slabs.length));
        Arrays.setAll(slabs, layer -> new Slab(layer * Block.SIZE));
    }

    /**
     * Replaces the mesh. Where the inside of the surface reaches the box, the mesh is closed along the box's wall.
     *
     * @param source the field, which must not change during the call. Whatever it throws is passed on to the caller
     * @param isoLevel the field's value on the surface. Points with this value or a greater one are inside
     * @param box the region to mesh
     * @param resolution the number of cells along each side of the box, from 2 to 256
     * @param method how each cell is cut into triangles
     * @return this mesh
     * @throws IllegalArgumentException if the resolution is out of range, the box is not valid, or the level or the box
     *     is not finite
     */
    public Isosurface update(ScalarField source, float isoLevel, BoundingBox box, int resolution, Marching method) {
        if (resolution < 2 || resolution > Grid.MOST_CELLS) {
            throw new IllegalArgumentException(
                    "The resolution must be from 2 to " + Grid.MOST_CELLS + ", not " + resolution);
        }
        if (!box.isValid() || !Float.isFinite(isoLevel + box.getWidth() + box.getHeight() + box.getDepth())) {
            throw new IllegalArgumentException("The level " + isoLevel + " and the box " + box + " must be finite");
        }
        if (grid.cells != resolution || table != method.table()) {
            grid = new Grid(resolution);
            table = method.table();
            edges = new EdgeNumbers(grid, table);
        }
        workers.reserve(edges.count);
        grid.span(box);
        sampledBlocks = search.search(source, isoLevel, grid, slabs);
        MarchingCubes cubes = new MarchingCubes(source, isoLevel, grid, table, edges);
        workers.run(grid.blocks, (layer, work) -> cubes.findVertices(slabs[layer], work));
        placeBlocks();
        workers.run(grid.blocks, (layer, work) -> writeSlab(layer, cubes, work));
        return this;
    }

    /**
     * Returns the vertices, with {@link #STRIDE} floats each. Normals have unit length and point outwards.
     *
     * @return the mesh's own array, which may be longer than needed, and which the next update overwrites or replaces
     */
    public float[] vertices() {
        return vertices;
    }

    /**
     * Returns how many of the {@link #vertices} are in use.
     *
     * @return the number of vertices, not of floats
     */
    public int vertexCount() {
        return vertexCount;
    }

    /**
     * Returns the triangles, block after block. Each is three vertex numbers, counter-clockwise as seen from outside.
     *
     * @return the mesh's own array, which may be longer than needed, and which the next update overwrites or replaces
     */
    public int[] indices() {
        return indices;
    }

    /**
     * Returns how many of the {@link #indices} are in use.
     *
     * @return three times the number of triangles
     */
    public int indexCount() {
        return indexCount;
    }

    /**
     * Returns how many blocks hold triangles. With {@link #blockStart} and {@link #blockBounds}, a renderer can cull the
     * mesh block by block.
     *
     * @return the number of blocks
     */
    public int blockCount() {
        return blocks.size();
    }

    /**
     * Returns where a block's triangles start among the {@link #indices}. They end where the next block's start.
     *
     * @param block from 0 to {@link #blockCount}, inclusive. The last of these gives the end of the last block
     * @return a position in the array of indices
     * @throws IndexOutOfBoundsException if there is no such block
     */
    public int blockStart(int block) {
        return block == blockCount() ? indexCount : blocks.get(block).firstIndex;
    }

    /**
     * Gives the box that contains a block's triangles.
     *
     * @param block from 0 to one less than {@link #blockCount}
     * @param min receives the corner with the least coordinates
     * @param max receives the corner with the greatest coordinates
     * @throws IndexOutOfBoundsException if there is no such block
     */
    public void blockBounds(int block, Vector3 min, Vector3 max) {
        Block found = blocks.get(block);
        grid.position(found.x, found.y, found.z, min);
        grid.position(blockEnd(found.x), blockEnd(found.y), blockEnd(found.z), max);
    }

    /**
     * Returns how much of the grid the last update had to sample, because the field's bounds could not rule it out.
     *
     * @return a share of the grid's blocks, from 0 to 1
     */
    public float sampledShare() {
        return (float) sampledBlocks / (grid.blocks * grid.blocks * grid.blocks);
    }

    /** Does nothing, because the mesh owns no threads and no native memory. */
    @Override
    public void dispose() {}

    private int blockEnd(int firstCell) {
        return Math.min(firstCell + Block.SIZE, grid.cells);
    }

    /** Gives each block its place in the mesh. The order is that of the slabs, whichever thread finished first. */
    private void placeBlocks() {
        blocks.clear();
        vertexCount = 0;
        indexCount = 0;

        for (int layer = 0; layer < grid.blocks; layer++) {
            Slab slab = slabs[layer];

            slab.firstVertex = vertexCount;
            slab.firstIndex = indexCount;
            vertexCount += slab.vertexEdges.size;
            for (int i = 0; i < slab.blockCount(); i++) {
                Block block = slab.block(i);

                block.firstIndex = indexCount;

                indexCount += block.indexCount;
                blocks.add(block);
            }
        }
        // New arrays get room to spare, so that a swelling surface does not need new ones in every frame.
        if (vertexCount * STRIDE > vertices.length) {
            vertices = new float[(vertexCount + vertexCount / 2) * STRIDE];
        }
        if (indexCount > indices.length) {
            indices = new int[indexCount + indexCount / 2];
        }
    }

    /** Copies a slab's vertices into the mesh, and adds its triangles. */
    private void writeSlab(int layer, MarchingCubes cubes, Workspace work) {
        Slab slab = slabs[layer];
        System.arraycopy(slab.vertices.items, 0, vertices, slab.firstVertex * STRIDE, slab.vertices.size);
        cubes.lookUpTriangles(slab, layer + 1 < grid.blocks ? slabs[layer + 1] : null, indices, work);
    }
}

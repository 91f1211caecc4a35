package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/** One layer of blocks across z, and its part of the surface. A slab is the unit of work that a thread takes. */
final class Slab {
    /** How many blocks are added when the spare ones run out. */
    private static final int GROWTH = 16;

    /** The z of the slab's first cells. */
    final int z;

    /** The first cells of the blocks that must be sampled. No surface may turn up in some of them. */
    final IntArray sampledX = new IntArray();

    final IntArray sampledY = new IntArray();

    /** The cells that the surface crosses, block after block, by their {@link EdgeNumbers numbers}. */
    final IntArray cells = new IntArray();

    /** The case of each of those cells. */
    final IntArray cases = new IntArray();

    /** The vertices, with {@link Isosurface#STRIDE} floats each. */
    final FloatArray vertices = new FloatArray();

    /** The number of the edge on which each vertex lies. */
    final IntArray vertexEdges = new IntArray();

    /** Where the slab's vertices and indices start in the whole mesh. They are set once all slabs have been marched. */
    int firstVertex;

    int firstIndex;

    /** The first {@link #blockCount} hold a part of the surface. The others wait to be used again. */
    private Block[] blocks = new Block[0];

    private int blockCount;

    Slab(int z) {
        this.z = z;
    }

    void clear() {
        sampledX.clear();
        sampledY.clear();
        cells.clear();
        cases.clear();
        vertices.clear();
        vertexEdges.clear();
        blockCount = 0;
    }

    /** Records a block that holds triangles. */
    void addBlock(int x, int y, int indexCount) {
        if (blockCount == blocks.length) {
            blocks = Arrays.copyOf(blocks, blockCount + GROWTH);
            for (int i = blockCount; i < blocks.length; i++) {
                blocks[i] = new Block();
            }
        }
        Block block = blocks[blockCount++];
        block.x = x;
        block.y = y;
        block.z = z;
        block.indexCount = indexCount;
    }

    int blockCount() {
        return blockCount;
    }

    Block block(int index) {
        return blocks[index];
    }
}

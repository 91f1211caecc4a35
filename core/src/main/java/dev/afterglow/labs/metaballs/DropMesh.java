package dev.afterglow.labs.metaballs;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.effects.mirror.MirrorCamera;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;
import java.util.function.IntUnaryOperator;

/** An isosurface on the GPU, in clusters, so that a small mirror draws only the few triangles that it can show. */
final class DropMesh {
    /** A cluster ends before its box's diagonal would pass this, in world units. */
    private static final float CLUSTER_SIZE = 1.1f;

    private final GpuMesh mesh;
    private final RoundedMesh rounded = new RoundedMesh();

    /** The bounding sphere of each cluster, as x, y, z and radius. */
    private final FloatArray spheres = new FloatArray(2048);

    /** Where each cluster's indices start, and where the last one's end. */
    private final IntArray starts = new IntArray(512);

    /** The start and the end of each run of indices in view. */
    private final IntArray ranges = new IntArray(256);

    private final BoundingBox block = new BoundingBox();
    private final BoundingBox cluster = new BoundingBox();

    DropMesh(Gpu gpu) {
        mesh = gpu.mesh(GL20.GL_TRIANGLES, 3, 3);
    }

    /** Uploads the triangles just as marching cubes made them. */
    void set(Isosurface surface) {
        mesh.setVertices(surface.vertices(), surface.vertexCount()).setIndices(surface.indices(), surface.indexCount());
        gather(surface, surface::blockStart, surface.indexCount());
    }

    /** Uploads the triangles, with finer ones along the outlines that are seen from this point. */
    void set(Isosurface surface, Metaballs drops, Vector3 eye) {
        rounded.set(surface, drops, eye);
        mesh.setVertices(rounded.vertices.items, rounded.vertices.size / Isosurface.STRIDE)
                .setIndices(rounded.indices.items, rounded.indices.size);
        gather(surface, rounded.blockStarts::get, rounded.indices.size);
    }

    /** Groups consecutive blocks into clusters, and finds the bounding sphere of each. */
    private void gather(Isosurface surface, IntUnaryOperator blockStart, int indexCount) {
        spheres.clear();
        starts.clear();
        int next = 0;
        while (next < surface.blockCount()) {
            starts.add(blockStart.applyAsInt(next));
            surface.blockBounds(next, cluster.min, cluster.max);
            next++;
            while (next < surface.blockCount() && takeIn(surface, next)) {
                next++;
            }
            Vector3 centre = block.min.set(cluster.min).lerp(cluster.max, 0.5f);
            spheres.add(centre.x, centre.y, centre.z, centre.dst(cluster.max));
        }
        starts.add(indexCount);
    }

    /** Chooses what {@link #draw} draws, and returns whether that is anything. */
    boolean cull(Camera camera) {
        ranges.clear();
        if (!(camera instanceof MirrorCamera mirror)) {
            ranges.add(0, starts.peek());
            return true;
        }
        float[] s = spheres.items;
        int[] start = starts.items;
        boolean inRange = false;
        for (int i = 0; i < starts.size - 1; i++) {
            boolean seen = mirror.sees(s[4 * i], s[4 * i + 1], s[4 * i + 2], s[4 * i + 3]);
            // A range starts at the first cluster that is seen, and ends at the first that is not.
            if (seen != inRange) {
                ranges.add(start[i]);
                inRange = seen;
            }
        }
        if (inRange) {
            ranges.add(starts.peek());
        }
        return ranges.notEmpty();
    }

    void draw() {
        mesh.drawRanges(ranges);
    }

    /** Adds a block to the current cluster, and returns true, unless that would make the cluster too large. */
    private boolean takeIn(Isosurface surface, int index) {
        surface.blockBounds(index, block.min, block.max);
        Vector3 min = block.min;
        Vector3 max = block.max;
        min.set(Math.min(min.x, cluster.min.x), Math.min(min.y, cluster.min.y), Math.min(min.z, cluster.min.z));
        max.set(Math.max(max.x, cluster.max.x), Math.max(max.y, cluster.max.y), Math.max(max.z, cluster.max.z));
        if (min.dst(max) > CLUSTER_SIZE) {
            return false;
        }
        cluster.min.set(min);
        cluster.max.set(max);
        return true;
    }
}

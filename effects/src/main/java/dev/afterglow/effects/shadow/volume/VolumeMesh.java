package dev.afterglow.effects.shadow.volume;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.ShadowHull;
import dev.afterglow.geometry.Silhouette;
import dev.afterglow.geometry.StretchMesh;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;

/** A shape on the GPU, ready to cast shadow volumes. Any number of {@link Caster}s may share it. */
public final class VolumeMesh {
    final ShadowHull hull;
    final Silhouette silhouette;
    final BoundingBox bounds;

    private final Gpu gpu;
    private final GpuMesh stretch;
    private final int sideIndices;
    private final int allIndices;

    /** The slow part of making a volume mesh, which needs no GL and so may run on any thread. */
    public record Source(ShadowHull hull, StretchMesh stretch, BoundingBox bounds) {
        public static Source of(MeshData mesh) {
            ShadowHull hull = ShadowHull.of(mesh);
            return new Source(hull, StretchMesh.of(hull), mesh.bounds());
        }
    }

    public VolumeMesh(Gpu gpu, MeshData mesh) {
        this(gpu, Source.of(mesh));
    }

    public VolumeMesh(Gpu gpu, Source source) {
        this.gpu = gpu;
        hull = source.hull;
        silhouette = new Silhouette(hull);
        bounds = source.bounds;
        sideIndices = source.stretch.sideIndices();
        allIndices = source.stretch.indices().length;
        stretch = gpu.mesh(GL20.GL_TRIANGLES, 3, 4)
                .setVertices(source.stretch.vertices(), source.stretch.vertexCount())
                .setIndices(source.stretch.indices(), allIndices);
    }

    void drawStretched(boolean caps) {
        stretch.draw(0, caps ? allIndices : sideIndices, 1);
    }

    /** Each point twice, as {@link Silhouette#sides} numbers them: with w = 1 to stay, and with w = 0 to leave. */
    GpuMesh newPointPairs() {
        int points = hull.mesh().pointCount();
        float[] pairs = new float[8 * points];
        for (int point = 0; point < points; point++) {
            System.arraycopy(hull.mesh().positions(), 3 * point, pairs, 8 * point, 3);
            System.arraycopy(hull.mesh().positions(), 3 * point, pairs, 8 * point + 4, 3);
            pairs[8 * point + 3] = 1;
        }
        return gpu.mesh(GL20.GL_TRIANGLES, 4).setVertices(pairs, 2 * points);
    }
}

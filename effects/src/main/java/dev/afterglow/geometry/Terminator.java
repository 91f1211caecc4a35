package dev.afterglow.geometry;

import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/**
 * Smooth normals and a faceted shadow disagree about where a mesh's own night begins: a face that has just turned
 * from the light is in shadow while its normals still catch some, which leaves a sawtooth. The cure is to let the
 * light fade out a little early.
 */
public final class Terminator {
    /** Slivers with wild normals are in most files, and should not darken the whole model. */
    private static final double SHARE_OF_AREA = 0.85;

    private static final int BINS = 64;

    private Terminator() {}

    /**
     * The value of n·l below which a point of this mesh may lie on a face that is turned from the light: the sine of
     * the angle by which the normals of nearly all its area stray from their faces'. It is 0 for flat shading.
     */
    public static float margin(MeshData mesh) {
        double[] areas = new double[BINS];
        int[] indices = mesh.indices();
        Vector3 origin = new Vector3();
        Vector3 face = new Vector3();
        Vector3 other = new Vector3();
        for (int at = 0; at < indices.length; at += 3) {
            mesh.position(indices[at], origin);
            mesh.position(indices[at + 1], face).sub(origin);
            float area =
                    face.crs(mesh.position(indices[at + 2], other).sub(origin)).len();
            float sine = 0;
            for (int corner = at; corner < at + 3; corner++) {
                sine = Math.max(
                        sine,
                        mesh.normal(indices[corner], other).nor().crs(face).len() / area);
            }
            if (Float.isFinite(sine) && Float.isFinite(area)) {
                areas[Math.min(Math.round(sine * BINS), BINS - 1)] += area;
            }
        }
        double remaining = SHARE_OF_AREA * Arrays.stream(areas).sum() - areas[0];
        int bin = 0;
        while (remaining > 0) {
            remaining -= areas[++bin];
        }
        return (float) bin / BINS;
    }
}

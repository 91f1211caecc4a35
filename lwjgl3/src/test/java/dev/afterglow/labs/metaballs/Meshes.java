package dev.afterglow.labs.metaballs;

import com.badlogic.gdx.math.Vector3;
import dev.afterglow.effects.mirror.Mirror;
import dev.afterglow.geometry.MeshBuilder;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scene in the form that ray casts need. */
final class Meshes {
    private Meshes() {}

    static MeshData of(Isosurface surface) {
        float[] vertices = new float[surface.vertexCount() * MeshData.STRIDE];
        for (int i = 0; i < surface.vertexCount(); i++) {
            System.arraycopy(
                    surface.vertices(), i * Isosurface.STRIDE, vertices, i * MeshData.STRIDE, Isosurface.STRIDE);
        }
        return new MeshData(vertices, Arrays.copyOf(surface.indices(), surface.indexCount()));
    }

    static Vector3 normal(Metaballs drops, Vector3 at) {
        Points gradient = new Points(1);
        drops.gradients(new Points(1).add(at.x, at.y, at.z), gradient, new float[1]);
        return new Vector3(gradient.x[0], gradient.y[0], gradient.z[0]).nor().scl(-1);
    }

    static MeshData of(List<Mirror> faces) {
        MeshBuilder builder = new MeshBuilder();
        for (Mirror face : faces) {
            int[] corners = IntStream.range(0, face.cornerCount())
                    .map(i -> builder.vertex(face.corner(i), face.plane().normal, 0, 0))
                    .toArray();
            for (int i = 2; i < corners.length; i++) {
                builder.triangle(corners[0], corners[i - 1], corners[i]);
            }
        }
        return builder.build();
    }
}

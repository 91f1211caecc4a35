package dev.afterglow.render;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.isosurface.Isosurface;
import java.nio.ShortBuffer;

/** Between libGDX's {@link Mesh} and our own geometry. */
public final class GdxMeshes {
    private static final int MOST_VERTICES = 1 << Short.SIZE;

    private GdxMeshes() {}

    /** The positions of a part's triangles, as a shadow volume needs them. Other attributes are zero. */
    public static MeshData positions(MeshPart part) {
        if (part.primitiveType != GL20.GL_TRIANGLES) {
            throw new IllegalArgumentException("The mesh part " + part.id + " is not made of GL_TRIANGLES");
        }
        Mesh mesh = part.mesh;
        int stride = mesh.getVertexSize() / Float.BYTES;
        VertexAttribute position = mesh.getVertexAttribute(VertexAttributes.Usage.Position);
        float[] all = mesh.getVertices(new float[stride * mesh.getNumVertices()]);
        short[] indices = new short[mesh.getNumIndices()];
        if (indices.length > 0) {
            mesh.getIndices(indices);
        }
        float[] vertices = new float[MeshData.STRIDE * part.size];
        int[] corners = new int[part.size];
        for (int i = 0; i < part.size; i++) {
            int vertex = indices.length > 0 ? Short.toUnsignedInt(indices[part.offset + i]) : part.offset + i;
            System.arraycopy(
                    all,
                    vertex * stride + position.offset / Float.BYTES,
                    vertices,
                    i * MeshData.STRIDE,
                    position.numComponents);
            corners[i] = i;
        }
        return new MeshData(vertices, corners);
    }

    /** An empty mesh of positions and normals, as large as 16-bit indices allow, for {@link #fill}. */
    public static Mesh forIsosurface() {
        // A closed surface has about two triangles a vertex.
        return new Mesh(false, MOST_VERTICES, 7 * MOST_VERTICES, VertexAttribute.Position(), VertexAttribute.Normal());
    }

    /** Replaces the mesh's triangles with the surface's. */
    public static void fill(Mesh mesh, Isosurface surface) {
        if (surface.vertexCount() > mesh.getMaxVertices() || surface.indexCount() > mesh.getMaxIndices()) {
            throw new IllegalArgumentException(
                    "The surface has " + surface.vertexCount() + " vertices, and the mesh holds "
                            + mesh.getMaxVertices() + ". Lower the resolution, or draw it as a GpuMesh.");
        }
        mesh.setVertices(surface.vertices(), 0, surface.vertexCount() * Isosurface.STRIDE);
        ShortBuffer indices = mesh.getIndicesBuffer(true).clear();
        for (int i = 0; i < surface.indexCount(); i++) {
            indices.put((short) surface.indices()[i]);
        }
        indices.flip();
    }
}

package dev.afterglow.geometry;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.io.Internal;

/**
 * Indexed triangles, counter-clockwise seen from outside, Y up. The arrays are shared, not copied.
 *
 * @param vertices {@link #STRIDE} floats each: position, normal, texture coordinates (v = 0 is a picture's top row)
 *     and a linear RGBA colour, whose alpha a shader may use as it likes
 */
public record MeshData(float[] vertices, int[] indices) {
    public static final int NORMAL = 3;
    public static final int UV = 6;
    public static final int COLOR = 8;
    public static final int STRIDE = 12;

    public int vertexCount() {
        return vertices.length / STRIDE;
    }

    public int triangleCount() {
        return indices.length / 3;
    }

    public Vector3 position(int vertex, Vector3 out) {
        return read(vertex * STRIDE, out);
    }

    public Vector3 normal(int vertex, Vector3 out) {
        return read(vertex * STRIDE + NORMAL, out);
    }

    public BoundingBox bounds() {
        BoundingBox box = new BoundingBox().inf();
        Vector3 point = new Vector3();
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            box.ext(position(vertex, point));
        }
        return box;
    }

    @Internal
    public MeshData transformed(Matrix4 transform) {
        return new MeshBuilder().add(this, transform).build();
    }

    private Vector3 read(int at, Vector3 out) {
        return out.set(vertices[at], vertices[at + 1], vertices[at + 2]);
    }
}

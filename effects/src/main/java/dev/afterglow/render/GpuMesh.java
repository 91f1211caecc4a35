package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.io.Internal;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Vertices on the GPU, with optional indices and instances. Unlike libGDX's {@code Mesh}, it has 32-bit indices.
 *
 * <p>Attributes are floats, at locations 0, 1, 2 and so on in the order given, and the attributes of instances follow
 * them. Make one with {@link Gpu#mesh(int, int...)}, which then owns it. Draw it inside a pass, with a shader bound.
 */
public final class GpuMesh implements Disposable {
    private final PassRunner runner;
    private final int primitive;
    private final boolean keepsData;
    private int vertexArray = newVertexArray();
    private final Store vertices = new Store(GL20.GL_ARRAY_BUFFER);
    private final Store indices = new Store(GL20.GL_ELEMENT_ARRAY_BUFFER);
    private final Store instances = new Store(GL20.GL_ARRAY_BUFFER);
    private final int vertexFloats;
    private int instanceFloats;
    private int locations;
    private int count;
    private boolean indexed;

    /** @param keepsData whether to keep a copy of the data, which {@link #rebuild} needs */
    GpuMesh(PassRunner runner, boolean keepsData, int primitive, int... attributeSizes) {
        this.runner = runner;
        this.keepsData = keepsData;
        this.primitive = primitive;
        vertexFloats = declare(vertices, attributeSizes, 0);
    }

    /**
     * Adds attributes that advance once per instance. Call this at most once.
     *
     * @param attributeSizes the number of floats in each attribute
     * @return this object, for chaining
     */
    public GpuMesh instanced(int... attributeSizes) {
        instanceFloats = declare(instances, attributeSizes, 1);
        return this;
    }

    /**
     * Replaces the vertices. This may be called in every frame.
     *
     * @param data the interleaved attributes, which are copied
     * @param vertexCount how many vertices to take from the start of the array
     * @return this object, for chaining
     */
    public GpuMesh setVertices(float[] data, int vertexCount) {
        BufferUtils.copy(data, vertices.stage(vertexCount * vertexFloats), vertexCount * vertexFloats, 0);
        vertices.upload();
        count = indexed ? count : vertexCount;
        return this;
    }

    /**
     * Replaces the indices. From now on, the mesh is drawn through them.
     *
     * @param data the indices, which are copied
     * @param indexCount how many indices to take from the start of the array
     * @return this object, for chaining
     */
    public GpuMesh setIndices(int[] data, int indexCount) {
        BufferUtils.copy(data, 0, indices.stage(indexCount), indexCount);
        indices.upload();
        indexed = true;
        count = indexCount;
        return this;
    }

    /**
     * Replaces the attributes that were declared with {@link #instanced}.
     *
     * @param data the interleaved attributes, which are copied
     * @param instanceCount how many instances to take from the start of the array
     * @return this object, for chaining
     */
    public GpuMesh setInstances(float[] data, int instanceCount) {
        BufferUtils.copy(data, instances.stage(instanceCount * instanceFloats), instanceCount * instanceFloats, 0);
        instances.upload();
        return this;
    }

    /** Draws the whole mesh once. */
    public void draw() {
        draw(0, count, 1);
    }

    /**
     * Draws the whole mesh several times in one call.
     *
     * @param instanceCount the number of instances
     */
    public void drawInstanced(int instanceCount) {
        draw(0, count, instanceCount);
    }

    /**
     * Draws a range of the indices, or of the vertices if the mesh has no indices.
     *
     * @param first where the range starts
     * @param length the number of indices or vertices in it
     * @param instanceCount the number of instances
     */
    public void draw(int first, int length, int instanceCount) {
        if (length == 0 || instanceCount == 0) {
            return;
        }
        Gdx.gl30.glBindVertexArray(vertexArray);
        runner.drawCall(primitive, indexed, first, length, instanceCount);
        // If the vertex array stayed bound, the next index buffer that libGDX binds would replace ours in it.
        Gdx.gl30.glBindVertexArray(0);
    }

    /** Draws several ranges, each of which is given as its start and its end. */
    @Internal
    public void drawRanges(IntArray ranges) {
        Gdx.gl30.glBindVertexArray(vertexArray);
        for (int i = 0; i < ranges.size; i += 2) {
            int length = ranges.items[i + 1] - ranges.items[i];
            if (length > 0) {
                runner.drawCall(primitive, indexed, ranges.items[i], length, 1);
            }
        }
        Gdx.gl30.glBindVertexArray(0);
    }

    @Override
    public void dispose() {
        deleteVertexArray(vertexArray);
        vertices.dispose();
        indices.dispose();
        instances.dispose();
    }

    /** Uploads everything to a new GL context. The old objects went with the old context, and must not be deleted. */
    void rebuild() {
        vertexArray = newVertexArray();
        vertices.rebuild();
        indices.rebuild();
        instances.rebuild();
        locations = 0;
        declare(vertices, vertices.attributeSizes, 0);
        declare(instances, instances.attributeSizes, 1);
    }

    static int newVertexArray() {
        int[] handle = new int[1];
        Gdx.gl30.glGenVertexArrays(1, handle, 0);
        return handle[0];
    }

    static void deleteVertexArray(int handle) {
        Gdx.gl30.glDeleteVertexArrays(1, new int[] {handle}, 0);
    }

    private int declare(Store store, int[] sizes, int divisor) {
        store.attributeSizes = sizes.clone();
        int floats = Arrays.stream(sizes).sum();
        Gdx.gl30.glBindVertexArray(vertexArray);
        Gdx.gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, store.handle);
        int offset = 0;
        for (int size : sizes) {
            Gdx.gl.glEnableVertexAttribArray(locations);
            Gdx.gl.glVertexAttribPointer(locations, size, GL20.GL_FLOAT, false, floats * Float.BYTES, offset);
            Gdx.gl30.glVertexAttribDivisor(locations++, divisor);
            offset += size * Float.BYTES;
        }
        Gdx.gl30.glBindVertexArray(0);
        return floats;
    }

    /**
     * A GL buffer, and the native memory through which it is filled. Unless the mesh keeps its data, that memory is
     * kept only from the second upload on, since most buffers are filled just once.
     */
    private final class Store {
        private final int binding;
        private int handle = Gdx.gl.glGenBuffer();
        private int[] attributeSizes = {};
        private @Nullable ByteBuffer staging;
        private boolean changes;
        private int bytes;

        Store(int binding) {
            this.binding = binding;
        }

        ByteBuffer stage(int words) {
            bytes = words * Float.BYTES;
            if (staging == null || staging.capacity() < bytes) {
                freeStaging();
                staging = BufferUtils.newUnsafeByteBuffer(Math.max(Float.BYTES, changes ? bytes + bytes / 2 : bytes));
            }
            ((Buffer) staging).clear();
            return staging;
        }

        void upload() {
            ByteBuffer data = Objects.requireNonNull(staging);
            ((Buffer) data).limit(bytes).position(0);
            Gdx.gl30.glBindVertexArray(vertexArray);
            Gdx.gl.glBindBuffer(binding, handle);
            Gdx.gl.glBufferData(binding, bytes, data, changes ? GL20.GL_STREAM_DRAW : GL20.GL_STATIC_DRAW);
            Gdx.gl30.glBindVertexArray(0);
            runner.uploadedBytes += bytes;
            if (!changes && !keepsData) {
                freeStaging();
            }
            changes = true;
        }

        void rebuild() {
            handle = Gdx.gl.glGenBuffer();
            if (staging != null) {
                changes = false;
                upload();
            }
        }

        void dispose() {
            Gdx.gl.glDeleteBuffer(handle);
            freeStaging();
        }

        private void freeStaging() {
            if (staging != null) {
                BufferUtils.disposeUnsafeByteBuffer(staging);
                staging = null;
            }
        }
    }
}

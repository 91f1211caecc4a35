package dev.afterglow.render;

import java.util.ArrayList;
import com.badlogic.gdx.graphics.GLTexture;
import dev.afterglow.io.Internal;
import java.util.LinkedHashMap;
import java.util.Map;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the latest pass did. */
public final class PassStats {
    private static final int MOST_SHADERS = 16;

    private final Array<Shader> shaders = new Array<>(MOST_SHADERS);
    private final Matrix4 projection = new Matrix4();
    private boolean hasCamera;
    private int drawCalls;
    private long triangles;

    private final Map<String, float[]> uniforms = new LinkedHashMap<>();
    private final List<Read> reads = new ArrayList<>();

    /** Whether uniforms and textures are noted, which allocates. */
    boolean detailed;

    /** @param plain whether it is read through a {@code sampler2D} */
    @Internal
    public record Read(String sampler, GLTexture texture, boolean plain) {}

    PassStats() {}

    @Internal
    public void noteDetails(boolean on) {
        detailed = on;
    }

    /** The last value of each that a shader of the pass has. Empty unless details are noted. */
    @Internal
    public Map<String, float[]> uniforms() {
        return new LinkedHashMap<>(uniforms);
    }

    /** Empty unless details are noted. */
    @Internal
    public List<Read> reads() {
        return List.copyOf(reads);
    }

    void set(String uniform, float[] values) {
        uniforms.put(uniform, values);
    }

    void read(Read read) {
        if (reads.stream().noneMatch(other -> other.texture == read.texture)) {
            reads.add(read);
        }
    }

    public int drawCalls() {
        return drawCalls;
    }

    public long triangles() {
        return triangles;
    }

    public List<Shader> shaders() {
        return IntStream.range(0, shaders.size).mapToObj(shaders::get).toList();
    }

    /** A copy of the projection of the last camera given to a shader, with which depth can be made linear. */
    public @Nullable Matrix4 projection() {
        return hasCamera ? projection.cpy() : null;
    }

    void reset() {
        shaders.clear(); uniforms.clear(); reads.clear();
        hasCamera = false;
        drawCalls = 0;
        triangles = 0;
    }

    void used(Shader shader) {
        if (shaders.size < MOST_SHADERS && !shaders.contains(shader, true)) {
            shaders.add(shader);
        }
    }

    void used(Camera camera) {
        projection.set(camera.projection);
        hasCamera = true;
    }

    void drew(int primitive, int vertices, int instances) {
        drawCalls++;
        if (primitive == GL20.GL_TRIANGLES) {
            triangles += (long) (vertices / 3) * instances;
        } else if (primitive == GL20.GL_TRIANGLE_STRIP || primitive == GL20.GL_TRIANGLE_FAN) {
            triangles += (long) Math.max(0, vertices - 2) * instances;
        }
    }
}

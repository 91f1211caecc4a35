package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Picture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes GL objects and owns them: disposing it disposes all that was made through it or its {@link #scope}s, also
 * when a constructor failed half way. So labs and effects have no disposal code of their own.
 */
public final class Gpu implements Disposable {
    private static final int GL_TEXTURE_CUBE_MAP_SEAMLESS = 0x884f;

    private final @Nullable Gpu parent;
    private final Driver driver;
    private final Capabilities capabilities;
    private final Frame frame;
    private final List<Disposable> owned = new ArrayList<>();
    private final Map<List<String>, Shader> shaders = new HashMap<>();
    private ShaderFiles files = ShaderFiles.NONE;
    private @Nullable ShaderFiles fallback;

    /** For any libGDX program with a GL 3.3 or GL ES 3.0 context. */
    public Gpu() {
        this(Driver.PORTABLE);
    }

    public Gpu(Driver driver) {
        this(null, driver, Capabilities.read(), new Frame(driver));
        owned.add(frame::dispose);
        // GL ES 3.0 always filters across the edges of a cube map's faces; desktop GL does so only when asked.
        if (capabilities.dialect() == ShaderSource.Dialect.CORE_330) {
            Gdx.gl.glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        }
    }

    private Gpu(@Nullable Gpu parent, Driver driver, Capabilities capabilities, Frame frame) {
        this.parent = parent;
        this.driver = driver;
        this.capabilities = capabilities;
        this.frame = frame;
    }

    /** An owner for things that may end sooner than this one. */
    public Gpu scope() {
        Gpu scope = own(new Gpu(this, driver, capabilities, frame));
        scope.files = files;
        scope.fallback = fallback;
        return scope;
    }

    /**
     * From now on, this scope and those made from it take these files before any other.
     *
     * @param forgiving whether a shader that does not compile with them is built without, and has a
     *     {@link Shader#reloadError}; otherwise that is thrown
     */
    @Internal
    public Gpu override(ShaderFiles first, boolean forgiving) {
        ShaderFiles behind = files;
        files = path -> {
            String text = first.text(path);
            return text != null ? text : behind.text(path);
        };
        fallback = forgiving ? behind : null;
        return this;
    }

    /** A shader's file as this scope sees it. */
    @Internal
    public String shaderText(String path) {
        String text = files.text(path);
        return text != null ? text : ShaderSource.builtIn(path);
    }

    ShaderFiles files() {
        return files;
    }

    @Nullable
    ShaderFiles fallback() {
        return fallback;
    }

    /** Builds something in a new scope, which a failure leaves nothing of. */
    public <T> T inScope(Function<Gpu, T> build) {
        Gpu scope = scope();
        try {
            return build.apply(scope);
        } catch (RuntimeException | OutOfMemoryError e) {
            scope.dispose();
            throw e;
        }
    }

    public Frame frame() {
        return frame;
    }

    public Capabilities capabilities() {
        return capabilities;
    }

    public Driver driver() {
        return driver;
    }

    public Target target(TargetSpec spec) {
        return own(new Target(spec, capabilities));
    }

    /** One colour texture, sampled bilinearly and clamped to the edge. */
    public Target target(String name, ColorFormat color) {
        return target(TargetSpec.of(name, color));
    }

    /** The same with depth. */
    public Target target(String name, ColorFormat color, DepthFormat depth) {
        return target(TargetSpec.of(name, color).depth(depth));
    }

    /** Position, normal, texture coordinates and colour at locations 0 to 3, as {@code common/mesh.vert} reads them. */
    public GpuMesh mesh(MeshData data) {
        return mesh(GL20.GL_TRIANGLES, 3, 3, 2, 4)
                .setVertices(data.vertices(), data.vertexCount())
                .setIndices(data.indices(), data.indices().length);
    }

    /** An empty mesh with a layout of its own. */
    public GpuMesh mesh(int primitive, int... attributeSizes) {
        return own(new GpuMesh(frame, primitive, attributeSizes));
    }

    /** Clamped to the edge; v = 0 is the picture's top row. */
    public Texture texture(Picture picture, Textures.Encoding encoding, Textures.Sampling sampling) {
        return own(Textures.upload(picture, encoding, sampling, capabilities));
    }

    /** Its bytes as they are, without decoding sRGB. */
    public Texture texture(Picture picture, Textures.Sampling sampling) {
        return texture(picture, Textures.Encoding.DATA, sampling);
    }

    /** Half floats, sampled bilinearly and clamped to the edge; v = 0 is the first row. */
    @Internal
    public Texture texture(float[] rgba, int width, int height) {
        return own(Textures.upload(rgba, width, height));
    }

    /** Compiled once in this scope. The look-up allocates, so keep the result. */
    public Shader shader(String vertexPath, String fragmentPath, String... defines) {
        List<String> key = new ArrayList<>(List.of(vertexPath, fragmentPath));
        key.addAll(List.of(defines));
        return shaders.computeIfAbsent(
                key, unused -> own(new Shader(this, vertexPath, fragmentPath, List.of(defines))));
    }

    /** A shader for {@link Frame#fill}. Its input {@code v_uv} runs from 0 to 1, from the bottom left. */
    public Shader screenShader(String fragmentPath, String... defines) {
        return shader("common/screen.vert", fragmentPath, defines);
    }

    public <T extends Disposable> T own(T object) {
        owned.add(object);
        return object;
    }

    /** Disposes one object ahead of the rest. */
    public void release(@Nullable Disposable object) {
        if (object != null && owned.remove(object)) {
            object.dispose();
        }
    }

    /** Those of this scope and of all within it. */
    public List<Shader> shaders() {
        List<Shader> all = new ArrayList<>(shaders.values());
        for (Disposable object : owned) {
            if (object instanceof Gpu scope) {
                all.addAll(scope.shaders());
            }
        }
        return all;
    }

    /** Recompiles the shaders whose files were saved, and returns whether any program changed. */
    public boolean reloadShaders() {
        boolean changed = false;
        for (Shader shader : shaders()) {
            changed |= shader.reloadIfChanged();
        }
        return changed;
    }

    @Override
    public void dispose() {
        while (!owned.isEmpty()) {
            owned.remove(owned.size() - 1).dispose();
        }
        shaders.clear();
        if (parent != null) {
            parent.owned.remove(this);
        }
    }
}

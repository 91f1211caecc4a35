package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GLTexture;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ObjectIntMap;
import dev.afterglow.io.Assets;
import dev.afterglow.io.UserError;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A linked program that can be reloaded from its files. {@link #bind} it and then set its uniforms, in every pass
 * that uses it. A uniform that the compiler has dropped is passed over.
 */
public final class Shader implements Disposable {
    private final Gpu gpu;
    private final List<String> defines;
    private final ObjectIntMap<String> units = new ObjectIntMap<>();
    private final Matrix3 normalMatrix = new Matrix3();
    private ShaderSource vertex;
    private ShaderSource fragment;
    private ShaderProgram program;
    private long stamp;
    private @Nullable UserError reloadError;

    Shader(Gpu gpu, String vertexPath, String fragmentPath, List<String> defines) {
        this.gpu = gpu;
        this.defines = defines;
        vertex = ShaderSource.load(vertexPath, defines);
        fragment = ShaderSource.load(fragmentPath, defines);
        program = link(vertex, fragment, gpu.capabilities().dialect());
        stamp = Assets.editable() ? stamp(vertex) + stamp(fragment) : 0;
    }

    public Shader bind() {
        program.bind();
        gpu.frame().stats.used(this);
        return this;
    }

    public Shader set(String name, float value) {
        Gdx.gl.glUniform1f(location(name), value);
        return this;
    }

    public Shader set(String name, float x, float y) {
        Gdx.gl.glUniform2f(location(name), x, y);
        return this;
    }

    public Shader set(String name, float x, float y, float z) {
        Gdx.gl.glUniform3f(location(name), x, y, z);
        return this;
    }

    public Shader set(String name, float x, float y, float z, float w) {
        Gdx.gl.glUniform4f(location(name), x, y, z, w);
        return this;
    }

    public Shader set(String name, Vector3 value) {
        return set(name, value.x, value.y, value.z);
    }

    public Shader set(String name, boolean value) {
        return setInt(name, value ? 1 : 0);
    }

    public Shader setInt(String name, int value) {
        Gdx.gl.glUniform1i(location(name), value);
        return this;
    }

    public Shader setInt(String name, int x, int y) {
        Gdx.gl.glUniform2i(location(name), x, y);
        return this;
    }

    public Shader set(String name, Matrix3 value) {
        Gdx.gl.glUniformMatrix3fv(location(name), 1, false, value.val, 0);
        return this;
    }

    public Shader set(String name, Matrix4 value) {
        return setArray(name, 16, value.val, 1);
    }

    /** The first {@code count} elements of an array whose elements have 1 to 4 floats, or 16 for mat4. */
    public Shader setArray(String name, int floatsEach, float[] values, int count) {
        int location = location(name);
        switch (floatsEach) {
            case 1 -> Gdx.gl.glUniform1fv(location, count, values, 0);
            case 2 -> Gdx.gl.glUniform2fv(location, count, values, 0);
            case 3 -> Gdx.gl.glUniform3fv(location, count, values, 0);
            case 4 -> Gdx.gl.glUniform4fv(location, count, values, 0);
            case 16 -> Gdx.gl.glUniformMatrix4fv(location, count, false, values, 0);
            default -> throw new IllegalArgumentException("No GLSL type has " + floatsEach + " floats");
        }
        return this;
    }

    /** Each sampler keeps a unit of its own. Unit 0 is left for code that binds a texture only to change it. */
    public Shader texture(String name, GLTexture texture) {
        int unit = units.get(name, 0);
        if (unit == 0) {
            unit = units.size + 1;
            units.put(name, unit);
        }
        texture.bind(unit);
        Gdx.gl.glActiveTexture(GL20.GL_TEXTURE0);
        return setInt(name, unit);
    }

    /** Sets the uniforms of {@code common/camera.glsl}. */
    public Shader camera(Camera camera) {
        gpu.frame().stats.used(camera);
        return set("u_viewProjection", camera.combined)
                .set("u_view", camera.view)
                .set("u_projection", camera.projection)
                .set("u_eye", camera.position);
    }

    /** Sets {@code u_model} and {@code u_normalMatrix}. */
    public Shader model(Matrix4 transform) {
        if (normalMatrix.set(transform).det() != 0) {
            normalMatrix.inv().transpose();
        }
        return set("u_model", transform).set("u_normalMatrix", normalMatrix);
    }

    /** For libGDX classes that take a program, such as SpriteBatch. A reload replaces it. */
    public ShaderProgram program() {
        return program;
    }

    public ShaderSource vertex() {
        return vertex;
    }

    public ShaderSource fragment() {
        return fragment;
    }

    /** Why the files as they are now do not compile. The last good program is still in use. */
    public @Nullable UserError reloadError() {
        return reloadError;
    }

    /** Returns whether a new program took over. */
    boolean reloadIfChanged() {
        long now = stamp(vertex) + stamp(fragment);
        if (now == stamp) {
            return false;
        }
        stamp = now;
        try {
            // The new sources are kept even if they fail, so that a newly included file is watched too.
            vertex = ShaderSource.load(vertex.path(), defines);
            fragment = ShaderSource.load(fragment.path(), defines);
            ShaderProgram fresh = link(vertex, fragment, gpu.capabilities().dialect());
            dispose();
            program = fresh;
            reloadError = null;
            return true;
        } catch (UserError e) {
            reloadError = e;
            return false;
        }
    }

    @Override
    public void dispose() {
        program.dispose();
    }

    private int location(String name) {
        return program.fetchUniformLocation(name, false);
    }

    private static long stamp(ShaderSource source) {
        return source.files().keySet().stream()
                .map(ShaderSource::asset)
                .mapToLong(file -> file.file().lastModified() + file.file().length())
                .sum();
    }

    /** ShaderProgram leaks, and raises GL errors, when it fails. So a trial on plain GL objects comes first. */
    private static ShaderProgram link(ShaderSource vertex, ShaderSource fragment, ShaderSource.Dialect dialect) {
        IntBuffer status = BufferUtils.newIntBuffer(1);
        int trial = Gdx.gl.glCreateProgram();
        try {
            compile(trial, GL20.GL_VERTEX_SHADER, vertex, dialect, status);
            compile(trial, GL20.GL_FRAGMENT_SHADER, fragment, dialect, status);
            Gdx.gl.glLinkProgram(trial);
            Gdx.gl.glGetProgramiv(trial, GL20.GL_LINK_STATUS, status);
            if (status.get(0) == 0) {
                String log = Gdx.gl.glGetProgramInfoLog(trial).strip().replace('\n', ' ');
                throw UserError.of("gl.link", "shaders/" + vertex.path(), "shaders/" + fragment.path(), log);
            }
        } finally {
            Gdx.gl.glDeleteProgram(trial);
        }
        // A game may have set code to go before each of its own shaders, and ours have their #version already.
        String gamesVertex = ShaderProgram.prependVertexCode;
        String gamesFragment = ShaderProgram.prependFragmentCode;
        ShaderProgram.prependVertexCode = "";
        ShaderProgram.prependFragmentCode = "";
        try {
            return new ShaderProgram(vertex.text(dialect), fragment.text(dialect));
        } finally {
            ShaderProgram.prependVertexCode = gamesVertex;
            ShaderProgram.prependFragmentCode = gamesFragment;
        }
    }

    private static void compile(
            int trial, int stage, ShaderSource source, ShaderSource.Dialect dialect, IntBuffer status) {
        int shader = Gdx.gl.glCreateShader(stage);
        Gdx.gl.glAttachShader(trial, shader);
        // GL keeps it for as long as it is attached.
        Gdx.gl.glDeleteShader(shader);
        Gdx.gl.glShaderSource(shader, source.text(dialect));
        Gdx.gl.glCompileShader(shader);
        Gdx.gl.glGetShaderiv(shader, GL20.GL_COMPILE_STATUS, status);
        if (status.get(0) == 0) {
            throw source.error(dialect, Gdx.gl.glGetShaderInfoLog(shader));
        }
    }
}

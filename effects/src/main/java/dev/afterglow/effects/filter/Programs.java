package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.io.Memo;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Shader;

/**
 * The shaders in the folder {@code filter}. Each is compiled when it is first bound, since most runs need only a few.
 */
final class Programs {
    private final Memo<String, Shader> compiled;
    private final Memo<String, ShaderUniforms> uniforms;

    Programs(Gpu gpu) {
        compiled = new Memo<>(name -> gpu.screenShader(path(name)));
        uniforms = new Memo<>(name -> new ShaderUniforms(compiled.get(name), ""));
    }

    static String path(String name) {
        return "filter/" + name + ".frag";
    }

    /** Sets the uniforms of {@code filter/place.glsl} and {@code filter/resample.glsl}, where the shader has them. */
    static Shader place(Shader shader, FilterInput input) {
        return shader.set("u_origin", input.originX(), input.originY())
                .set("u_wholeSize", input.wholeWidth(), input.wholeHeight())
                .set("u_opaque", input.opaque());
    }

    void prepare(String... names) {
        for (String name : names) {
            uniforms.get(name);
        }
    }

    Shader bind(String name, Texture source) {
        return compiled.get(name).bind().texture("u_source", source);
    }

    /** Binds an operation's shader, and sets all of its uniforms. */
    Shader bind(String name, Texture source, Operation operation, FilterInput input) {
        Shader shader = place(bind(name, source), input);
        operation.setUniforms(uniforms.get(name), input);
        return shader;
    }
}

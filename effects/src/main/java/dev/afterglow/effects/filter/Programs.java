package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Shader;
import java.util.HashMap;
import java.util.Map;

/** The shaders under {@code filter/}, each compiled when it is first bound: most runs need only a few. */
final class Programs {
    private final Gpu gpu;
    private final Map<String, Shader> compiled = new HashMap<>();

    Programs(Gpu gpu) {
        this.gpu = gpu;
    }

    Shader bind(String name, Texture source) {
        Shader shader = compiled.get(name);
        if (shader == null) {
            shader = gpu.screenShader("filter/" + name + ".frag");
            compiled.put(name, shader);
        }
        return shader.bind().texture("u_source", source);
    }
}

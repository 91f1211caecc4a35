package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.IntMap;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Shader;
import java.util.HashMap;
import java.util.Map;

/** The shaders under {@code filter/}, each compiled when it is first bound: most runs need only a few. */
final class Programs {
    private final Gpu gpu;
    private final Map<String, Shader> compiled = new HashMap<>();
    private final IntMap<Shader> medians = new IntMap<>();

    Programs(Gpu gpu) {
        this.gpu = gpu;
    }

    /** The median has a variant for each radius. */
    Shader bindMedian(int radius, Texture source) {
        if (radius == 1) {
            return bind("median-3x3", source);
        }
        Shader shader = medians.get(radius);
        if (shader == null) {
            shader = gpu.screenShader("filter/median.frag", "RADIUS " + radius);
            medians.put(radius, shader);
        }
        return shader.bind().texture("u_source", source);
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

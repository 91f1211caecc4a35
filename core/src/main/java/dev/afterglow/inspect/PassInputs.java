package dev.afterglow.inspect;

import dev.afterglow.io.Internal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import com.badlogic.gdx.graphics.Texture;
/** What one pass read: its textures, and its uniforms as it left them. */
@Internal
public record PassInputs(List<Input> textures, Map<String, float[]> uniforms) {
    static final PassInputs NONE = new PassInputs(List.of(), Map.of());

    /**
     * @param writer the last pass of this frame that drew into it, or -1
     * @param picture for one without a writer, where it can be shown
     */
    public record Input(String sampler, int writer, @Nullable Texture picture) {}
}

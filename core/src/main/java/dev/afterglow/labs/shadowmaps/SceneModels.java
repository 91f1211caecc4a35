package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import dev.afterglow.effects.shadow.map.ShadowMap;
import dev.afterglow.render.Shader;
import dev.afterglow.scenery.models.Prop;
import java.util.List;
import java.util.stream.Stream;

/** All that stands in a scene, in the order of drawing: what is in front comes first, and hides the rest early. */
final class SceneModels implements ShadowMap.Casters {
    private final List<Prop> all;
    private final boolean closed;

    /** @param closed false with the user's models among them, which may be open or wound either way */
    SceneModels(List<Prop> movers, List<Prop> set, boolean closed) {
        all = Stream.concat(movers.stream(), set.stream()).toList();
        this.closed = closed;
    }

    List<Prop> all() {
        return all;
    }

    void draw(Shader shader, Camera camera) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).draw(shader, camera);
        }
    }

    @Override
    public void drawShapes(Shader shader, Camera light) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).drawShape(shader, light);
        }
    }

    @Override
    public boolean allClosed() {
        return closed;
    }
}

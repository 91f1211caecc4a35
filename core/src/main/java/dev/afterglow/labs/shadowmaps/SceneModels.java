package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import dev.afterglow.effects.shadow.map.ShadowMap;
import dev.afterglow.render.Shader;
import dev.afterglow.scenery.models.Prop;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that casts and receives shadows in a scene. Every model's materials are drawn here: by {@link #drawFigures} and
 * {@link #drawSet} in the lit pass, and by {@link #drawShapes} in the depth pass.
 */
final class SceneModels implements ShadowMap.Casters {
    private final List<Prop> figures;
    private final List<Prop> set;
    private final List<Prop> all;
    private final boolean closed;

    /** @param closed false with the user's models among the figures, which may be open or wound either way */
    SceneModels(List<Prop> figures, List<Prop> set, boolean closed) {
        this.figures = figures;
        this.set = set;
        this.closed = closed;
        all = Stream.concat(figures.stream(), set.stream()).toList();
    }

    List<Prop> all() {
        return all;
    }

    /** The cast, or the user's models. Drawn before the set, they hide its pixels early. */
    void drawFigures(Shader shader, Camera camera) {
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).draw(shader, camera);
        }
    }

    /** Those parts of the set that suit this shader. */
    void drawSet(Shader shader, Camera camera, Predicate<Prop> suits) {
        for (int i = 0; i < set.size(); i++) {
            if (suits.test(set.get(i))) {
                set.get(i).draw(shader, camera);
            }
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

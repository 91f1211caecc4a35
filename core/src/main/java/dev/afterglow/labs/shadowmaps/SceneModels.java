package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import dev.afterglow.effects.shadow.map.ShadowMap;
import dev.afterglow.model.Appearance;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Shader;
import dev.afterglow.scenery.models.Prop;
import dev.afterglow.scenery.models.TranslucentParts;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that casts and receives shadows in a scene, for the lit passes and for the depth pass. */
final class SceneModels implements ShadowMap.Casters {
    private final List<Prop> plainFigures;
    /** Those of the user's models that need {@link GpuModel#APPEARANCE}. */
    private final List<Prop> otherFigures;

    private final TranslucentParts translucent;
    private final List<Prop> set;
    final List<Prop> all;
    private final boolean closed;
    private final @Nullable Shader cutOutShader;

    /** @param closed false with the user's models among the figures, which may be open or wound either way */
    SceneModels(Gpu gpu, List<Prop> figures, List<Prop> set, boolean closed) {
        this.set = set;
        this.closed = closed;
        plainFigures = figures.stream().filter(figure -> figure.model.isPlain()).toList();
        otherFigures =
                figures.stream().filter(figure -> !figure.model.isPlain()).toList();
        translucent = new TranslucentParts(otherFigures);
        all = Stream.concat(figures.stream(), set.stream()).toList();
        boolean holes = otherFigures.stream()
                .flatMap(figure -> figure.model.model().parts().stream())
                .anyMatch(part -> part.material().appearance().alpha() != Appearance.Alpha.OPAQUE);
        cutOutShader = holes ? gpu.shader("shadow/map/caster.vert", "models/cut-out.frag", "CUT_OUT") : null;
    }

    boolean hasAppearances() {
        return !otherFigures.isEmpty();
    }

    boolean hasTranslucentParts() {
        return !translucent.isEmpty();
    }

    /**
     * The cast, or the user's models. Drawn before the set, they hide its pixels early.
     *
     * @param appearance whether the shader has {@link GpuModel#APPEARANCE}; it draws the figures that suit it
     */
    void drawFigures(Shader shader, Camera camera, boolean appearance) {
        List<Prop> figures = appearance ? otherFigures : plainFigures;
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).draw(shader, camera);
        }
    }

    void drawTranslucent(Shader shader, Camera camera) {
        translucent.draw(shader, camera, figure -> {});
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
    public void drawCutOuts(Camera light, float depthShift) {
        if (cutOutShader != null) {
            cutOutShader.bind().camera(light).set("u_depthShift", depthShift);
            for (int i = 0; i < otherFigures.size(); i++) {
                otherFigures.get(i).drawCutOuts(cutOutShader, light);
            }
        }
    }

    @Override
    public boolean allClosed() {
        return closed;
    }
}

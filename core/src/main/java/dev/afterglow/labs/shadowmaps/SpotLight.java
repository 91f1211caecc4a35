package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.effects.shadow.map.ShadowMap;
import dev.afterglow.effects.shadow.map.ShadowSettings;
import dev.afterglow.render.Gpu;
import java.util.List;

/** A spot light. It is a camera: its matrix serves for its shadow map, its beam and its slide. */
final class SpotLight {
    /** Nothing stands nearer to a lamp, and depth is the more exact the further out it starts. */
    static final float NEAR = 2;

    static final float FAR = 32;

    final PerspectiveCamera camera;
    final ShadowMap map;
    /** Linear, at distance 1. */
    final Vector3 color;

    private final List<Camera> views;

    SpotLight(Gpu gpu, Vector3 position, float beamDegrees, Vector3 color) {
        this.color = color;
        map = new ShadowMap(gpu);
        camera = new PerspectiveCamera(beamDegrees, 1, 1);
        camera.position.set(position);
        camera.near = NEAR;
        camera.far = FAR;
        views = List.of(camera);
    }

    void aim(float x, float y, float z) {
        camera.direction.set(x, y, z).sub(camera.position).nor();
        camera.update();
    }

    void drawMap(ShadowSettings settings, ShadowMap.Casters casters) {
        map.draw(views, settings, casters);
    }
}

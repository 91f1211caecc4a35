package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.utils.FloatArray;
import dev.afterglow.lab.LabContext;
import dev.afterglow.lab.LabPart;
import dev.afterglow.render.Shader;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import dev.afterglow.scenery.models.TranslucentParts;

/** Draws what is seen through. It has no depth for a volume to be counted against, so it takes all lights at once. */
final class TranslucentLighting extends LabPart {
    private final Shader shader = gpu.shader(
            "common/mesh.vert",
            "labs/shadow-volumes/translucent.frag",
            GpuModel.APPEARANCE,
            ModelShelf.define(quality),
            "MOST_LIGHTS " + MovingLights.MOST);
    private final TowerOcclusion tower = new TowerOcclusion();
    private final FloatArray sources = new FloatArray(4 * MovingLights.MOST);
    private final FloatArray colors = new FloatArray(3 * MovingLights.MOST);

    TranslucentLighting(LabContext context) {
        super(context);
    }

    /** @param shadows whether the tower stops the lights behind it */
    void draw(TranslucentParts parts, Camera camera, MovingLights lights, boolean shadows) {
        parts.draw(shader.bind().camera(camera), camera, prop -> bind(prop, lights, shadows));
    }

    private void bind(Prop prop, MovingLights lights, boolean shadows) {
        sources.clear();
        colors.clear();
        for (int i = 0; i < lights.count(); i++) {
            MovingLights.Light light = lights.get(i);
            if (!shadows || !tower.hidesMiddle(prop, light.position)) {
                sources.add(light.position.x, light.position.y, light.position.z, light.reach);
                colors.add(light.color.x, light.color.y, light.color.z);
            }
        }
        shader.setInt("u_lights", sources.size / 4)
                .setArray("u_sources", 4, sources.items, MovingLights.MOST)
                .setArray("u_colors", 3, colors.items, MovingLights.MOST);
    }
}

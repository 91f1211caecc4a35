package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Camera;
import dev.afterglow.render.Gpu;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.scenery.models.TranslucentParts;
import com.badlogic.gdx.math.Vector3;
/** Draws what is seen through. It has no depth for a volume to be counted against, so it takes all lights at once. */
final class TranslucentLighting {
    private final Shader shader;
    private final TowerOcclusion tower = new TowerOcclusion();
    private final float[] sources = new float[4 * MovingLights.MOST];
    private final float[] colors = new float[3 * MovingLights.MOST];

    TranslucentLighting(Gpu gpu, Quality quality) {
        shader = gpu.shader("common/mesh.vert", "labs/shadow-volumes/translucent.frag", GpuModel.APPEARANCE, ModelShelf.define(quality), "MOST_LIGHTS " + MovingLights.MOST);
    }

    /** @param shadows whether the tower stops the lights behind it */
    void draw(TranslucentParts parts, Camera camera, MovingLights lights, boolean shadows) {
        parts.draw(shader.bind().camera(camera), camera, prop -> bind(prop, lights, shadows));
    }

    private void bind(Prop prop, MovingLights lights, boolean shadows) {
        int count = 0;
        for (int i = 0; i < lights.count(); i++) {
            MovingLights.Light light = lights.get(i);
            if (!shadows || !tower.hidesMiddle(prop, light.position)) {
                store(light.position, sources, 4 * count);
                sources[4 * count + 3] = light.reach;
                store(light.color, colors, 3 * count++);
            }
        }
        shader.setInt("u_lights", count).setArray("u_sources", 4, sources, MovingLights.MOST).setArray("u_colors", 3, colors, MovingLights.MOST);
    }

    private static void store(Vector3 value, float[] array, int at) {
        array[at] = value.x;
        array[at + 1] = value.y;
        array[at + 2] = value.z;
    }
}

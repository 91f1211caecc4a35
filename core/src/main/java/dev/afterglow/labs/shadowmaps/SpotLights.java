package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.io.Picture;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Textures;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import java.util.ArrayList;
import java.util.List;

/** The theatre's lights. The first is a slide projector out in the house; the others hang over the stage. */
final class SpotLights {
    static final int MOST_LIGHTS = 4;
    /** The bits of {@link #reach}. */
    static final int PROJECTOR = 1;

    static final int SPOTS = 2;

    private static final String[] MAPS = {"u_map0", "u_map1", "u_map2", "u_map3"};
    /** A rectangular slide is cut to this share of the beam, so that it stays clear of the floor and the curtains. */
    private static final float PICTURE_SHARE = 0.95f;

    static final String STAINED_GLASS = "rose.png";

    final List<SpotLight> spots;

    private final Gpu gpu;
    private final Quality quality;
    private final List<Prop> lanterns = new ArrayList<>();
    private final List<Prop> rods = new ArrayList<>();
    private final List<Prop> lenses = new ArrayList<>();
    private final float[] matrices = new float[16 * MOST_LIGHTS];
    private final float[] positions = new float[3 * MOST_LIGHTS];
    private final float[] colors = new float[3 * MOST_LIGHTS];
    private Texture slide;

    SpotLights(Gpu gpu, Quality quality, ModelShelf shelf) {
        this.gpu = gpu;
        this.quality = quality;
        spots = List.of(
                new SpotLight(gpu, new Vector3(-3.6f, 4.2f, 10), 24, new Vector3(1, 0.95f, 0.88f).scl(290)),
                new SpotLight(gpu, new Vector3(-3.3f, 5, 3.9f), 55, new Vector3(1, 0.6f, 0.28f).scl(70)),
                new SpotLight(gpu, new Vector3(3.9f, 5.3f, -2.4f), 44, new Vector3(0.14f, 0.38f, 1).scl(150)),
                new SpotLight(gpu, new Vector3(-4, 5.4f, -2.6f), 40, new Vector3(1, 0.16f, 0.5f).scl(100)));
        GpuModel lantern = shelf.upload(TheatreSet.lantern());
        GpuModel rod = shelf.upload(TheatreSet.rod());
        GpuModel lens = shelf.upload(TheatreSet.lens());
        for (int i = 0; i < MOST_LIGHTS; i++) {
            SpotLight spot = spots.get(i);
            Vector3 hue = spot.color.cpy().nor();
            lanterns.add(new Prop(lantern));
            rods.add(new Prop(rod).stand(spot.camera.position.x, spot.camera.position.y, spot.camera.position.z, 0, 1));
            lenses.add(new Prop(lens, new Color(hue.x, hue.y, hue.z, 1)));

            store(spot.color, colors, i);
        }
        slide = upload(shelf.picture(STAINED_GLASS));
    }

    void slide(Picture picture) {
        Texture next = upload(picture);
        gpu.release(slide);
        slide = next;
    }

    /** Among other lights the projector shines over the players' heads. Alone, it comes down and opens up to light them. */
    void move(double time, int lights) {
        SpotLight projector = spots.get(0);
        projector.camera.position.y = lights > 1 ? 4.3f : 2;
        projector.camera.fieldOfView = lights > 1 ? 24 : 35;
        projector.aim(
                (lights > 1 ? -0.1f : 0.7f) + 0.5f * Motion.sin(time, 37),
                (lights > 1 ? 3.3f : 2.3f) + 0.12f * Motion.sin(time, 23),
                TheatreSet.BACK_WALL);
        spots.get(1).aim(-0.55f + 0.4f * Motion.sin(time, 13), 0.8f, 1 + 0.35f * Motion.sin(time, 17));
        spots.get(2).aim(0.2f - 0.9f * Motion.sin(time, 19), 0.5f, 1.5f + 0.4f * Motion.sin(time, 11));
        spots.get(3).aim(-0.6f + 1.3f * Motion.sin(time, 15), 0.4f, 1.2f + 0.6f * Motion.cos(time, 21));
        for (int i = 0; i < MOST_LIGHTS; i++) {
            Camera camera = spots.get(i).camera;
            store(camera.position, positions, i);
            System.arraycopy(camera.combined.val, 0, matrices, 16 * i, 16);
            lenses.get(i)
                    .transform
                    .set(lanterns.get(i).transform.set(camera.view).inv());
        }
    }

    /** Whether the projector may light a prop, and whether any of the other lights may. */
    int reach(Prop prop, int lights) {
        int reach = 0;
        for (int i = 0; i < lights; i++) {
            if (prop.isSeenBy(spots.get(i).camera)) {
                reach |= i == 0 ? PROJECTOR : SPOTS;
            }
        }
        return reach;
    }

    /** Sets the uniforms of {@code labs/shadow-maps/spots.glsl}. */
    void bind(Shader shader, int lights) {
        float longest = Math.max(slide.getWidth(), slide.getHeight()) / PICTURE_SHARE;
        shader.setArray("u_spotMatrix", 16, matrices, lights)
                .setArray("u_spotPosition", 3, positions, lights)
                .setArray("u_spotColor", 3, colors, lights)
                .set("u_spotPlanes", SpotLight.NEAR, SpotLight.FAR)
                .set("u_slideSize", slide.getWidth() / longest, slide.getHeight() / longest)
                .texture("u_slide", slide);
        for (int i = 0; i < lights; i++) {
            spots.get(i).map.bind(shader, MAPS[i]);
        }
    }

    /** The lamps cast no shadows. The projector is not drawn: it would stand in the audience's way. */
    void drawLanterns(Shader shader, Camera camera, int lights) {
        for (int i = 1; i < lights; i++) {
            rods.get(i).draw(shader, camera);
            lanterns.get(i).draw(shader, camera);
            lenses.get(i).draw(shader, camera);
        }
    }

    private Texture upload(Picture picture) {
        Texture texture = gpu.texture(picture, Textures.Encoding.SRGB, Textures.Sampling.TRILINEAR);
        ModelShelf.filter(texture, quality);
        return texture;
    }

    private static void store(Vector3 value, float[] array, int index) {
        array[3 * index] = value.x;
        array[3 * index + 1] = value.y;
        array[3 * index + 2] = value.z;
    }
}

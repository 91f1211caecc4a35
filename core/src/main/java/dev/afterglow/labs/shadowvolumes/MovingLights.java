package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Shader;
import java.util.List;
import java.util.stream.Stream;

/** The moving point lights, and the glowing spheres that stand for them. */
final class MovingLights {
    static final int MOST = 8;

    /**
     * The loop that a light follows around its resting place.
     *
     * @param bearing the direction of that place from the middle of the floor, in degrees from +z toward +x
     * @param swing how far the light strays to either side; it strays a third of that in and out, and a fifth up and
     *     down
     * @param period the time for one swing, in seconds
     * @param reach see {@link Light#reach}
     */
    record Path(float bearing, float radius, float y, float swing, double period, float reach) {
        void at(double time, float wander, Vector3 out) {
            float stray = wander * swing;
            out.set(
                            stray * Motion.sin(time, period),
                            y + stray / 5 * Motion.sin(time, period / 2),
                            radius + stray / 3 * Motion.sin(time, period * 2 / 3))
                    .rotate(Vector3.Y, bearing);
        }
    }

    /** A point light. */
    static final class Light {
        final Vector3 position = new Vector3();
        /** The colour at the light itself, as linear RGB. */
        final Vector3 color = new Vector3();
        /** The distance at which a quarter of the light is left. */
        float reach;
    }

    /** The paths around the tower. The first three each light one of its broad faces. */
    static final List<Path> ROUND_THE_TOWER = List.of(
            new Path(-3, 6.25f, 0.8f, 0.4f, 17, 3.4f),
            new Path(90, 6.25f, 1.1f, 0.45f, 23, 3.4f),
            new Path(225, 4.9f, 1.0f, 0.7f, 19, 3.5f),
            new Path(45, 6.2f, 1.5f, 0.7f, 29, 2.6f),
            new Path(285, 5.6f, 1.6f, 0.8f, 31, 2.8f),
            new Path(165, 5.6f, 1.6f, 0.8f, 21, 2.8f),
            new Path(330, 6.2f, 3.3f, 0.6f, 27, 2.6f),
            new Path(118, 6.2f, 3.4f, 0.6f, 25, 2.6f));

    /** A key light to the left of the camera, a fill light to its right, and weak ones that only tint a subject's edges. */
    static final List<Path> BEFORE_A_SUBJECT = List.of(
            new Path(-19, 9.3f, 1.5f, 0.3f, 17, 5.4f),
            new Path(25, 7.7f, 1.9f, 0.3f, 23, 2.2f),
            new Path(-44, 5.6f, 2.3f, 0.3f, 19, 1.1f),
            new Path(45, 6.2f, 1.0f, 0.4f, 29, 1.6f),
            new Path(-35, 6.6f, 0.6f, 0.4f, 31, 1.4f),
            new Path(12, 4.2f, 3.4f, 0.4f, 21, 1.6f),
            new Path(-20, 4.4f, 3.4f, 0.4f, 27, 1.6f),
            new Path(22, 7.6f, 0.5f, 0.4f, 25, 1.4f));

    /**
     * The paths of all lights but the first on the open floor. They stay outside the props, and reach less far than the
     * first.
     */
    private static final List<Path> AROUND = List.of(
            new Path(105, 4.9f, 2.2f, 1.2f, 23, 2.4f),
            new Path(215, 4.9f, 2.0f, 1.2f, 19, 2.2f),
            new Path(30, 4.9f, 1.2f, 0.9f, 29, 2.2f),
            new Path(160, 4.9f, 1.4f, 0.9f, 31, 2.2f),
            new Path(265, 4.9f, 1.2f, 0.9f, 21, 2.2f),
            new Path(350, 5.2f, 0.9f, 0.9f, 27, 2.2f),
            new Path(70, 5.2f, 0.9f, 0.9f, 25, 2.2f));

    private static final Vector3[] COLORS = {
        new Vector3(1.9f, 0.72f, 0.17f),
        new Vector3(0.13f, 0.75f, 1.25f),
        new Vector3(1.7f, 0.24f, 0.26f),
        new Vector3(0.4f, 0.12f, 1.3f),
        new Vector3(0.08f, 0.75f, 0.3f),
        new Vector3(0.05f, 0.3f, 1.4f),
        new Vector3(1.2f, 0.08f, 0.5f),
        new Vector3(1.2f, 0.45f, 0.05f)
    };

    /** A subject's key and fill lights are nearly white, so that a model keeps its own colours. */
    private static final Vector3[] SUBJECT_COLORS = {new Vector3(1.25f, 1.02f, 0.76f), new Vector3(0.6f, 0.85f, 1.15f)};

    private static final float POWER = 3.4f;
    /**
     * With more lights than this, each reaches less far. Otherwise they would add up to white and fill in every shadow.
     */
    private static final float UNCROWDED = 3;

    private final PassRunner runner;
    private final Shader lamp;
    private final List<Light> all = Stream.generate(Light::new).limit(MOST).toList();
    private int count;

    MovingLights(Gpu gpu) {
        runner = gpu.passRunner();
        lamp = gpu.shader("labs/shadow-volumes/lamp.vert", "labs/shadow-volumes/lamp.frag");
    }

    /** The paths of all lights for props on the open floor. */
    static List<Path> ledBy(Path key) {
        return Stream.concat(Stream.of(key), AROUND.stream()).toList();
    }

    /** Moves the lights to their places at this time. At a wander of 0 they rest, and at 1 they swing fully. */
    void place(int number, List<Path> paths, double time, float wander) {
        count = number;
        float share = (float) Math.sqrt(Math.min(1, UNCROWDED / count));
        for (int i = 0; i < count; i++) {
            paths.get(i).at(time, wander, all.get(i).position);
            all.get(i)
                    .color
                    .set(paths == BEFORE_A_SUBJECT && i < SUBJECT_COLORS.length ? SUBJECT_COLORS[i] : COLORS[i])
                    .scl(POWER);
            all.get(i).reach = share * paths.get(i).reach;
        }
    }

    int count() {
        return count;
    }

    Light get(int index) {
        return all.get(index);
    }

    void drawLamps(Camera camera) {
        lamp.bind().camera(camera);
        for (int i = 0; i < count; i++) {
            lamp.set("u_lightPosition", all.get(i).position).set("u_lightColor", all.get(i).color);
            runner.draw(GL20.GL_TRIANGLE_STRIP, 4, 1);
        }
    }
}

package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.render.Frame;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.Shader;
import java.util.List;
import java.util.stream.Stream;

/** The moving point lights, and the glowing spheres that stand for them. */
final class MovingLights {
    static final int MOST = 8;

    /** A loop round a centre, which reaches at most so far along each axis and takes so many seconds. */
    record Path(float x, float y, float z, float reachX, float reachY, float reachZ, double period) {
        void at(double time, float wander, Vector3 out) {
            out.set(
                    x + wander * reachX * Motion.sin(time, period),
                    y + wander * reachY * Motion.sin(time, period / 2),
                    z + wander * reachZ * Motion.sin(time, period * 2 / 3));
        }
    }

    /** A point light. */
    static final class Light {
        final Vector3 position = new Vector3();
        /** Linear, at the light itself. */
        final Vector3 color = new Vector3();
        /** The distance at which a quarter of it is left. */
        float reach;
    }

    /** For all lights but the first: in front of every prop, or above. */
    private static final Path[] PATHS = {
        new Path(2.0f, 2.05f, 2.0f, -0.5f, 0.25f, 0.25f, 23),
        new Path(2.55f, 3.1f, 1.0f, -0.5f, 0.2f, 0.3f, 19),
        new Path(-0.6f, 3.7f, 0.7f, 1.0f, 0.12f, 0.3f, 29),
        new Path(0.1f, 0.9f, 2.9f, -0.5f, 0.15f, 0.15f, 31),
        new Path(4.2f, 3.4f, -0.8f, 0.3f, 0.2f, 0.6f, 21),
        new Path(-4.2f, 2.4f, -0.4f, 0.15f, 0.5f, 0.6f, 27),
        new Path(4.2f, 0.9f, 0.6f, 0.3f, 0.3f, 0.3f, 25)
    };

    private static final Vector3 ALONE = new Vector3(1.9f, 1.25f, 0.7f);
    private static final Vector3[] COLORS = {
        new Vector3(1.6f, 0.68f, 0.14f),
        new Vector3(0.02f, 0.5f, 0.85f),
        new Vector3(0.42f, 0.03f, 0.24f),
        new Vector3(0.08f, 0.65f, 0.22f),
        new Vector3(0.3f, 0.08f, 0.9f),
        new Vector3(1.2f, 0.45f, 0.05f),
        new Vector3(1.1f, 0.08f, 0.05f),
        new Vector3(0.03f, 0.25f, 1.2f)
    };

    private static final float POWER = 1.45f;
    private static final float REACH = 4.8f;
    /** More lights than this each reach less far. Otherwise they would add up to white, and fill in every shadow. */
    private static final float UNCROWDED = 3;

    private final Frame frame;
    private final Shader lamp;
    private final List<Light> all = Stream.generate(Light::new).limit(MOST).toList();
    private int count;

    MovingLights(Gpu gpu) {
        frame = gpu.frame();
        lamp = gpu.shader("labs/shadow-volumes/lamp.vert", "labs/shadow-volumes/lamp.frag");
    }

    /** @param wander from 0, at rest, to 1 */
    void place(int number, Path key, double time, float wander) {
        count = number;
        float reach = REACH * (float) Math.sqrt(Math.min(1, UNCROWDED / count));
        for (int i = 0; i < count; i++) {
            (i == 0 ? key : PATHS[i - 1]).at(time, wander, all.get(i).position);
            all.get(i).color.set(count == 1 ? ALONE : COLORS[i]).scl(POWER);
            all.get(i).reach = reach;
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
            frame.draw(GL20.GL_TRIANGLE_STRIP, 4, 1);
        }
    }
}

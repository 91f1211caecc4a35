package dev.afterglow.labs.metaballs;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.render.Motion;

/** Where the drops and the crystal are at a given time. */
final class DropPaths {
    static final int MOST_DROPS = 20;

    /** Where the cube maps are seen from: among the drops that are nearest to the crystal. */
    static final Vector3 PROBE = new Vector3(0.05f, 0, 0.1f);

    private static final Vector3 CLOUD = new Vector3(-0.6f, 0, 0.7f);

    private static final Vector3 CRYSTAL = new Vector3(1.65f, 0.15f, -1.35f);
    private static final float CRYSTAL_DEGREES_PER_SECOND = 9;
    private static final float START_DEGREES = 3;
    private static final float CRYSTAL_TILT_DEGREES = -10;

    /** Each drop of the cloud: the point it swings about, from {@link #CLOUD}, and its radius if it were alone. */
    private static final float[][] CLOUD_DROPS = {
        {0.15f, -0.2f, 0.5f, 0.43f},
        {-0.8f, 0.4f, 0.2f, 0.39f},
        {0.15f, 0.8f, 0.3f, 0.26f},
        {-0.6f, -0.65f, 0.5f, 0.26f},
        {-1.5f, -0.3f, 0.2f, 0.26f},
        {0.8f, -0.75f, 0.7f, 0.2f},
        {-0.7f, 1.15f, 0.2f, 0.16f},
        {-1.6f, 0.95f, -0.1f, 0.17f},
        {-0.4f, -0.7f, -0.9f, 0.2f},
        {0.8f, 0.6f, 0.8f, 0.15f},
        {-1.2f, -0.6f, 1.2f, 0.12f},
        {-0.1f, -1.3f, 0.1f, 0.13f}
    };

    /** Drops that circle the crystal and brush the cloud: radius, height on the crystal, and share of the way round. */
    private static final float[][] MOONS = {
        {0.25f, -0.5f, 0.1f},
        {0.18f, 0.65f, 0.35f},
        {0.21f, -0.2f, 0.6f},
        {0.18f, 0.4f, 0.85f},
        {0.2f, 0.55f, 0.04f},
        {0.17f, -0.7f, 0.27f},
        {0.2f, 0.7f, 0.66f},
        {0.16f, -0.75f, 0.8f}
    };

    private static final float MOON_ORBIT = 1.62f;
    private static final double MOON_SECONDS = 23;

    private static final float SWING = 0.36f;
    private static final double SWING_SECONDS = 9;
    private static final double GOLDEN = 0.6180339887;

    private final Vector3 point = new Vector3();

    /** Sets the drops and the crystal's transform. A crystal that is held stays as it stands at time 0. */
    void at(double time, int count, boolean held, Metaballs drops, Matrix4 crystal) {
        double own = held ? 0 : time;
        axis(own, crystal);
        place(time, count, crystal, drops);
        crystal.rotate(Vector3.Y, START_DEGREES + Motion.degrees(own, CRYSTAL_DEGREES_PER_SECOND));
    }

    private void place(double time, int count, Matrix4 axis, Metaballs out) {
        out.clear();
        int moons = Math.max(count / 4 + 1, count - CLOUD_DROPS.length);
        for (int i = 0; i < count - moons; i++) {
            float[] drop = CLOUD_DROPS[i];
            point.set(swing(time, 3 * i), 0.8f * swing(time, 3 * i + 1), swing(time, 3 * i + 2));
            point.add(drop[0], drop[1], drop[2]).add(CLOUD);
            out.add(point.x, point.y, point.z, drop[3] * drop[3]);
        }
        for (int i = 0; i < moons; i++) {
            double own = time + MOON_SECONDS * MOONS[i][2];
            float height = MOONS[i][1] + 0.25f * Motion.sin(own, 13);
            point.set(MOON_ORBIT * Motion.sin(own, MOON_SECONDS), height, MOON_ORBIT * Motion.cos(own, MOON_SECONDS));
            point.mul(axis);
            out.add(point.x, point.y, point.z, MOONS[i][0] * MOONS[i][0]);
        }
    }

    /** The crystal's place and lean, without its spin. */
    private static void axis(double time, Matrix4 out) {
        out.setToTranslation(CRYSTAL)
                .translate(0.15f * Motion.sin(time, 31), 0.2f * Motion.sin(time, 17), 0.3f * Motion.sin(time, 43))
                .rotate(Vector3.Z, CRYSTAL_TILT_DEGREES + 6 * Motion.sin(time, 29))
                .rotate(Vector3.X, 9 * Motion.sin(time, 37));
    }

    /** The golden ratio spreads periods and phases evenly, so that no two drops keep step. */
    private static float swing(double time, int number) {
        double period = SWING_SECONDS * (1 + number * GOLDEN % 1);
        return SWING * Motion.sin(time + period * (number * number * GOLDEN % 1), period);
    }
}

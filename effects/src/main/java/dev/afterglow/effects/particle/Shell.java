package dev.afterglow.effects.particle;

import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Vector3;

/** One firework at one instant. It is filled in again for each, so that a frame allocates nothing. */
public final class Shell {
    private static final Vector3 GRAVITY = new Vector3(0, -9.81f, 0);

    public final Vector3 origin = new Vector3();
    /** Of all its stars together. */
    public final Vector3 velocity = new Vector3();
    /** Applied to the sphere of directions before they are normalised: flatten it for a ring. */
    public final Matrix3 shape = new Matrix3();

    public final Vector3 color = new Vector3(1, 1, 1);
    public final Vector3 lateColor = new Vector3(1, 1, 1);
    public int seed;
    /** Seconds since it burst. */
    public float age;

    /** Sets the velocity with which a star arrives at the target as it burns out: a rocket's. */
    public Shell aimAt(Vector3 target, Burst.Stars stars, Vector3 wind) {
        float coasting = (float) (1 - Math.exp(-stars.drag() * stars.life())) / stars.drag();
        float settled = stars.life() - coasting;
        velocity.set(target)
                .sub(origin)
                .mulAdd(wind, -settled)
                .mulAdd(GRAVITY, -settled / stars.drag())
                .scl(1 / coasting);
        return this;
    }
}

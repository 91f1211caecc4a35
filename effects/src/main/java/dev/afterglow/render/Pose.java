package dev.afterglow.render;

import com.badlogic.gdx.math.MathUtils;

/**
 * Where an orbiting camera stands: the point it looks at, its angles in degrees and its distance. At yaw 0 it looks
 * along -z; positive yaw moves it toward +x, positive pitch raises it.
 *
 * @param fov the vertical field of view of a 16:9 picture
 */
public record Pose(float x, float y, float z, float yaw, float pitch, float distance, float fov) {
    public Pose lerp(Pose to, float share) {
        return new Pose(
                MathUtils.lerp(x, to.x, share),
                MathUtils.lerp(y, to.y, share),
                MathUtils.lerp(z, to.z, share),
                MathUtils.lerp(yaw, to.yaw, share),
                MathUtils.lerp(pitch, to.pitch, share),
                // By ratio, so that a long approach looks even.
                distance * (float) Math.pow(to.distance / distance, share),
                MathUtils.lerp(fov, to.fov, share));
    }
}

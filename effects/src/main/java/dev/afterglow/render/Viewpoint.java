package dev.afterglow.render;

import com.badlogic.gdx.graphics.PerspectiveCamera;

/**
 * The camera of one scene in a lab that has several. The user's orbit then counts as a departure from each scene's
 * own best view, so that changing the scene never leaves the camera somewhere useless.
 */
public final class Viewpoint {
    /** The user's pose that departs from nothing: its angles are added, and its distance multiplies. */
    public static final Pose HOME = new Pose(0, 0, 0, 0, 0, 1, 36);

    private final OrbitCamera user;
    private final Pose best;
    private final float freedom;
    private final OrbitCamera own;

    /** @param freedom the share of the user's movement that this scene allows */
    public Viewpoint(OrbitCamera user, Pose best, float freedom, float near, float far) {
        this.user = user;
        this.best = best;
        this.freedom = freedom;
        own = new OrbitCamera(best, new OrbitCamera.Limits(0, 0, 0, 0, 0, 0));
        own.clip(near, far);
    }

    /** As {@link OrbitCamera#aim}. */
    public PerspectiveCamera aim(Surface picture, float swayDegrees) {
        Pose moved = user.pose();
        own.set(new Pose(
                best.x() + freedom * moved.x(),
                best.y() + freedom * moved.y(),
                best.z() + freedom * moved.z(),
                best.yaw() + freedom * moved.yaw(),
                best.pitch() + freedom * moved.pitch(),
                best.distance() * (float) Math.pow(moved.distance(), freedom),
                best.fov() * moved.fov() / HOME.fov()));
        return own.aim(picture.width(), picture.height(), swayDegrees);
    }

    /** As last aimed. */
    public PerspectiveCamera camera() {
        return own.camera();
    }
}

package dev.afterglow.render;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;

/** A camera that the user drags round a point and zooms, and that glides on after a flick. */
public final class OrbitCamera {
    private static final float DEGREES_PER_PICTURE_HEIGHT = 120;
    private static final float ZOOM_PER_NOTCH = 1.1f;
    private static final float GLIDE_SECONDS = 0.25f;
    private static final float RESTING_DEGREES_PER_SECOND = 0.05f;

    /** A picture narrower than this gains height and loses no more width, so that the subject stays in it. */
    private static final float NARROWEST_ASPECT = 1.55f;

    /** How far the user may go. A yaw range of 360 degrees or more is no limit. */
    public record Limits(
            float minYaw, float maxYaw, float minPitch, float maxPitch, float minDistance, float maxDistance) {}

    private final PerspectiveCamera camera = new PerspectiveCamera();
    private final Limits limits;
    private final Vector2 speed = new Vector2();
    private final Vector2 dragged = new Vector2();
    private Pose pose;
    private boolean held;

    public OrbitCamera(Pose pose, Limits limits) {
        this.pose = pose;
        this.limits = limits;
        clip(0.1f, 200);
    }

    public void clip(float near, float far) {
        camera.near = near;
        camera.far = far;
    }

    public Pose pose() {
        return pose;
    }

    /** Jumps there and stops gliding. The limits bind only the user. */
    public void set(Pose other) {
        pose = other;
        speed.setZero();
    }

    /** By shares of the picture's height, right and up. */
    public void drag(float right, float up) {
        held = true;
        dragged.add(-right * DEGREES_PER_PICTURE_HEIGHT, -up * DEGREES_PER_PICTURE_HEIGHT);
        move(-right * DEGREES_PER_PICTURE_HEIGHT, -up * DEGREES_PER_PICTURE_HEIGHT, 1);
    }

    public void letGo() {
        held = false;
    }

    /** Positive notches move away. */
    public void zoom(float notches) {
        move(0, 0, (float) Math.pow(ZOOM_PER_NOTCH, notches));
    }

    /** Inertia, in the user's time: it goes on while a lab is paused. */
    public void glide(float seconds) {
        if (held && seconds > 0) {
            speed.lerp(dragged.scl(1 / seconds), 0.5f);
        } else if (!speed.isZero(RESTING_DEGREES_PER_SECOND)) {
            // The exact integral of a decaying speed: the same glide at any frame rate.
            float decay = (float) Math.exp(-seconds / GLIDE_SECONDS);
            move(speed.x * GLIDE_SECONDS * (1 - decay), speed.y * GLIDE_SECONDS * (1 - decay), 1);
            speed.scl(decay);
        }
        dragged.setZero();
    }

    /** Places the camera for a picture of this size, turned by a further angle: a lab's own slow sway. */
    public PerspectiveCamera aim(int width, int height, float swayDegrees) {
        double yaw = Math.toRadians(pose.yaw() + swayDegrees);
        double pitch = Math.toRadians(pose.pitch());
        double level = Math.cos(pitch);
        camera.direction.set(
                (float) (-Math.sin(yaw) * level), (float) -Math.sin(pitch), (float) (-Math.cos(yaw) * level));
        camera.position.set(pose.x(), pose.y(), pose.z()).mulAdd(camera.direction, -pose.distance());
        camera.up.set(Vector3.Y);
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        double widen = MathUtils.clamp(NARROWEST_ASPECT * height / width, 1, 3);
        camera.fieldOfView = (float) Math.toDegrees(2 * Math.atan(widen * Math.tan(Math.toRadians(pose.fov()) / 2)));
        camera.update();
        return camera;
    }

    /** As last aimed. */
    public PerspectiveCamera camera() {
        return camera;
    }

    private void move(float yaw, float pitch, float zoom) {
        boolean free = limits.maxYaw - limits.minYaw >= 360;
        pose = new Pose(
                pose.x(),
                pose.y(),
                pose.z(),
                free ? pose.yaw() + yaw : within(pose.yaw(), pose.yaw() + yaw, limits.minYaw, limits.maxYaw),
                within(pose.pitch(), pose.pitch() + pitch, limits.minPitch, limits.maxPitch),
                within(pose.distance(), pose.distance() * zoom, limits.minDistance, limits.maxDistance),
                pose.fov());
    }

    /** A preset may stand outside the limits; from there the user can only come back, without a jump. */
    private static float within(float from, float to, float min, float max) {
        return MathUtils.clamp(to, Math.min(min, from), Math.max(max, from));
    }
}

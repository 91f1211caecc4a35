package dev.afterglow.effects.mirror;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;

/** The part of a mirror that lies in a camera's view, as a convex polygon in world space. */
final class ClippedOutline {
    /**
     * When the eye is closer to the mirror's plane than this, in world units, the mirror covers no pixel and its clip
     * plane degenerates.
     */
    private static final float LEAST_EYE_DISTANCE = 1e-3f;

    private final Vector3 from = new Vector3();
    private final Vector3 to = new Vector3();
    private FloatArray corners = new FloatArray(48);
    private FloatArray spare = new FloatArray(48);

    /** Returns whether any of the mirror's front is in view. */
    boolean set(Mirror mirror, Camera viewer) {
        corners.clear();
        if (mirror.plane().distance(viewer.position) < LEAST_EYE_DISTANCE) {
            return false;
        }
        for (int i = 0; i < mirror.cornerCount(); i++) {
            add(mirror.corner(i), corners);
        }
        for (Plane wall : viewer.frustum.planes) {
            if (reachesBehind(wall)) {
                keepInFrontOf(wall);
            }
        }
        return size() >= 3;
    }

    int size() {
        return corners.size / 3;
    }

    /** Reads a corner. An index past the last corner wraps around to the first. */
    Vector3 corner(int index, Vector3 out) {
        int at = 3 * (index % size());
        return out.set(corners.items[at], corners.items[at + 1], corners.items[at + 2]);
    }

    private boolean reachesBehind(Plane wall) {
        float[] c = corners.items;
        for (int at = 0; at < corners.size; at += 3) {
            if (!(wall.normal.dot(c[at], c[at + 1], c[at + 2]) + wall.d >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** One step of Sutherland and Hodgman's clipping. */
    private void keepInFrontOf(Plane wall) {
        spare.clear();
        for (int i = 0; i < size(); i++) {
            float start = wall.distance(corner(i, from));
            float end = wall.distance(corner(i + 1, to));
            if (start >= 0) {
                add(from, spare);
            }
            if (start >= 0 != end >= 0) {
                add(from.lerp(to, start / (start - end)), spare);
            }
        }
        FloatArray kept = spare;
        spare = corners;
        corners = kept;
    }

    private static void add(Vector3 point, FloatArray list) {
        list.add(point.x, point.y, point.z);
    }
}

package dev.afterglow.effects.shadow.volume;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.render.Surface;
import java.util.List;

/**
 * The rectangle of the picture in which a caster can shadow anything. Elsewhere the faces of its volume only cancel
 * one another, and drawing those long slivers is most of what shadow volumes cost.
 *
 * <p>A shadow lies between the caster's bounding box and that box's projection onto any backdrop that it falls on
 * entirely. Each such backdrop gives a rectangle, and the shadow is in all of them.
 */
final class ShadowScissor {
    private static final int CORNERS = 8;

    /** Covers the rounding of the rectangle and of the rasteriser. */
    private static final int MARGIN_PIXELS = 2;

    int left;
    int bottom;
    int right;
    int top;

    private final Vector3 corner = new Vector3();
    private final Vector3 ray = new Vector3();
    private final Vector2 low = new Vector2();
    private final Vector2 high = new Vector2();

    void fit(Caster caster, Vector3 light, List<Plane> backdrops, Camera camera, Surface target) {
        left = 0;
        bottom = 0;
        right = target.width();
        top = target.height();
        for (int i = 0; i < backdrops.size(); i++) {
            narrow(caster, light, backdrops.get(i), camera, target);
        }
        if (caster.backdrop != null) {
            narrow(caster, light, caster.backdrop, camera, target);
        }
    }

    private void narrow(Caster caster, Vector3 light, Plane backdrop, Camera camera, Surface target) {
        if (enclose(caster, light, backdrop, camera)) {
            left = Math.max(left, pixel(low.x, target.width()) - MARGIN_PIXELS);
            bottom = Math.max(bottom, pixel(low.y, target.height()) - MARGIN_PIXELS);
            right = Math.min(right, pixel(high.x, target.width()) + MARGIN_PIXELS);
            top = Math.min(top, pixel(high.y, target.height()) + MARGIN_PIXELS);
        }
    }

    /** Returns false if some of the shadow misses the backdrop or passes behind the camera. */
    private boolean enclose(Caster caster, Vector3 light, Plane backdrop, Camera camera) {
        low.set(Float.MAX_VALUE, Float.MAX_VALUE);
        high.set(-Float.MAX_VALUE, -Float.MAX_VALUE);
        Vector3 min = caster.mesh.bounds.min;
        Vector3 max = caster.mesh.bounds.max;
        float lightHeight = backdrop.distance(light);
        for (int i = 0; i < CORNERS; i++) {
            corner.set((i & 1) == 0 ? min.x : max.x, (i & 2) == 0 ? min.y : max.y, (i & 4) == 0 ? min.z : max.z)
                    .mul(caster.transform);
            float descent = lightHeight - backdrop.distance(corner);
            if (!(lightHeight > 0 && descent > 0 && include(corner, camera))) {
                return false;
            }
            if (!include(ray.set(corner).sub(light).scl(lightHeight / descent).add(light), camera)) {
                return false;
            }
        }
        return true;
    }

    private boolean include(Vector3 point, Camera camera) {
        float[] m = camera.combined.val;
        float w = point.dot(m[Matrix4.M30], m[Matrix4.M31], m[Matrix4.M32]) + m[Matrix4.M33];
        float x = (point.dot(m[Matrix4.M00], m[Matrix4.M01], m[Matrix4.M02]) + m[Matrix4.M03]) / w;
        float y = (point.dot(m[Matrix4.M10], m[Matrix4.M11], m[Matrix4.M12]) + m[Matrix4.M13]) / w;
        low.set(Math.min(low.x, x), Math.min(low.y, y));
        high.set(Math.max(high.x, x), Math.max(high.y, y));
        return w > 0 && Float.isFinite(x) && Float.isFinite(y);
    }

    private static int pixel(float normalized, int size) {
        return Math.round((MathUtils.clamp(normalized, -1, 1) + 1) / 2 * size);
    }
}

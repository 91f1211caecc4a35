package dev.afterglow.effects.shadow.volume;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Matrix4;

/** Moves a perspective camera's far plane to infinity, so that the far cap of a shadow volume is never clipped. */
public final class InfiniteProjection {
    /** Keeps infinity this far inside the clip volume: some thirty times what rounding a float can add. */
    private static final float EPSILON = 0x1p-18f;

    private InfiniteProjection() {}

    /**
     * Sets the third row of the projection to (0, 0, ε − 1, (ε − 2)·near), and the combined matrix to match. Call it
     * after every {@code update()}, and draw the scene and its volumes with the same camera. The frustum, which is
     * for culling and picking, keeps its finite far plane.
     */
    public static PerspectiveCamera apply(PerspectiveCamera camera) {
        camera.projection.val[Matrix4.M22] = EPSILON - 1;
        camera.projection.val[Matrix4.M23] = (EPSILON - 2) * camera.near;
        camera.combined.set(camera.projection).mul(camera.view);
        return camera;
    }
}

package dev.afterglow.labs.stencil;

import com.badlogic.gdx.math.Vector2;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;

/** The plane of the flat scenes, fitted to the picture: the Java side of {@code labs/stencil/stage.glsl}. */
final class FlatPlane {
    /** Half of the width that is always in view. Half of the height is 1. */
    private static final float HALF_WIDTH = 1.65f;
    /** In clip units: a little up, clear of the caption. */
    private static final float CENTRE_Y = 0.04f;

    private float scaleX = 1;
    private float scaleY = 1;
    private float pixel = 1;

    void fit(Surface picture) {
        float pixelsPerUnit = Math.min(picture.height() / 2f, picture.width() / (2 * HALF_WIDTH));
        scaleX = 2 * pixelsPerUnit / picture.width();
        scaleY = 2 * pixelsPerUnit / picture.height();
        pixel = 1 / pixelsPerUnit;
    }

    Shader bind(Shader shader) {
        return shader.bind().set("u_stage", scaleX, scaleY, 0, CENTRE_Y).set("u_pixel", pixel);
    }

    /** The point at these shares of the picture, from its bottom left. */
    Vector2 point(float x, float y) {
        return new Vector2((2 * x - 1) / scaleX, (2 * y - 1 - CENTRE_Y) / scaleY);
    }
}

package dev.afterglow.effects.mirror;

import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.PerspectiveCamera;

/**
 * Looks through the faces of a cube map. GL lays the faces out as seen from outside with the top row first, so from
 * within, and drawn bottom row first, the four sides stand on their heads: their up vector is -y.
 */
public final class CubeCamera extends PerspectiveCamera {
    public static final int FACES = 6;

    private static final Cubemap.CubemapSide[] SIDES = Cubemap.CubemapSide.values();

    public CubeCamera(float near, float far) {
        super(90, 1, 1);
        this.near = near;
        this.far = far;
    }

    /** Turns, where it stands, to a face in GL's order: +x, -x, +y, -y, +z, -z. */
    public CubeCamera face(int index) {
        SIDES[index].getDirection(direction);
        SIDES[index].getUp(up);
        update();
        return this;
    }
}

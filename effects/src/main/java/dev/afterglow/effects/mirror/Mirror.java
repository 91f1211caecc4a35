package dev.afterglow.effects.mirror;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/** A flat, convex polygon that reflects on the side from which its corners run counter-clockwise. */
public final class Mirror {
    private final Vector3[] shape;
    private final Vector3[] corners;
    private final Plane plane = new Plane();

    public Mirror(Vector3... shape) {
        if (shape.length < 3) {
            throw new IllegalArgumentException("A mirror needs three corners or more, not " + shape.length);
        }
        this.shape = Arrays.stream(shape).map(Vector3::cpy).toArray(Vector3[]::new);
        corners = Arrays.stream(shape).map(Vector3::cpy).toArray(Vector3[]::new);
        place(new Matrix4());
    }

    /** Puts the shape into the world. The transform must not itself mirror. */
    public Mirror place(Matrix4 transform) {
        for (int i = 0; i < shape.length; i++) {
            corners[i].set(shape[i]).mul(transform);
        }
        plane.set(corners[0], corners[1], corners[2]);
        return this;
    }

    public int cornerCount() {
        return corners.length;
    }

    /** In the world. Shared, not copied. */
    public Vector3 corner(int index) {
        return corners[index];
    }

    /** In the world, with the normal on the reflecting side. Shared, not copied. */
    public Plane plane() {
        return plane;
    }
}

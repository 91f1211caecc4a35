package dev.afterglow.scenery.city;

import com.badlogic.gdx.math.Vector3;

/** Collects lamps and neon tubes, for {@code city/stroke.vert}. */
final class LightStrokes extends Batch {
    private final Vector3 color = new Vector3();
    private float radius;
    private float blink;
    private int facing;

    /** For the lights that follow; they burn steadily and shine all round. */
    LightStrokes pen(Hue hue, float brightness, float metres) {
        color.set(hue.times(brightness));
        radius = metres;
        blink = 0;
        facing = 0;
        return this;
    }

    /** @param phase above 0, up to 1 */
    LightStrokes blinking(float phase) {
        blink = phase;
        return this;
    }

    /** @param way 1 to shine only toward +z, -1 toward -z */
    LightStrokes facing(int way) {
        facing = way;
        return this;
    }

    LightStrokes lamp(Vector3 at) {
        return tube(at, at);
    }

    LightStrokes tube(Vector3 from, Vector3 to) {
        // Four times the same: the shader tells the corners apart by their numbers.
        int last = 0;
        for (int corner = 0; corner < 4; corner++) {
            vertices.add(from.x, from.y, from.z, radius);
            vertices.add(to.x, to.y, to.z, facing);
            vertices.add(color.x, color.y, color.z, blink);
            last = endVertex();
        }
        triangle(last - 3, last - 2, last);
        triangle(last - 3, last, last - 1);
        return this;
    }

    LightStrokes ring(Vector3... corners) {
        for (int i = 0; i < corners.length; i++) {
            tube(corners[i], corners[(i + 1) % corners.length]);
        }
        return this;
    }
}

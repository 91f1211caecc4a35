package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.FloatArray;
import java.util.Arrays;

/**
 * The sum over drops of strength / distance², with no cut-off. At level 1 a lone drop is a sphere whose radius is the
 * root of its strength.
 *
 * <p>The bounds repeat the operations of {@link #values} in the same order, on each drop's nearest or farthest
 * distance. Rounding never reverses an order, so they hold to the last bit and need no safety margin.
 */
public final class Metaballs implements ScalarField {
    /** Floats a drop: x, y, z and strength. */
    public static final int STRIDE = 4;

    private static final int BISECTIONS = 24;

    /** The share of the level that the field may reach on the walls of an enclosing box. */
    private static final float WALL_SHARE = 0.9f;

    private final FloatArray drops = new FloatArray();

    public Metaballs clear() {
        drops.clear();
        return this;
    }

    public Metaballs add(float x, float y, float z, float strength) {
        if (!(strength > 0) || !Float.isFinite(x + y + z + strength)) {
            throw new IllegalArgumentException("A drop needs a finite position and a finite, positive strength");
        }
        drops.add(x, y, z, strength);
        return this;
    }

    public int count() {
        return drops.size / STRIDE;
    }

    /** The drops, {@link #STRIDE} floats each, as a shader takes them. Shared, not copied. */
    public float[] packed() {
        return drops.items;
    }

    /** Sets a box on whose walls, and beyond which, the field stays below a positive level. It moves smoothly. */
    public BoundingBox enclose(float level, BoundingBox out) {
        float limit = WALL_SHARE * level;
        out.min.set(-wall(0, -1, limit), -wall(1, -1, limit), -wall(2, -1, limit));
        out.max.set(wall(0, 1, limit), wall(1, 1, limit), wall(2, 1, limit));
        out.update();
        return out;
    }

    @Override
    public void values(Points at, float[] out) {
        if (valuesNatively(at, out)) {
            return;
        }
        Arrays.fill(out, 0, at.count, 0);
        float[] d = drops.items;
        for (int i = 0; i < drops.size; i += STRIDE) {
            addDrop(at.x, at.y, at.z, at.count, d[i], d[i + 1], d[i + 2], d[i + 3], out);
        }
    }

    @Override
    public void gradients(Points at, Points out, float[] scratch) {
        int count = at.count;
        out.count = count;
        if (gradientsNatively(at, out)) {
            return;
        }
        Arrays.fill(out.x, 0, count, 0);
        Arrays.fill(out.y, 0, count, 0);
        Arrays.fill(out.z, 0, count, 0);
        float[] d = drops.items;
        // Four short loops, because HotSpot vectorises only loops with a small body.
        for (int i = 0; i < drops.size; i += STRIDE) {
            slopes(at.x, at.y, at.z, count, d[i], d[i + 1], d[i + 2], -2 * d[i + 3], scratch);
            addAlong(at.x, count, d[i], scratch, out.x);
            addAlong(at.y, count, d[i + 1], scratch, out.y);
            addAlong(at.z, count, d[i + 2], scratch, out.z);
        }
    }

    /** Interpolates the field's power -1/2, which is a distance near a drop. The field itself gives lumpy spheres. */
    @Override
    public float crossing(float outer, float inner, float level) {
        return level > 0
                ? (float) ((1 - Math.sqrt((double) outer / level)) / (1 - Math.sqrt((double) outer / inner)))
                : 0;
    }

    @Override
    public float upperBound(Vector3 min, Vector3 max) {
        float[] d = drops.items;
        float sum = 0;
        for (int i = 0; i < drops.size; i += STRIDE) {
            float dx = nearest(min.x - d[i], d[i] - max.x);
            float dy = nearest(min.y - d[i + 1], d[i + 1] - max.y);
            float dz = nearest(min.z - d[i + 2], d[i + 2] - max.z);
            sum += d[i + 3] / (dx * dx + dy * dy + dz * dz);
        }
        return sum;
    }

    @Override
    public float lowerBound(Vector3 min, Vector3 max) {
        float[] d = drops.items;
        float sum = 0;
        for (int i = 0; i < drops.size; i += STRIDE) {
            float dx = Math.max(d[i] - min.x, max.x - d[i]);
            float dy = Math.max(d[i + 1] - min.y, max.y - d[i + 1]);
            float dz = Math.max(d[i + 2] - min.z, max.z - d[i + 2]);
            sum += d[i + 3] / (dx * dx + dy * dy + dz * dz);
        }
        return sum;
    }

    /** HotSpot makes vector code of the loops here. The browser's build puts its own in these two methods. */
    boolean valuesNatively(Points at, float[] out) {
        return false;
    }

    boolean gradientsNatively(Points at, Points out) {
        return false;
    }

    /** The greatest of the two and 0, without a branch and exactly: at most one of the two is positive. */
    private static float nearest(float below, float above) {
        return 0.5f * ((below + Math.abs(below)) + (above + Math.abs(above)));
    }

    /**
     * How far along an axis a wall must stand. No drop is nearer to a point of the wall than to the wall itself, so a
     * sum in one dimension bounds the field on all of it.
     */
    private float wall(int axis, int sign, float limit) {
        if (drops.isEmpty()) {
            return 1;
        }
        float[] d = drops.items;
        float near = Float.NEGATIVE_INFINITY;
        float total = 0;
        for (int i = 0; i < drops.size; i += STRIDE) {
            near = Math.max(near, sign * d[i + axis]);
            total += d[i + 3];
        }
        float far = near + (float) Math.sqrt(total / limit);
        for (int step = 0; step < BISECTIONS; step++) {
            float middle = (near + far) / 2;
            float sum = 0;
            for (int i = 0; i < drops.size; i += STRIDE) {
                float gap = middle - sign * d[i + axis];
                sum += d[i + 3] / (gap * gap);
            }
            if (sum > limit) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    private static void addDrop(
            float[] x, float[] y, float[] z, int count, float cx, float cy, float cz, float strength, float[] sum) {
        for (int i = 0; i < count; i++) {
            float dx = x[i] - cx;
            float dy = y[i] - cy;
            float dz = z[i] - cz;
            sum[i] += strength / (dx * dx + dy * dy + dz * dz);
        }
    }

    private static void slopes(
            float[] x, float[] y, float[] z, int count, float cx, float cy, float cz, float scale, float[] out) {
        for (int i = 0; i < count; i++) {
            float dx = x[i] - cx;
            float dy = y[i] - cy;
            float dz = z[i] - cz;
            float squared = dx * dx + dy * dy + dz * dz;
            out[i] = scale / (squared * squared);
        }
    }

    private static void addAlong(float[] axis, int count, float centre, float[] slopes, float[] sum) {
        for (int i = 0; i < count; i++) {
            sum[i] += slopes[i] * (axis[i] - centre);
        }
    }
}

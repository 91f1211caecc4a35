package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.FloatArray;
import dev.afterglow.io.Internal;

/**
 * A field of drops that merge when they come close. Each drop adds strength / distance² to the field, however far away
 * it is. At level 1, a lone drop is therefore a sphere whose radius is the square root of its strength.
 *
 * <p>The idea of summing such fields is from J. F. Blinn, "A Generalization of Algebraic Surface Drawing", ACM
 * Transactions on Graphics 1(3), 1982, where each drop is a Gaussian.
 *
 * <p>The bounds repeat the operations of {@link #values} in the same order, on each drop's nearest or farthest distance.
 * Rounding never reverses the order of two numbers, so the bounds hold to the last bit and need no safety margin.
 */
public final class Metaballs implements ScalarField {
    /** The number of floats for each drop in {@link #packed}: its x, y, z and strength. */
    public static final int STRIDE = 4;

    private static final int BISECTIONS = 24;

    /** The share of the level that the field may reach on the walls of an enclosing box. */
    private static final float WALL_SHARE = 0.9f;

    private static DropSums sums = new JavaDropSums();

    private final FloatArray drops = new FloatArray();

    /** Creates a field without drops. */
    public Metaballs() {}

    /**
     * Replaces the inner loops of all instances. A backend calls this once, before it makes any mesh.
     *
     * @param faster must do the operations of {@link JavaDropSums} in the same order, or the bounds may not hold
     */
    @Internal
    public static void sumWith(DropSums faster) {
        sums = faster;
    }

    /**
     * Removes all drops.
     *
     * @return this field
     */
    public Metaballs clear() {
        drops.clear();
        return this;
    }

    /**
     * Adds a drop.
     *
     * @param x the x of its centre
     * @param y the y of its centre
     * @param z the z of its centre
     * @param strength the square of the radius that it would have alone, at level 1
     * @return this field
     * @throws IllegalArgumentException if a number is not finite, or the strength is not positive
     */
    public Metaballs add(float x, float y, float z, float strength) {
        if (!(strength > 0) || !Float.isFinite(x + y + z + strength)) {
            throw new IllegalArgumentException("A drop needs a finite position and a finite, positive strength");
        }
        drops.add(x, y, z, strength);
        return this;
    }

    /**
     * Returns how many drops there are.
     *
     * @return the number of drops added since the last {@link #clear}
     */
    public int count() {
        return drops.size / STRIDE;
    }

    /**
     * Returns the drops with {@link #STRIDE} floats each, which is how a shader takes an array of {@code vec4}.
     *
     * @return the field's own array, which may be longer than needed, and which adding a drop may replace
     */
    public float[] packed() {
        return drops.items;
    }

    /**
     * Finds a box that contains the whole surface: on its walls and beyond them, the field stays below the level. When
     * the drops move smoothly, so does the box. Without drops it reaches from -1 to 1.
     *
     * @param level the field's value on the surface, which must be positive
     * @param out receives the box
     * @return {@code out}
     */
    public BoundingBox enclose(float level, BoundingBox out) {
        float limit = WALL_SHARE * level;
        out.min.set(-wall(0, -1, limit), -wall(1, -1, limit), -wall(2, -1, limit));
        out.max.set(wall(0, 1, limit), wall(1, 1, limit), wall(2, 1, limit));
        out.update();
        return out;
    }

    @Override
    public void values(Points at, float[] out) {
        sums.values(this, at, out);
    }

    @Override
    public void gradients(Points at, Points out, float[] scratch) {
        out.count = at.count;
        sums.gradients(this, at, out, scratch);
    }

    /**
     * {@inheritDoc}
     *
     * <p>This field interpolates 1 / √value instead, which near a drop is proportional to the distance from it.
     * Interpolating the value itself would give lumpy spheres.
     */
    @Override
    public float crossing(float outer, float inner, float level) {
        return level > 0
                ? (float) ((1 - Math.sqrt((double) outer / level)) / (1 - Math.sqrt((double) outer / inner)))
                : 0;
    }

    @Override
    public float upperBound(Vector3 min, Vector3 max) {
        return sumOverGaps(min, max);
    }

    @Override
    public float lowerBound(Vector3 min, Vector3 max) {
        return sumOverGaps(max, min);
    }

    @Override
    public void bounds(Points min, Points max, float[] lower, float[] upper, float[] scratch) {
        sums.overGaps(this, min, max, upper, scratch);
        sums.overGaps(this, max, min, lower, scratch);
    }

    /**
     * Returns the distance from a drop's centre to the nearest point of an interval, which is 0 if the centre is in it.
     * If the interval's ends are swapped, it is the distance to the farthest point.
     */
    static float gap(float centre, float from, float to) {
        return Math.max(Math.max(from - centre, centre - to), 0);
    }

    /** Adds up the drops' fields, taking each at its {@link #gap} from a box. */
    private float sumOverGaps(Vector3 from, Vector3 to) {
        float[] d = drops.items;
        float sum = 0;
        for (int i = 0; i < drops.size; i += STRIDE) {
            float dx = gap(d[i], from.x, to.x);
            float dy = gap(d[i + 1], from.y, to.y);
            float dz = gap(d[i + 2], from.z, to.z);
            sum += d[i + 3] / (dx * dx + dy * dy + dz * dz);
        }
        return sum;
    }

    /**
     * Finds by bisection how far along an axis a wall must stand. No point of the wall is nearer to a drop than the
     * drop's distance from the wall's plane, so a sum in one dimension bounds the field on the whole wall.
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
}

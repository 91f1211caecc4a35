package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;

/**
 * A function that gives a number for each point of space, and that an {@link Isosurface} can mesh. A point is inside
 * the surface if its value is at least the surface's level.
 *
 * <p>Several threads call a field at once. A point must get exactly the same value whichever batch it comes in, because
 * neighbouring blocks each sample the points on their common face.
 */
public interface ScalarField {
    /**
     * Evaluates the field at a batch of points.
     *
     * @param at the points, which must not be changed
     * @param out receives one value for each point, from index 0
     */
    void values(Points at, float[] out);

    /**
     * Evaluates the field's gradient, which points towards greater values, at a batch of points.
     *
     * @param at the points, which must not be changed
     * @param out receives one vector for each point, from index 0, and their count
     * @param scratch has room for one float for each point, which the field may use as it likes
     */
    void gradients(Points at, Points out, float[] scratch);

    /**
     * Estimates where the field reaches the level between two neighbouring points. The default interpolates linearly.
     *
     * @param outer the value at the point outside, which is below the level
     * @param inner the value at the point inside, which is at least the level and may be infinite
     * @param level the field's value on the surface
     * @return a share of the way, from 0 at the outer point to 1 at the inner one
     */
    default float crossing(float outer, float inner, float level) {
        return (level - outer) / (inner - outer);
    }

    /**
     * Bounds the field from above. The tighter the bound, the more of the outside is skipped.
     *
     * @param min the corner of a box with the least coordinates
     * @param max the opposite corner
     * @return a number that no value in the box or on its walls exceeds. Positive infinity is always correct
     */
    float upperBound(Vector3 min, Vector3 max);

    /**
     * Bounds the field from below. The tighter the bound, the more of the inside is skipped.
     *
     * @param min the corner of a box with the least coordinates
     * @param max the opposite corner
     * @return a number that no value in the box or on its walls falls below. Negative infinity is always correct
     */
    float lowerBound(Vector3 min, Vector3 max);

    /**
     * Bounds the field on a batch of boxes. The default asks {@link #lowerBound} and {@link #upperBound} for each box.
     * A field that can do many boxes faster than one at a time overrides this.
     *
     * @param min the corner of each box with the least coordinates, which must not be changed
     * @param max the opposite corners, which must not be changed
     * @param lower receives each box's lower bound, from index 0
     * @param upper receives each box's upper bound, from index 0
     * @param scratch has room for one float for each box, which the field may use as it likes
     */
    default void bounds(Points min, Points max, float[] lower, float[] upper, float[] scratch) {
        Vector3 from = new Vector3();
        Vector3 to = new Vector3();
        for (int i = 0; i < min.count; i++) {
            lower[i] = lowerBound(from.set(min.x[i], min.y[i], min.z[i]), to.set(max.x[i], max.y[i], max.z[i]));
            upper[i] = upperBound(from, to);
        }
    }
}

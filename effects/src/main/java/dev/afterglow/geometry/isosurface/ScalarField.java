package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;

/**
 * A function of space, whose inside is where it reaches a level. Several threads call it at once, and a point must
 * get the same value in whichever batch it comes.
 */
public interface ScalarField {
    void values(Points at, float[] out);

    /** @param scratch room for a float a point, for the field to use as it likes */
    void gradients(Points at, Points out, float[] scratch);

    /** Where the level lies on an edge, from 0 at the value below it to 1 at the other, which may be infinite. */
    default float crossing(float outer, float inner, float level) {
        return (level - outer) / (inner - outer);
    }

    /** No value in the closed box from {@code min} to {@code max} is greater. The tighter, the less is sampled. */
    float upperBound(Vector3 min, Vector3 max);

    /** No value in the closed box from {@code min} to {@code max} is smaller. */
    float lowerBound(Vector3 min, Vector3 max);
}

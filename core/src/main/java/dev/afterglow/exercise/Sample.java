package dev.afterglow.exercise;

import dev.afterglow.io.Picture;
import java.util.Map;
import java.util.Objects;

/**
 * One input of a check.
 *
 * @param picture bottom row first, as GL has it: what a filter reads, or for a function the depths of a shadow map
 * @param values by the name of the argument
 */
record Sample(Picture picture, Map<String, float[]> values) {
    float[] vector(String name) {
        return Objects.requireNonNull(values.get(name));
    }

    float number(String name) {
        return vector(name)[0];
    }

    /** How many pixels from the border a filter still reads beyond it. */
    int reach() {
        return values.containsKey("radius") ? (int) number("radius") : 1;
    }
}

package dev.afterglow.geometry.isosurface;

import dev.afterglow.io.Internal;

/**
 * The inner loops of {@link Metaballs}, which sum over all drops for each point of a batch. A backend whose compiler
 * makes no vector code of {@link JavaDropSums} can install its own with {@link Metaballs#sumWith}.
 */
@Internal
public interface DropSums {
    /** Does the work of {@link Metaballs#values}. */
    void values(Metaballs drops, Points at, float[] out);

    /** Does the work of {@link Metaballs#gradients}, except that it need not set the count of {@code out}. */
    void gradients(Metaballs drops, Points at, Points out, float[] scratch);

    /**
     * Adds up the drops' fields, taking each at its distance from a box. That gives the upper bounds of {@link
     * Metaballs#bounds}, and with the boxes' corners swapped it gives the lower ones.
     */
    void overGaps(Metaballs drops, Points from, Points to, float[] out, float[] scratch);
}

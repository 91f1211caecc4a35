package dev.afterglow.render;

/**
 * State that one frame hands to the next, such as light trails. Drawing reads the kept frame and writes another
 * target, so the same frame can be drawn again and again; only {@link #keep} moves on.
 */
public interface History {
    /** How many seconds back the picture still depends on; 0 while the effect is off. */
    double span();

    /** The frame drawn last becomes the past. */
    void keep();

    /** From now on the past is black. */
    void forget();
}

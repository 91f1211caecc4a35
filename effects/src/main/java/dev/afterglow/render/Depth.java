package dev.afterglow.render;

/**
 * The depth test.
 *
 * @param near with {@code far}, the part of the depth buffer's range that the pass uses
 * @param slopeBias with {@code constantBias}, the polygon offset. The constant counts in a unit of the driver's own
 *     choosing, so it can break a tie but not measure a distance
 */
public record Depth(Compare test, boolean write, float near, float far, float slopeBias, float constantBias) {
    public static final Depth OFF = test(Compare.ALWAYS);

    /** Tests, and leaves the buffer as it is. */
    public static Depth test(Compare test) {
        return new Depth(test, false, 0, 1, 0, 0);
    }

    public static Depth write(Compare test) {
        return new Depth(test, true, 0, 1, 0, 0);
    }

    public Depth range(float from, float to) {
        return new Depth(test, write, from, to, slopeBias, constantBias);
    }

    public Depth bias(float slope, float constant) {
        return new Depth(test, write, near, far, slope, constant);
    }
}

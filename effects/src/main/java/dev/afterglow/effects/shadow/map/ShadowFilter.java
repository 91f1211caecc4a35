package dev.afterglow.effects.shadow.map;

/** How a shadow map is read. */
public enum ShadowFilter {
    /** One comparison: every texel shows as a stair. */
    HARD,
    /** Percentage-closer filtering: the mean of several comparisons. */
    PCF,
    /** A bound on that mean, from the blurred depth and its square. */
    VARIANCE;

    /** Picks this filter in {@code shadow/map/lookup.glsl}. */
    public String define() {
        return "FILTER_" + name();
    }
}

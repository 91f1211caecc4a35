package dev.afterglow.effects.shadow.map;

import com.badlogic.gdx.graphics.Camera;
import dev.afterglow.render.Compare;
import dev.afterglow.render.Depth;

/**
 * How shadow maps are drawn and read.
 *
 * @param size texels a side
 * @param slopeBias casters are pushed back by the depth that their own slope gains over so many texels, for each
 *     texel that the filter reaches
 * @param constantBias and by this many world units: exactly for the sun, and for a spot light at the geometric mean
 *     of its near and far planes
 * @param softness the filter's radius in texels
 * @param bleedCut variance maps take less light than this for none, which darkens the leaks between two casters
 */
public record ShadowSettings(
        ShadowFilter filter, int size, float slopeBias, float constantBias, float softness, float bleedCut) {
    /** A depth buffer of 24 bits has so many steps, and polygon offset counts in them. */
    private static final float DEPTH_STEPS = 1 << 24;

    /** The depth state for drawing casters through this camera. */
    Depth depth(Camera light) {
        // The wider the filter, the further up its own slope a surface is compared with itself.
        float reach = filter == ShadowFilter.PCF ? 1 + softness : 1;
        return Depth.write(Compare.LESS).bias(slopeBias * reach, constantBias / (light.far - light.near) * DEPTH_STEPS);
    }
}

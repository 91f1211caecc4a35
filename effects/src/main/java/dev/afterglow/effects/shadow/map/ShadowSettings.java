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
    /** The depth state for drawing casters. */
    Depth depth() {
        // The wider the filter, the further up its own slope a surface is compared with itself.
        float reach = filter == ShadowFilter.PCF ? 1 + softness : 1;
        return Depth.write(Compare.LESS).bias(slopeBias * reach, 0);
    }

    /**
     * The constant bias as a share of this camera's range of depths. The casters' shader adds it, because each driver
     * has its own unit for the constant part of a polygon offset.
     */
    float depthShift(Camera light) {
        return constantBias / (light.far - light.near);
    }
}

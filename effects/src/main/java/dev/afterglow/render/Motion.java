package dev.afterglow.render;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.io.Internal;

/**
 * Periodic motion from a time in seconds. Time is a double and is wrapped before it becomes a float, so that the
 * twenty-fourth hour is as smooth as the first. MathUtils.sin is a table, too coarse for slow motion.
 */
public final class Motion {
    private Motion() {}

    /** From 0 up to 1, once a period. Negative times work too. */
    public static float phase(double time, double period) {
        double turns = time / period;
        return Math.min((float) (turns - Math.floor(turns)), Math.nextDown(1f));
    }

    /** From 0 up to 360. */
    public static float degrees(double time, double degreesPerSecond) {
        return 360 * phase(time * degreesPerSecond, 360);
    }

    public static float sin(double time, double period) {
        return (float) Math.sin(2 * Math.PI * time / period);
    }

    public static float cos(double time, double period) {
        return (float) Math.cos(2 * Math.PI * time / period);
    }

    /** From 0 to 1, starting and stopping softly. A share beyond either end stays there. */
    @Internal
    public static float ease(double share) {
        return Interpolation.smooth.apply(MathUtils.clamp((float) share, 0, 1));
    }
}

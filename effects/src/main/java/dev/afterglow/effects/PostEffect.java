package dev.afterglow.effects;

import com.badlogic.gdx.math.Rectangle;
import dev.afterglow.render.Target;

/** One link of a {@link PostProcessor}'s chain. Glow, trails, the filters and the film are all this. */
@FunctionalInterface
public interface PostEffect {
    /**
     * @param picture the game's drawing, or the result of the effect before; it may be drawn over
     * @param viewport the part of it that the game drew into, in pixels from the bottom left
     * @param seconds since the frame before
     * @return the picture itself, or a target of the effect's own of the same size
     */
    Target apply(Target picture, Rectangle viewport, float seconds);
}

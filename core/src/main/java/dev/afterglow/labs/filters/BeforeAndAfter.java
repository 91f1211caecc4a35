package dev.afterglow.labs.filters;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.effects.filter.Region;

/**
 * A source before and after the chain.
 *
 * @param region the part of the framing's grid that the two textures hold
 */
record BeforeAndAfter(Texture before, Texture after, Framing framing, Region region) {}

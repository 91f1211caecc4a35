/** The way into the effects from a game: {@link dev.afterglow.effects.PostProcessor}. */
@NullMarked
package dev.afterglow.effects;

import org.jspecify.annotations.NullMarked;

/** Translucent surfaces that need no sorting. */
@NullMarked
package dev.afterglow.effects.transparency;

import org.jspecify.annotations.NullMarked;

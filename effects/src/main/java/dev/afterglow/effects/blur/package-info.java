/** Blurs that run as named passes. Their captions are in the bundle {@code blur}. */
@NullMarked
package dev.afterglow.effects.blur;

import org.jspecify.annotations.NullMarked;

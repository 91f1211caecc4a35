/** From linear light to the screen: resolve, tone mapping, dither and anti-aliasing. */
@NullMarked
package dev.afterglow.effects.post;

import org.jspecify.annotations.NullMarked;

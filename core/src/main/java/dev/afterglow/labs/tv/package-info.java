/** Render to texture: a television that shows a torus. */
@NullMarked
package dev.afterglow.labs.tv;

import org.jspecify.annotations.NullMarked;

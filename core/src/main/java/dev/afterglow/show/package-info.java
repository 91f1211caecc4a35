/** Show files, the timeline, the director, and the player that draws a step. */
@NullMarked
package dev.afterglow.show;

import org.jspecify.annotations.NullMarked;

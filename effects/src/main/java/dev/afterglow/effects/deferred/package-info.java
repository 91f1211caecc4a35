/** Deferred shading: a G-buffer, and point lights that each shade only the pixels within their reach. */
@NullMarked
package dev.afterglow.effects.deferred;

import org.jspecify.annotations.NullMarked;

/** Shadow maps for spot lights and for the sun. */
@NullMarked
package dev.afterglow.effects.shadow.map;

import org.jspecify.annotations.NullMarked;

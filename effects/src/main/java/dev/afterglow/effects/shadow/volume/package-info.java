/** Stencil shadow volumes by depth-fail counting, for point lights and any mesh. */
@NullMarked
package dev.afterglow.effects.shadow.volume;

import org.jspecify.annotations.NullMarked;

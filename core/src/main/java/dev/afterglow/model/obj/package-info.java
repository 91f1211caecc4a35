/** Wavefront OBJ and its materials. */
@NullMarked
package dev.afterglow.model.obj;

import org.jspecify.annotations.NullMarked;

/** The stencil buffer: counting, filling, masking, clipping and outlining. */
@NullMarked
package dev.afterglow.labs.stencil;

import org.jspecify.annotations.NullMarked;

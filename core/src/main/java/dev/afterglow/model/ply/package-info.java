/** The reader of PLY files. */
@NullMarked
package dev.afterglow.model.ply;

import org.jspecify.annotations.NullMarked;

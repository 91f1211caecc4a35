/** The reader of STL files. */
@NullMarked
package dev.afterglow.model.stl;

import org.jspecify.annotations.NullMarked;

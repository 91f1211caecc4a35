/** Picture formats that every backend reads alike, and the mending of JPEG files. */
@NullMarked
package dev.afterglow.picture;

import org.jspecify.annotations.NullMarked;

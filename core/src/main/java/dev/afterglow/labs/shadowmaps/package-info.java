/** The lab {@code shadow-maps}: a theatre under spot lights, and a colonnade in the sun. */
@NullMarked
package dev.afterglow.labs.shadowmaps;

import org.jspecify.annotations.NullMarked;

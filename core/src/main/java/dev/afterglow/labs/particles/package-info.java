/** The lab {@code particles}: fireworks over the city, and snow on a cabin. */
@NullMarked
package dev.afterglow.labs.particles;

import org.jspecify.annotations.NullMarked;

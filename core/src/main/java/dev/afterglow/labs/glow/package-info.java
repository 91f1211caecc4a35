/** The lab {@code glow}: a city at night, with halos and light trails. */
@NullMarked
package dev.afterglow.labs.glow;

import org.jspecify.annotations.NullMarked;

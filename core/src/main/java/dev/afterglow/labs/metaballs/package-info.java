/** Liquid drops and a mirror crystal over a flooded salt flat. */
@NullMarked
package dev.afterglow.labs.metaballs;

import org.jspecify.annotations.NullMarked;

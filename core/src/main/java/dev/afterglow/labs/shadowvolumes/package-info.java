/** The lab {@code shadow-volumes}: stencil shadows from model files, under moving coloured lights. */
@NullMarked
package dev.afterglow.labs.shadowvolumes;

import org.jspecify.annotations.NullMarked;

/** The catalogue. Each lab is one package below this. */
@NullMarked
package dev.afterglow.labs;

import org.jspecify.annotations.NullMarked;

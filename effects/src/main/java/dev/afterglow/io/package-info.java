/** Files, pictures, texts and errors: what every other package needs. No GL. */
@NullMarked
package dev.afterglow.io;

import org.jspecify.annotations.NullMarked;

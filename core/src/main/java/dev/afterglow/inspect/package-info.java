/** Takes a frame apart: its passes, and what their targets hold. No user interface. */
@NullMarked
package dev.afterglow.inspect;

import org.jspecify.annotations.NullMarked;

/** Typed parameters: one declaration yields the slider, the arrow keys, --set and the reference. No GL. */
@NullMarked
package dev.afterglow.param;

import org.jspecify.annotations.NullMarked;

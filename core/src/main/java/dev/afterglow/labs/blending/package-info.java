/** Blending: translucent things in and out of order, the blend equation itself, and what alpha means. */
@NullMarked
package dev.afterglow.labs.blending;

import org.jspecify.annotations.NullMarked;

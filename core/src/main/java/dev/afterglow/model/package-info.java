/** Model files as geometry and materials. No GL. */
@NullMarked
package dev.afterglow.model;

import org.jspecify.annotations.NullMarked;

/** The filter gallery: a still, the user's picture or a 3D scene, before and after a chain of filters. */
@NullMarked
package dev.afterglow.labs.filters;

import org.jspecify.annotations.NullMarked;

/** The browser: libGDX's interfaces over WebGL 2 and the page in {@code site/}. */
@NullMarked
package dev.afterglow.web;

import org.jspecify.annotations.NullMarked;

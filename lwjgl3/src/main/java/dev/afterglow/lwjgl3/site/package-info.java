/** The browser build as a static site, and a server to preview it. */
@NullMarked
package dev.afterglow.lwjgl3.site;

import org.jspecify.annotations.NullMarked;

/** The app: menu, panel, inspector, captions and skin. It works from the catalogue and names no lab. */
@NullMarked
package dev.afterglow.ui;

import org.jspecify.annotations.NullMarked;

/** Shows in the window and in recordings. */
@NullMarked
package dev.afterglow.ui.show;

import org.jspecify.annotations.NullMarked;

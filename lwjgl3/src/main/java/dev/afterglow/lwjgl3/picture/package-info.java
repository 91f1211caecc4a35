/** Picture files through ImageIO. */
@NullMarked
package dev.afterglow.lwjgl3.picture;

import org.jspecify.annotations.NullMarked;

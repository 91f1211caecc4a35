/** The desktop: launcher, command line, video, monitors and the GL calls that only it has. */
@NullMarked
package dev.afterglow.lwjgl3;

import org.jspecify.annotations.NullMarked;

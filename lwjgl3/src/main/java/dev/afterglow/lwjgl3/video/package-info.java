/** Frames to files: MP4 and GIF through the user's ffmpeg, or numbered PNGs. */
@NullMarked
package dev.afterglow.lwjgl3.video;

import org.jspecify.annotations.NullMarked;

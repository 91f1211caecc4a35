/** What every lab is: a Screen, its parameters and presets, and a clock. */
@NullMarked
package dev.afterglow.lab;

import org.jspecify.annotations.NullMarked;

/**
 * Particles without state: a vertex shader works each one out from its number, a seed and the time. There are no
 * buffers to update, and any instant can be drawn without those before it. Units are metres and seconds.
 */
@NullMarked
package dev.afterglow.effects.particle;

import org.jspecify.annotations.NullMarked;

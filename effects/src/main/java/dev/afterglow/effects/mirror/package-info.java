/** Planar mirrors through the stencil buffer, and cube maps that follow a scene. Captions: bundle {@code mirror}. */
@NullMarked
package dev.afterglow.effects.mirror;

import org.jspecify.annotations.NullMarked;

/** Targets, passes and their state, shaders, GPU meshes, cameras and capabilities. */
@NullMarked
package dev.afterglow.render;

import org.jspecify.annotations.NullMarked;

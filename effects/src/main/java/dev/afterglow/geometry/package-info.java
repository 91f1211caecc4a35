/** Meshes, shapes, adjacency, silhouettes and isosurfaces. No GL. */
@NullMarked
package dev.afterglow.geometry;

import org.jspecify.annotations.NullMarked;

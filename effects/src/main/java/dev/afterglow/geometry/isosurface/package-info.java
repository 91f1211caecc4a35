/** Closed meshes of a field's level set, by marching cubes or tetrahedra. No GL. */
@NullMarked
package dev.afterglow.geometry.isosurface;

import org.jspecify.annotations.NullMarked;

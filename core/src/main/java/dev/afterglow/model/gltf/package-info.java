/** glTF 2, as text or binary. */
@NullMarked
package dev.afterglow.model.gltf;

import org.jspecify.annotations.NullMarked;

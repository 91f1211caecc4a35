package dev.afterglow.model;

import org.jspecify.annotations.Nullable;

/** Where a model's textures, materials and buffers come from. */
@FunctionalInterface
public interface Folder {
    /** The file that a model names in this way, or null if there is none. */
    byte @Nullable [] find(String reference);

    /** The same for a picture, which may lie further off than other files. */
    default byte @Nullable [] findPicture(String reference) {
        return find(reference);
    }
}

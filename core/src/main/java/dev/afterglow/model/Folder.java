package dev.afterglow.model;

import org.jspecify.annotations.Nullable;

/** Where a model's textures, materials and buffers come from. */
@FunctionalInterface
public interface Folder {
    /** The file that a model names in this way, or null if there is none. */
    byte @Nullable [] find(String reference);
}

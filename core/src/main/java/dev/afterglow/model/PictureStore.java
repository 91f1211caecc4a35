package dev.afterglow.model;

import dev.afterglow.io.Picture;
import dev.afterglow.io.PictureCodec;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes each of a folder's pictures once, however many materials and models use it. */
final class PictureStore {
    private final PictureCodec codec;
    private final Map<String, Picture> pictures = new HashMap<>();
    private final Map<Picture, Picture> normals = new IdentityHashMap<>();

    PictureStore(PictureCodec codec) {
        this.codec = codec;
    }

    /** Null if the source has no bytes. */
    @Nullable
    Picture picture(String name, Folder source) {
        return pictures.computeIfAbsent(name, key -> {
            byte[] bytes = source.find(key);
            return bytes == null ? null : TextureMap.shrunk(codec.decode(bytes, key));
        });
    }

    Picture normals(Picture heights) {
        return normals.computeIfAbsent(heights, BumpMaps::normals);
    }
}

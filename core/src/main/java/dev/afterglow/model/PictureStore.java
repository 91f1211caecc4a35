package dev.afterglow.model;

import dev.afterglow.io.Picture;
import dev.afterglow.io.PictureCodec;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes each of a folder's pictures once, however many materials and models use it. */
final class PictureStore {
    /** Pixels. Every GL 3.3 and ES 3.0 driver takes this size, and a model on a stage shows no more. */
    static final int LONGEST_SIDE = 2048;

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
            return bytes == null ? null : shrunk(codec.decode(bytes, key));
        });
    }

    Picture normals(Picture heights) {
        return normals.computeIfAbsent(heights, BumpMaps::normals);
    }

    private static Picture shrunk(Picture picture) {
        int across = (picture.width() + LONGEST_SIDE - 1) / LONGEST_SIDE;
        int down = (picture.height() + LONGEST_SIDE - 1) / LONGEST_SIDE;
        if (across * down == 1) {
            return picture;
        }
        Picture small = new Picture(picture.width() / across, picture.height() / down);
        for (int at = 0; at < small.rgba().length; at++) {
            int x = at / 4 % small.width() * across;
            int y = at / 4 / small.width() * down;
            int sum = 0;
            for (int i = 0; i < across * down; i++) {
                sum += picture.channel(x + i % across, y + i / across, at & 3);
            }
            small.rgba()[at] = (byte) (sum / (across * down));
        }
        return small;
    }
}

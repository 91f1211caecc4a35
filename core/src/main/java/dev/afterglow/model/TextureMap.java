package dev.afterglow.model;

import dev.afterglow.io.Picture;

/** A repeating picture on a surface. It is read at {@code uv * scale + offset}, where v = 0 is its top row. */
public record TextureMap(Picture picture, float scaleU, float scaleV, float offsetU, float offsetV) {
    public TextureMap(Picture picture) {
        this(picture, 1, 1, 0, 0);
    }

    /** From the tiling of a format whose v runs up. */
    static TextureMap fromBottom(Picture picture, float scaleU, float scaleV, float offsetU, float offsetV) {
        return new TextureMap(picture, scaleU, scaleV, offsetU, 1 - scaleV - offsetV);
    }
}

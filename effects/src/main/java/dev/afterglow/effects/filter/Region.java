package dev.afterglow.effects.filter;

import dev.afterglow.io.Picture;

/** A rectangle of pixels, from the bottom left as GL counts them. */
public record Region(int x, int y, int width, int height) {
    /** Its pixels with the bottom row first, so that a texture made of them stands upright like a target's. */
    public Picture cutFrom(Picture picture) {
        Picture cut = new Picture(width, height);
        for (int row = 0; row < height; row++) {
            int from = (picture.height() - 1 - y - row) * picture.width() + x;
            System.arraycopy(picture.rgba(), 4 * from, cut.rgba(), 4 * row * width, 4 * width);
        }
        return cut;
    }
}

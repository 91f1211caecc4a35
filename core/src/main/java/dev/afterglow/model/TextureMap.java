package dev.afterglow.model;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Picture;

/** A picture on a surface. It is read at {@code uv * scale + offset}, where v = 0 is its top row. */
public record TextureMap(Picture picture, float scaleU, float scaleV, float offsetU, float offsetV, Sampler sampler) {
/** Pixels. Every GL 3.3 and ES 3.0 driver takes this size, and a model on a stage shows no more. */
    private static final int LONGEST_SIDE = 2048;

    /** What lies beyond a picture's edge. */
    public enum Wrap { REPEAT, CLAMP, MIRROR }

    /** @param nearest whether enlarged texels stay sharp squares */
    public record Sampler(boolean nearest, Wrap across, Wrap down) {
        public static final Sampler REPEATING = new Sampler(false, Wrap.REPEAT, Wrap.REPEAT);
    }

    /** Smooth and repeating. */
    public TextureMap(Picture picture, float scaleU, float scaleV, float offsetU, float offsetV) {
        this(picture, scaleU, scaleV, offsetU, offsetV, Sampler.REPEATING);
    }

    public TextureMap(Picture picture) {
        this(picture, 1, 1, 0, 0);
    }

    /** The picture itself, or a copy averaged down to at most 2048 pixels a side. */
    public static Picture shrunk(Picture picture) {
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

    /** From the tiling of a format whose v runs up. */
    @Internal
    public static TextureMap fromBottom(Picture picture, float scaleU, float scaleV, float offsetU, float offsetV, Wrap wrap) {
        return new TextureMap(picture, scaleU, scaleV, offsetU, 1 - scaleV - offsetV, new Sampler(false, wrap, wrap));
    }
}

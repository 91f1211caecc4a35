package dev.afterglow.io;

import org.jspecify.annotations.Nullable;

/** A picture in memory: sRGB, 8 bits a channel in RGBA order, straight alpha, top row first. */
public final class Picture {
    private final int width;
    private final int height;
    private final byte[] rgba;
    private float @Nullable [] light;

    public Picture(int width, int height) {
        this(width, height, new byte[Math.multiplyExact(width * 4, height)]);
    }

    /** Takes the array over without copying it. */
    public Picture(int width, int height, byte[] rgba) {
        if (width < 1 || height < 1 || rgba.length != 4L * width * height) {
            throw new IllegalArgumentException(rgba.length + " bytes are no " + width + "x" + height + " picture");
        }
        this.width = width;
        this.height = height;
        this.rgba = rgba;
    }

    /**
     * A picture of high dynamic range. Its bytes show the light as a screen would, cut off at white.
     *
     * @param light linear RGB, top row first; taken over without a copy
     */
    public static Picture ofLight(int width, int height, float[] light) {
        Picture picture = new Picture(width, height).makeOpaque();
        for (int i = 0; i < light.length; i++) {
            picture.rgba[i / 3 * 4 + i % 3] = (byte) (int) (0.5 + 255 * Srgb.fromLinear(Math.min(light[i], 1)));
        }
        picture.light = light;
        return picture;
    }

    /** Null unless it was made by {@link #ofLight}. */
    public float @Nullable [] light() {
        return light;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy. */
    public byte[] rgba() {
        return rgba;
    }

    /** From 0 to 255; channels 0 to 3 are red, green, blue and alpha. */
    public int channel(int x, int y, int channel) {
        return rgba[(y * width + x) * 4 + channel] & 0xff;
    }

    public void set(int x, int y, int red, int green, int blue, int alpha) {
        int at = (y * width + x) * 4;
        rgba[at] = (byte) red;
        rgba[at + 1] = (byte) green;
        rgba[at + 2] = (byte) blue;
        rgba[at + 3] = (byte) alpha;
    }

    /** Looks at every pixel, so keep the answer. */
    public boolean isOpaque() {
        for (int at = 3; at < rgba.length; at += 4) {
            if (rgba[at] != (byte) 255) {
                return false;
            }
        }
        return true;
    }

    /** Sets every alpha to 255, in place. */
    public Picture makeOpaque() {
        for (int at = 3; at < rgba.length; at += 4) {
            rgba[at] = (byte) 255;
        }
        return this;
    }
}

package dev.afterglow.io;

/** Shrinks a picture by whole factors. Pixels that fill no whole box, at the right and the bottom, are left out. */
@Internal
public final class BoxFilter {
    /** Enough to tell the darkest sRGB values apart. */
    private static final int WHITE = 4095;

    /** The mean of the bytes as they are stored. */
    public static final BoxFilter PLAIN = new BoxFilter(false);

    /** The mean of the light that sRGB bytes stand for, as GL takes it for a mipmap. */
    public static final BoxFilter LIGHT = new BoxFilter(true);

    private final int[] decoded = new int[256];
    private final byte[] encoded = new byte[WHITE + 1];

    private BoxFilter(boolean srgb) {
        for (int i = 0; i < decoded.length; i++) {
            decoded[i] = Math.round(WHITE * (srgb ? Srgb.toLinear(i / 255.0) : i / 255f));
        }
        for (int i = 0; i < encoded.length; i++) {
            float share = (float) i / WHITE;
            encoded[i] = (byte) (int) (0.5 + 255 * (srgb ? Srgb.fromLinear(share) : share));
        }
    }

    /** Each pixel is the mean of so many across and down, or of all that there are. */
    public Picture shrink(Picture picture, int mostAcross, int mostDown) {
        int across = Math.min(mostAcross, picture.width());
        int down = Math.min(mostDown, picture.height());
        Picture small = new Picture(picture.width() / across, picture.height() / down);
        for (int y = 0; y < small.height(); y++) {
            Checkpoint.reach();
            for (int x = 0; x < small.width(); x++) {
                average(picture, across, down, small, x, y);
            }
        }
        return small;
    }

    private void average(Picture picture, int across, int down, Picture small, int x, int y) {
        byte[] rgba = picture.rgba();
        int red = 0;
        int green = 0;
        int blue = 0;
        int alpha = 0;
        for (int row = y * down; row < (y + 1) * down; row++) {
            int first = 4 * (row * picture.width() + x * across);
            for (int at = first; at < first + 4 * across; at += 4) {
                red += decoded[rgba[at] & 0xff];
                green += decoded[rgba[at + 1] & 0xff];
                blue += decoded[rgba[at + 2] & 0xff];
                alpha += rgba[at + 3] & 0xff;
            }
        }
        int count = across * down;
        small.set(
                x, y, encoded[red / count], encoded[green / count], encoded[blue / count], (alpha + count / 2) / count);
    }
}

package dev.afterglow.io;

/** Shrinks a picture by whole factors. Pixels that fill no whole box, at the right and the bottom, are left out. */
@Internal
public final class BoxFilter {
    /** Enough to tell the darkest sRGB values apart. */
    private static final int WHITE = 4095;

    /** The mean of the bytes as they are stored. */
    public static final BoxFilter PLAIN = new BoxFilter(false, false);

    /** The mean of the light that sRGB bytes stand for, as GL takes it for a mipmap. */
    public static final BoxFilter LIGHT = new BoxFilter(true, false);

    /** For halving a photograph: a pixel counts as much as it is opaque, and those at the edges are kept. */
    public static final BoxFilter PHOTO = new BoxFilter(false, true);

    private final int[] decoded = new int[256];
    private final byte[] encoded = new byte[WHITE + 1];

    private final boolean photo;

    private BoxFilter(boolean srgb, boolean photo) {
        this.photo = photo;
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
        Picture small = new Picture(
                (picture.width() + (photo ? across - 1 : 0)) / across,
                (picture.height() + (photo ? down - 1 : 0)) / down);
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
        int rows = Math.min(down, picture.height() - y * down);
        int columns = Math.min(across, picture.width() - x * across);
        for (int row = y * down; row < y * down + rows; row++) {
            int first = 4 * (row * picture.width() + x * across);
            for (int at = first; at < first + 4 * columns; at += 4) {
                int weight = photo ? rgba[at + 3] & 0xff : 1;
                red += weight * decoded[rgba[at] & 0xff];
                green += weight * decoded[rgba[at + 1] & 0xff];
                blue += weight * decoded[rgba[at + 2] & 0xff];
                alpha += rgba[at + 3] & 0xff;
            }
        }
        int count = rows * columns;
        int total = photo ? Math.max(1, alpha) : count;
        small.set(
                x, y, encoded[red / total], encoded[green / total], encoded[blue / total], (alpha + count / 2) / count);
    }
}

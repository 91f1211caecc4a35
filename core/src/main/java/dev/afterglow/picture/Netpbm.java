package dev.afterglow.picture;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.io.Picture;
import dev.afterglow.io.TextFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads PBM, PGM and PPM, as text or binary, with up to 16 bits a sample. The samples count as sRGB. */
final class Netpbm {
    private byte[] bytes;
    private int at = 2;

    private Netpbm(byte[] bytes) {
        this.bytes = bytes;
    }

    static Picture read(byte[] file, String name) throws IOException {
        // PowerShell's ">" turns a ray tracer's output into UTF-16.
        boolean recoded = file[0] != 'P' || file[1] == 0;
        return new Netpbm(recoded ? TextFile.decode(file).text().getBytes(StandardCharsets.ISO_8859_1) : file)
                .picture(name);
    }

    private Picture picture(String name) throws IOException {
        int kind = bytes[1] - '1';
        boolean text = kind < 3;
        boolean bits = kind % 3 == 0;
        int channels = kind % 3 == 2 ? 3 : 1;
        int width = number(false);
        int height = number(false);
        PictureFormat.checkSize(width, height, name);
        int white = bits ? 1 : number(false);
        int depth = white > 0xff ? 2 : 1;
        long needed = text
                ? (long) width * height * channels
                : bits ? (width + 7L) / 8 * height : (long) width * height * channels * depth;
        at += !text && undoTextMode(needed) ? 2 : 1;
        if (white < 1 || white > 0xffff || needed > bytes.length - at) {
            throw new EOFException();
        }
        Picture picture = new Picture(width, height).makeOpaque();
        for (int pixel = 0; pixel < width * height; pixel++) {
            int level = 0;
            for (int channel = 0; channel < 3; channel++) {
                if (channel < channels) {
                    int sample = text ? number(bits) : bits ? bit(pixel % width, pixel / width, width) : sample(depth);
                    level = bits ? 255 * (1 - sample) : (MathUtils.clamp(sample, 0, white) * 255 + white / 2) / white;
                }
                picture.rgba()[4 * pixel + channel] = (byte) level;
            }
        }
        return picture;
    }

    /**
     * Whether the header ends in CR LF, as one that was written as text on Windows does. If the samples were written so
     * too, each CR that was put before an LF is taken out again.
     */
    private boolean undoTextMode(long needed) {
        if (bytes.length - at < needed + 2 || bytes[at] != '\r' || bytes[at + 1] != '\n') {
            return false;
        }
        if (bytes.length - at > needed + 2) {
            byte[] binary = bytes.clone();
            int end = at + 2;
            for (int i = end; i < bytes.length; i++) {
                if (bytes[i] != '\r' || i + 1 == bytes.length || bytes[i + 1] != '\n') {
                    binary[end++] = bytes[i];
                }
            }
            bytes = end - at >= needed + 2 ? binary : bytes;
        }
        return true;
    }

    private int bit(int x, int y, int width) {
        return bytes[at + y * ((width + 7) / 8) + x / 8] >> (7 - x % 8) & 1;
    }

    private int sample(int depth) {
        int first = bytes[at++] & 0xff;
        return depth == 1 ? first : first << 8 | bytes[at++] & 0xff;
    }

    /** Ray tracers write fractions too, and samples below 0 and above white. */
    private int number(boolean oneDigit) throws IOException {
        for (boolean comment = false;
                at < bytes.length && (comment || bytes[at] == '#' || (bytes[at] & 0xff) <= ' ');
                at++) {
            comment = bytes[at] == '#' || (comment && bytes[at] != '\n' && bytes[at] != '\r');
        }
        boolean negative = at < bytes.length && bytes[at] == '-';
        at += negative ? 1 : 0;
        int start = at;
        int value = 0;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9' && !(oneDigit && at > start)) {
            value = Math.min(10 * value + bytes[at++] - '0', 200_000_001);
        }
        if (at == start) {
            throw new EOFException();
        }
        if (at < bytes.length && bytes[at] == '.') {
            do {
                at++;
            } while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9');
        }
        return negative ? -value : value;
    }
}

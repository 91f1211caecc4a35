package dev.afterglow.picture;

import dev.afterglow.io.Internal;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A JPEG file without the flaws that cost no pixel: stray bytes, a trailer, a damaged profile, a missing end. */
@Internal
public final class JpegFile {
    private static final int END = 0xd9;
    private static final int SCAN = 0xda;
    private static final int PROGRESSIVE = 0xc2;
    private static final int PROFILE = 0xe2;
    private static final String PROFILE_MARK = "ICC_PROFILE\0";
    private static final int PROFILE_HEADER_BYTES = 132;
    private static final int COEFFICIENTS = 64;

    private final byte[] bytes;
    private final ByteArrayOutputStream plain = new ByteArrayOutputStream();
    private final Map<Integer, byte[]> profileSegments = new TreeMap<>();
    private final BitSet finished = new BitSet();
    private int components;
    private boolean progressive;
    private boolean ended;

    /** @throws IOException if whole scans are missing */
    JpegFile(byte[] bytes, String name) throws IOException {
        this.bytes = bytes;
        for (int at = nextMarker(2); at < bytes.length && !ended; at = nextMarker(at)) {
            ended = unsigned(at + 1) == END;
            at = ended ? at : segment(at, name);
        }
        if (components == 0 || (!ended && finished.cardinality() < COEFFICIENTS * components)) {
            throw new EOFException();
        }
    }

    /** 1 for grey, 3 for colour and 4 for CMYK. */
    public int components() {
        return components;
    }

    /** Null where there is none, or none that is sound and suits the picture. */
    public byte @Nullable [] profile() {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        int head = 4 + PROFILE_MARK.length() + 2;
        profileSegments.values().forEach(segment -> joined.write(segment, head, segment.length - head));
        byte[] profile = joined.toByteArray();
        if (profile.length < PROFILE_HEADER_BYTES) {
            return null;
        }
        String header = new String(profile, 0, PROFILE_HEADER_BYTES, StandardCharsets.ISO_8859_1);
        boolean suits = header.startsWith(components == 1 ? "GRAY" : components == 4 ? "CMYK" : "RGB ", 16);
        return suits
                        && header.startsWith("acsp", 36)
                        && ByteBuffer.wrap(profile).getInt() <= profile.length
                ? profile
                : null;
    }

    /**
     * The mended file.
     *
     * @param filler repeated before the end marker, unless it is negative
     */
    byte[] bytes(boolean withProfile, int filler) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(plain.size() + 1024);
        byte[] body = plain.toByteArray();
        // Decoders want JFIF's or Exif's segment first.
        int first = (body[1] & 0xf0) == 0xe0 ? 2 + ByteBuffer.wrap(body).getChar(2) : 0;
        out.write(bytes, 0, 2);
        out.write(body, 0, first);
        if (withProfile && profile() != null) {
            profileSegments.values().forEach(segment -> out.write(segment, 0, segment.length));
        }
        out.write(body, first, body.length - first);
        for (int i = 0; filler >= 0 && i < 64; i++) {
            out.write(filler);
        }
        out.write(0xff);
        out.write(END);
        return out.toByteArray();
    }

    boolean hasEnd() {
        return ended;
    }

    private int segment(int at, String name) throws IOException {
        int kind = unsigned(at + 1);
        int end = at + 2 + (unsigned(at + 2) << 8 | unsigned(at + 3));
        if (end > bytes.length || end < at + 4) {
            throw new EOFException();
        }
        if (kind == PROFILE
                && new String(bytes, at + 4, Math.min(end - at - 4, PROFILE_MARK.length()), StandardCharsets.ISO_8859_1)
                        .equals(PROFILE_MARK)) {
            if (end - at > 4 + PROFILE_MARK.length() + 2) {
                profileSegments.put(unsigned(at + 4 + PROFILE_MARK.length()), Arrays.copyOfRange(bytes, at, end));
            }
            return end;
        } else if (kind >> 4 == 0xc && (kind == 0xc0 || kind % 4 != 0)) {
            int width = unsigned(at + 7) << 8 | unsigned(at + 8);
            int height = unsigned(at + 5) << 8 | unsigned(at + 6);
            PictureFormat.checkSize(width, height, name);
            // A block takes a bit at least.
            if (width * height / COEFFICIENTS / Byte.SIZE > bytes.length) {
                throw new EOFException();
            }
            components = unsigned(at + 9);
            progressive = (kind & 3) == (PROGRESSIVE & 3);
        } else if (kind == SCAN) {
            noteScan(at + 4, end);
            end = nextMarker(end);
        }
        // A file that is cut inside its end marker leaves half of one.
        plain.write(bytes, at, end - at - (end == bytes.length && unsigned(end - 1) == 0xff ? 1 : 0));
        return end;
    }

    /** A progressive file is whole once every coefficient of every component has had its last bit. */
    private void noteScan(int at, int end) {
        for (int i = 0; i < unsigned(at) && (!progressive || (unsigned(end - 1) & 15) == 0); i++) {
            int first = COEFFICIENTS * unsigned(at + 1 + 2 * i);
            finished.set(
                    first + (progressive ? unsigned(end - 3) : 0),
                    first + (progressive ? unsigned(end - 2) + 1 : COEFFICIENTS));
        }
    }

    /** Passes over stuffed bytes and restart markers. */
    private int nextMarker(int from) {
        for (int at = from; at + 1 < bytes.length; at++) {
            if (bytes[at] == -1
                    && unsigned(at + 1) >= 0xc0
                    && unsigned(at + 1) != 0xff
                    && unsigned(at + 1) >> 3 != 0xd0 >> 3) {
                return at;
            }
        }
        return bytes.length;
    }

    private int unsigned(int at) {
        return bytes[at] & 0xff;
    }
}

package dev.afterglow.testing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes the chunks of a 3DS file. */
public final class Chunks {
    private Chunks() {}

    /** The contents may be bytes and byte arrays, shorts, ints, floats, strings, and lists of these. */
    public static byte[] chunk(int id, Object... contents) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        write(Arrays.asList(contents), body);
        return little(6 + body.size())
                .putShort((short) id)
                .putInt(6 + body.size())
                .put(body.toByteArray())
                .array();
    }

    /** A whole file of version 3 round these materials and objects. */
    public static byte[] file(Object... contents) {
        return chunk(0x4D4D, chunk(0x0002, 3), chunk(0x3D3D, chunk(0x3D3E, 3), Arrays.asList(contents)));
    }

    public static byte[] color(int id, int rgb) {
        return chunk(id, chunk(0x0011, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb));
    }

    public static byte[] percentage(int value) {
        return chunk(0x0030, (short) value);
    }

    private static void write(Object value, ByteArrayOutputStream out) {
        if (value instanceof List<?> list) {
            list.forEach(item -> write(item, out));
        } else if (value instanceof byte[] bytes) {
            out.writeBytes(bytes);
        } else if (value instanceof Byte number) {
            out.write(number);
        } else if (value instanceof Short number) {
            out.writeBytes(little(2).putShort(number).array());
        } else if (value instanceof Integer number) {
            out.writeBytes(little(4).putInt(number).array());
        } else if (value instanceof Float number) {
            out.writeBytes(little(4).putFloat(number).array());
        } else {
            out.writeBytes(((String) value + '\0').getBytes(StandardCharsets.UTF_8));
        }
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}

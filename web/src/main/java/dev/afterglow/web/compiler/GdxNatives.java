package dev.afterglow.web.compiler;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.Gdx2DPixmap;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.IntMap;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** Java bodies for the native methods of libGDX that Afterglow reaches, and for one that is slow in a browser. Pixmaps are RGBA, and never blend or scale. */
final class GdxNatives {
    private record Canvas(int width, int height, ByteBuffer pixels) {}

    private static final IntMap<Canvas> PIXMAPS = new IntMap<>();
    private static int lastPixmap;

    private GdxNatives() {}

    @Supplies(BufferUtils.class)
    static ByteBuffer newUnsafeByteBuffer(int bytes) {
        return BufferUtils.newByteBuffer(bytes);
    }

    @Supplies(BufferUtils.class)
    static void disposeUnsafeByteBuffer(ByteBuffer buffer) {}

    @Supplies(BufferUtils.class)
    static void copyJni(float[] from, Buffer to, int floats, int offset) {
        copy(Float32Array.fromJavaArray(from), 4 * offset, to, 0, 4 * floats);
    }

    @Supplies(BufferUtils.class)
    static void copyJni(float[] from, int offset, Buffer to, int toByte, int bytes) {
        copy(Float32Array.fromJavaArray(from), 4 * offset, to, toByte, bytes);
    }

    @Supplies(BufferUtils.class)
    static void copyJni(int[] from, int offset, Buffer to, int toByte, int bytes) {
        copy(Int32Array.fromJavaArray(from), 4 * offset, to, toByte, bytes);
    }

    @Supplies(Matrix4.class)
    static void prj(float[] m, float[] vectors, int offset, int count, int stride) {
        for (int at = offset; at < offset + count * stride; at += stride) {
            float x = vectors[at];
            float y = vectors[at + 1];
            float z = vectors[at + 2];
            float scale = 1 / (x * m[Matrix4.M30] + y * m[Matrix4.M31] + z * m[Matrix4.M32] + m[Matrix4.M33]);
            for (int row = 0; row < 3; row++) {
                vectors[at + row] = (x * m[row] + y * m[4 + row] + z * m[8 + row] + m[12 + row]) * scale;
            }
        }
    }

    /** In a browser, {@code System.arraycopy} allocates a view of its source, which costs more than 16 assignments. */
    @Supplies(value = Matrix4.class, instance = true)
    static Matrix4 set(Matrix4 matrix, float[] values) {
        for (int i = 0; i < matrix.val.length; i++) {
            matrix.val[i] = values[i];
        }
        return matrix;
    }

    @Supplies(Gdx2DPixmap.class)
    static ByteBuffer newPixmap(long[] facts, int width, int height, int format) {
        if (format != Gdx2DPixmap.GDX2D_FORMAT_RGBA8888) {
            throw new UnsupportedOperationException("A pixmap in the browser is RGBA8888");
        }
        Canvas canvas = new Canvas(width, height, ByteBuffer.allocateDirect(4 * width * height));
        PIXMAPS.put(++lastPixmap, canvas);
        System.arraycopy(new long[] {lastPixmap, width, height, format}, 0, facts, 0, 4);
        return canvas.pixels;
    }

    @Supplies(Gdx2DPixmap.class)
    static void free(long pixmap) {
        PIXMAPS.remove((int) pixmap);
    }

    @Supplies(Gdx2DPixmap.class)
    static void clear(long pixmap, int color) {
        ByteBuffer pixels = PIXMAPS.get((int) pixmap).pixels;
        if (color == 0) {
            Int8Array.fromJavaBuffer(pixels).set(new Int8Array(pixels.capacity()), 0);
            return;
        }
        for (int at = 0; at < pixels.capacity(); at += 4) {
            pixels.putInt(at, color);
        }
    }

    @Supplies(Gdx2DPixmap.class)
    static void setBlend(long pixmap, int blend) {}

    @Supplies(Gdx2DPixmap.class)
    static void setPixel(long pixmap, int x, int y, int color) {
        Canvas canvas = PIXMAPS.get((int) pixmap);
        canvas.pixels.putInt(4 * (y * canvas.width + x), color);
    }

    @Supplies(Gdx2DPixmap.class)
    static int getPixel(long pixmap, int x, int y) {
        Canvas canvas = PIXMAPS.get((int) pixmap);
        return canvas.pixels.getInt(4 * (y * canvas.width + x));
    }

    @Supplies(Gdx2DPixmap.class)
    static void drawPixmap(
            long source,
            long target,
            int x,
            int y,
            int width,
            int height,
            int toX,
            int toY,
            int toWidth,
            int toHeight) {
        if (width != toWidth || height != toHeight) {
            throw new UnsupportedOperationException("A pixmap in the browser is not scaled");
        }
        Canvas from = PIXMAPS.get((int) source);
        Canvas to = PIXMAPS.get((int) target);
        for (int row = 0; row < height; row++) {
            copy(
                    Int8Array.fromJavaBuffer(from.pixels),
                    4 * ((y + row) * from.width + x),
                    to.pixels,
                    4 * ((toY + row) * to.width + toX),
                    4 * width);
        }
    }

    /** Every texture is made from pixels, and this keeps the decoders of files out of the build. */
    @Supplies(TextureData.Factory.class)
    static TextureData loadFromFile(FileHandle file, Pixmap.Format format, boolean mipmaps) {
        throw new UnsupportedOperationException("Decode " + file + " with a PictureCodec");
    }

    private static void copy(ArrayBufferView from, int fromByte, Buffer to, int toByte, int bytes) {
        Int8Array.fromJavaBuffer(to)
                .set(new Int8Array(from.getBuffer(), from.getByteOffset() + fromByte, bytes), toByte);
    }
}

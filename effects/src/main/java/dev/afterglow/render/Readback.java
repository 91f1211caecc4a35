package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import dev.afterglow.io.Picture;
import java.nio.ByteBuffer;

/** Brings pixels back from GL, which waits for all drawing to end. Not for multisampled targets. */
public final class Readback {
    private Readback() {}

    /** An 8-bit surface as a picture: top row first, alpha as stored. */
    public static Picture picture(Surface surface) {
        return picture(surface, new Picture(surface.width(), surface.height()));
    }

    /** The same into a picture of the surface's size that is used again and again. */
    public static Picture picture(Surface surface, Picture into) {
        int row = 4 * into.width();
        ByteBuffer pixels = BufferUtils.newUnsafeByteBuffer(into.rgba().length);
        try {
            surface.bind();
            Gdx.gl.glReadPixels(0, 0, into.width(), into.height(), GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, pixels);
            for (int y = into.height() - 1; y >= 0; y--) {
                pixels.get(into.rgba(), y * row, row);
            }
            return into;
        } finally {
            BufferUtils.disposeUnsafeByteBuffer(pixels);
        }
    }

    /** A rectangle of one colour attachment as RGBA floats, in GL's order: bottom row first. */
    public static float[] floats(Target target, int attachment, int x, int y, int width, int height) {
        float[] values = new float[4 * width * height];
        // GL ES reads floats only from floats, and bytes from all else.
        boolean floats = target.spec().colors().get(attachment).isFloat();
        ByteBuffer pixels = BufferUtils.newByteBuffer(values.length * (floats ? Float.BYTES : 1));
        target.bind();
        Gdx.gl30.glReadBuffer(GL20.GL_COLOR_ATTACHMENT0 + attachment);
        Gdx.gl.glReadPixels(x, y, width, height, GL20.GL_RGBA, floats ? GL20.GL_FLOAT : GL20.GL_UNSIGNED_BYTE, pixels);
        Gdx.gl30.glReadBuffer(GL20.GL_COLOR_ATTACHMENT0);
        for (int i = 0; i < values.length; i++) {
            values[i] = floats ? pixels.getFloat(i * Float.BYTES) : (pixels.get(i) & 0xff) / 255f;
        }
        return values;
    }

    public static float[] floats(Target target) {
        return floats(target, 0, 0, 0, target.width(), target.height());
    }
}

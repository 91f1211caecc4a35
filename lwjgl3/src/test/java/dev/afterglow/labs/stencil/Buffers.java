package dev.afterglow.labs.stencil;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import dev.afterglow.render.Target;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11;

/** Reads depth and stencil straight from GL, as only the desktop can. Rows run from the bottom. */
final class Buffers {
    private Buffers() {}

    static int[] stencil(Target target) {
        ByteBuffer bytes = read(target, GL20.GL_STENCIL_INDEX, GL20.GL_INT);
        return IntStream.range(0, bytes.capacity() / 4)
                .map(i -> bytes.getInt(4 * i))
                .toArray();
    }

    static double[] depth(Target target) {
        ByteBuffer bytes = read(target, GL20.GL_DEPTH_COMPONENT, GL20.GL_FLOAT);
        return IntStream.range(0, bytes.capacity() / 4)
                .mapToDouble(i -> bytes.getFloat(4 * i))
                .toArray();
    }

    private static ByteBuffer read(Target target, int format, int type) {
        ByteBuffer bytes = BufferUtils.newByteBuffer(4 * target.width() * target.height());
        target.bind();
        // Not through libGDX, where the strict layer holds the product to what GL ES can read.
        GL11.glReadPixels(0, 0, target.width(), target.height(), format, type, bytes);
        return bytes;
    }
}

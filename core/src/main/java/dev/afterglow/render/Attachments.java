package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.GLTexture;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import dev.afterglow.io.UserError;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The GL objects behind a {@link Target} at one size. libGDX's {@code FrameBuffer} does not serve here: it attaches
 * a lone depth texture as colour, gives a packed texture no stencil, leaks colour renderbuffers, and on failure
 * deletes the wrong kind of object and does not name the status.
 */
final class Attachments implements Disposable {

    final int framebuffer = Gdx.gl.glGenFramebuffer();
    final List<GLTexture> colors = new ArrayList<>();

    @Nullable
    Texture depth;

    private final int count;
    private final IntBuffer drawBuffers;
    private final IntArray renderbuffers = new IntArray();

    Attachments(TargetSpec spec, int width, int height, int samples) {
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, framebuffer);
        count = spec.colors().size();
        drawBuffers = BufferUtils.newIntBuffer(Math.max(1, count));
        for (int i = 0; i < count; i++) {
            ColorFormat format = spec.colors().get(i);
            int point = GL20.GL_COLOR_ATTACHMENT0 + i;

            switch (spec.storage()) {
                case TEXTURE ->
                    colors.add(attach(
                            point,
                            GL20.GL_TEXTURE_2D,
                            new Texture(format.storage(width, height)),
                            TextureFilter.Linear));
                case CUBE_MAP ->
                    colors.add(attach(
                            point, GL20.GL_TEXTURE_CUBE_MAP_POSITIVE_X, cube(format, width), TextureFilter.Linear));
                case RENDERBUFFER -> attachRenderbuffer(point, format.internal, width, height, samples);
            }
        }
        drawColors(true);
        Gdx.gl30.glReadBuffer(drawBuffers.get(0));

        DepthFormat format = spec.depth();
        if (format.isTexture()) {
            depth = attach(
                    format.attachment(),
                    GL20.GL_TEXTURE_2D,
                    new Texture(format.storage(width, height)),
                    TextureFilter.Nearest);
        } else if (format != DepthFormat.NONE) {
            attachRenderbuffer(format.attachment(), format.internal(), width, height, samples);
        }

        int status = Gdx.gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER);
        if (status != GL20.GL_FRAMEBUFFER_COMPLETE) {
            dispose();
            throw UserError.of("gl.incomplete", spec.name(), width + "x" + height, statusName(status));
        }
    }

    /** For the bound framebuffer. */
    void drawColors(boolean on) {
        drawSome(on ? -1 : 0);
    }

    /** For the bound framebuffer. */
    void drawOnly(int attachment) {
        drawSome(1 << attachment);
    }

    /** With no colour, the one entry is GL_NONE, which GL 3.3 demands of a depth-only target. */
    private void drawSome(int bits) {
        for (int i = 0; i < count; i++) {
            drawBuffers.put(i, (bits >> i & 1) != 0 ? GL20.GL_COLOR_ATTACHMENT0 + i : GL20.GL_NONE);
        }
        Gdx.gl30.glDrawBuffers(drawBuffers.capacity(), drawBuffers);
    }

    @Override
    public void dispose() {
        Gdx.gl.glDeleteFramebuffer(framebuffer);
        colors.forEach(GLTexture::dispose);
        if (depth != null) {
            depth.dispose();
        }
        while (renderbuffers.notEmpty()) {
            Gdx.gl.glDeleteRenderbuffer(renderbuffers.pop());
        }
    }

    private static Cubemap cube(ColorFormat format, int size) {
        return new Cubemap(
                format.storage(size, size),
                format.storage(size, size),
                format.storage(size, size),
                format.storage(size, size),
                format.storage(size, size),
                format.storage(size, size));
    }

    private static <T extends GLTexture> T attach(int point, int image, T texture, TextureFilter filter) {
        texture.setFilter(filter, filter);
        texture.setWrap(TextureWrap.ClampToEdge, TextureWrap.ClampToEdge);
        Gdx.gl.glFramebufferTexture2D(GL20.GL_FRAMEBUFFER, point, image, texture.getTextureObjectHandle(), 0);
        return texture;
    }

    private void attachRenderbuffer(int point, int format, int width, int height, int samples) {
        int handle = Gdx.gl.glGenRenderbuffer();
        renderbuffers.add(handle);
        Gdx.gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, handle);
        Gdx.gl30.glRenderbufferStorageMultisample(GL20.GL_RENDERBUFFER, samples, format, width, height);
        Gdx.gl.glFramebufferRenderbuffer(GL20.GL_FRAMEBUFFER, point, GL20.GL_RENDERBUFFER, handle);
    }

    private static String statusName(int status) {
        return switch (status) {
            case GL20.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT -> "GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT";
            case GL20.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT -> "GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT";
            case GL20.GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS -> "GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS";
            case GL30.GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE -> "GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE";
            case GL20.GL_FRAMEBUFFER_UNSUPPORTED -> "GL_FRAMEBUFFER_UNSUPPORTED";
            case GL30.GL_FRAMEBUFFER_UNDEFINED -> "GL_FRAMEBUFFER_UNDEFINED";
            default -> "status 0x" + Integer.toHexString(status);
        };
    }
}

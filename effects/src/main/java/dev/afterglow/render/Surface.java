package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;

/** Something that a pass can draw into: a {@link Target}, the window, or a libGDX {@link FrameBuffer}. */
public interface Surface {
    /** The back buffer, in its own pixels, which on a HiDPI screen are not the window's. */
    Surface WINDOW = new Surface() {
        @Override
        public int width() {
            return Gdx.graphics.getBackBufferWidth();
        }

        @Override
        public int height() {
            return Gdx.graphics.getBackBufferHeight();
        }

        @Override
        public void bind() {
            FrameBuffer.unbind();
        }
    };

    static Surface of(FrameBuffer buffer) {
        return new Surface() {
            @Override
            public int width() {
                return buffer.getWidth();
            }

            @Override
            public int height() {
                return buffer.getHeight();
            }

            @Override
            public void bind() {
                buffer.bind();
            }
        };
    }

    int width();

    int height();

    /** Binds the framebuffer for drawing and reading, and nothing else. */
    void bind();

    /** Sets the viewport that passes start with: the whole surface, unless it stands for a part of one. */
    default void setViewport() {
        Gdx.gl.glViewport(0, 0, width(), height());
    }
}

package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import org.jspecify.annotations.Nullable;

/** What only some backends can do. The defaults are what plain GL ES 3.0 offers. */
public interface Driver {
    Driver PORTABLE = new Driver() {};

    /** Describes the GL errors since the last call, if there were any. */
    default @Nullable String pollError() {
        int first = Gdx.gl.glGetError();
        // A lost context reports errors for ever, so the draining is bounded.
        int left = 32;
        while (first != GL20.GL_NO_ERROR && left > 0 && Gdx.gl.glGetError() != GL20.GL_NO_ERROR) {
            left--;
        }
        return switch (first) {
            case GL20.GL_NO_ERROR -> null;
            case GL20.GL_INVALID_ENUM -> "GL_INVALID_ENUM";
            case GL20.GL_INVALID_VALUE -> "GL_INVALID_VALUE";
            case GL20.GL_INVALID_OPERATION -> "GL_INVALID_OPERATION";
            case GL20.GL_INVALID_FRAMEBUFFER_OPERATION -> "GL_INVALID_FRAMEBUFFER_OPERATION";
            case GL20.GL_OUT_OF_MEMORY -> "GL_OUT_OF_MEMORY";
            default -> "0x" + Integer.toHexString(first);
        };
    }

    /** Runs GL commands and waits for them; returns the nanoseconds that they took. */
    default long time(Runnable commands) {
        Gdx.gl.glFinish();
        long start = System.nanoTime();
        commands.run();
        Gdx.gl.glFinish();
        return System.nanoTime() - start;
    }
}

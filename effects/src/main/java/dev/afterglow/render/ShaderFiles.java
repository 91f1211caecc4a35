package dev.afterglow.render;

import dev.afterglow.io.Internal;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.TextFile;
import dev.afterglow.io.UserError;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Texts that stand in for files under {@code assets/shaders}, or add to them. They may change at any time. */
@Internal
@FunctionalInterface
public interface ShaderFiles {
    ShaderFiles NONE = path -> null;

    /** The most that a user's shader may have. */
    int MOST_BYTES = 256 << 10;

    /** Null where the file behind it holds. */
    @Nullable
    String text(String path);

    /** A user's shader, in any Unicode form or in a legacy code page, which only its comments can need. */
    static String read(Path file) {
        byte[] bytes = SafeFile.read(file, MOST_BYTES, () -> UserError.of("gl.shader-size", file, MOST_BYTES >> 10));
        String text = TextFile.decode(bytes, Charset.forName("windows-1251"));
        if (text.indexOf('\0') >= 0) {
            throw UserError.of("gl.shader-binary", file);
        }
        return text;
    }
}

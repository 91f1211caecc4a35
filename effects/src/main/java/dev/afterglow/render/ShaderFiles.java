package dev.afterglow.render;

import dev.afterglow.io.Internal;
import dev.afterglow.io.TextFile;
import dev.afterglow.io.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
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
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw UserError.of("file.not-plain", file);
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(MOST_BYTES + 1);
                if (bytes.length > MOST_BYTES) {
                    throw UserError.of("gl.shader-size", file, MOST_BYTES >> 10);
                }
                TextFile text = TextFile.decode(bytes);
                if (text.text().indexOf('\0') >= 0) {
                    throw UserError.of("gl.shader-binary", file);
                }
                return text.firstBadLine() > 0 && !text.marked()
                        ? new String(bytes, Charset.forName("windows-1251"))
                        : text.text();
            }
        } catch (IOException e) {
            throw UserError.reading(file, e);
        }
    }
}

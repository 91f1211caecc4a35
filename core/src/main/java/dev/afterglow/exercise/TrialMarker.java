package dev.afterglow.exercise;

import dev.afterglow.io.Internal;
import dev.afterglow.io.SafeFile;
import java.nio.file.Path;

/**
 * A note on disk that a user's shader is about to run for the first time. If the note is still there at the next start,
 * the shader hung or crashed the program, and is not to be loaded by itself.
 */
@Internal
public record TrialMarker(Path file) {
    public boolean wasLeft() {
        return file.toFile().length() > 0;
    }

    /** Before the shader is compiled. */
    public void begin() {
        SafeFile.store(file, "running");
    }

    /** After GL has finished a frame with it. The file stays, empty, because a browser hears only of writes. */
    public void end() {
        if (wasLeft()) {
            SafeFile.store(file, "");
        }
    }
}

package dev.afterglow.lab;

import java.nio.file.Files;
import java.io.IOException;
import dev.afterglow.io.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import java.util.Set;
import dev.afterglow.render.ShaderFiles;
import java.util.stream.Stream;
import java.util.TreeMap;
import dev.afterglow.io.UserError;
/** Shaders in a folder of the user's, each of which replaces the built-in one of the same path. */
@Internal
public final class ShaderFolder implements ShaderFiles {
    private static final int MOST_FILES = 2000;
    private static final int DEEPEST = 6;

    private final Path folder;
    private Map<String, String> texts = Map.of();

    public ShaderFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public @Nullable String text(String path) {
        return texts.get(path);
    }

    public Set<String> paths() {
        return texts.keySet();
    }

    public Path file(String path) {
        return folder.resolve(path);
    }

    /** Reads the files again, and returns whether any has changed. A failure leaves the last texts. */
    public boolean refresh() {
        Map<String, String> now = new TreeMap<>();
        read(folder, "", 0, now);
        boolean changed = !now.equals(texts);
        texts = now;
        return changed;
    }

    private static void read(Path from, String prefix, int depth, Map<String, String> into) {
        try (Stream<Path> listing = Files.isDirectory(from) ? Files.list(from) : Stream.empty()) {
            for (Path file : listing.limit(MOST_FILES).toList()) {
                String name = String.valueOf(file.getFileName());
                if (Files.isDirectory(file) && depth < DEEPEST && !name.startsWith(".")) {
                    read(file, prefix + name + "/", depth + 1, into);
                } else if (name.matches("[^.].*\\.(glsl|vert|frag)") && Files.isRegularFile(file)) {
                    into.put(prefix + name, ShaderFiles.read(file));
                }
            }
        } catch (IOException e) {
            throw UserError.reading(from, e);
        }
    }
}

package dev.afterglow.io;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import java.io.File;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The files under {@code assets/}. They come from the jar, or from the folder that the system property
 * {@code afterglow.assets} names: the launchers set it, so that a saved shader reloads live. Needs no running
 * application.
 */
public final class Assets {
    private static final @Nullable String CHECKOUT = System.getProperty("afterglow.assets");

    private static Function<String, FileHandle> source = path -> new FileHandle(path, FileType.Classpath) {};

    private Assets() {}

    /** For a backend that has no class path. */
    @Internal
    public static void readFrom(Function<String, FileHandle> other) {
        source = other;
    }

    public static FileHandle file(String path) {
        if (CHECKOUT != null) {
            File file = new File(CHECKOUT, path);
            if (file.exists()) {
                return new FileHandle(file);
            }
        }
        return packed(path);
    }

    /** Always the copy on the class path. */
    public static FileHandle packed(String path) {
        return source.apply(path);
    }

    /** Whether assets can change while the program runs. */
    public static boolean editable() {
        return CHECKOUT != null;
    }
}

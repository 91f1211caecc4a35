package dev.afterglow.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The kinds of the user's files that a lab can put on show. */
public enum FileKind {
    PICTURE("jpg", "jpeg", "png", "bmp", "gif", "tif", "tiff", "webp", "tga"),
    MODEL("3ds", "obj", "gltf", "glb");

    private final List<String> extensions;

    FileKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public List<String> extensions() {
        return extensions;
    }

    /** Models are told by their extension. Anything else may be a picture, which is told by its content. */
    public static FileKind of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return MODEL.extensions.contains(name.substring(name.lastIndexOf('.') + 1)) ? MODEL : PICTURE;
    }
}

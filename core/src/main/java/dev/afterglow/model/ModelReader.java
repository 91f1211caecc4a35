package dev.afterglow.model;

import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.Progress;
import dev.afterglow.io.UserError;
import dev.afterglow.model.gltf.GltfReader;
import dev.afterglow.model.obj.ObjReader;
import dev.afterglow.model.threeds.ThreeDsReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Objects;

/** Reads 3DS, OBJ and glTF files, on any one thread. Every failure is a {@link UserError}. */
public final class ModelReader {
    public static final int MOST_TRIANGLES = 2_000_000;
    public static final int MOST_BYTES = 256 << 20;

    private final Folder folder;
    private final PictureStore pictures;

    /** Models from one reader share the pictures that they have in common. */
    public ModelReader(Folder folder, PictureCodec codec) {
        this.folder = folder;
        pictures = new PictureStore(codec);
    }

    /** The files that it names are looked for in its folder and below, and nowhere else. */
    public static Model read(Path file, PictureCodec codec, Progress progress) {
        byte[] bytes = bytes(file);
        try {
            Path folder =
                    Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
            return new ModelReader(new DiskFolder(folder), codec)
                    .read(bytes, String.valueOf(file.getFileName()), progress);
        } catch (IOException e) {
            throw UserError.reading(file, e);
        }
    }

    /** @param name its extension tells the format */
    public Model read(byte[] bytes, String name, Progress progress) {
        ModelBuilder model = new ModelBuilder(name, folder, pictures);
        if (bytes.length == 0) {
            throw model.error("empty");
        }
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "3ds" -> ThreeDsReader.read(bytes, model, progress);
            case "obj" -> ObjReader.read(bytes, model, progress);
            case "gltf", "glb" -> GltfReader.read(bytes, model, progress);
            default -> throw model.error("format");
        };
    }

    static byte[] bytes(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw UserError.of("file.not-plain", file);
            }
            if (attributes.size() > MOST_BYTES) {
                throw UserError.of("model.too-large", file, MOST_BYTES >> 20);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw UserError.reading(file, e);
        }
    }
}

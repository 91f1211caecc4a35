package dev.afterglow.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Writes a file beside its target and moves it into place, so that a failure or Ctrl+C leaves the old file whole. */
public final class SafeFile {
    /** Fills the draft, which exists and is empty. */
    @FunctionalInterface
    public interface Writer {
        void write(Path draft) throws IOException;
    }

    private static Consumer<Path> observer = file -> {};

    /** A whole file, unless it is a folder or a device, or longer than so many bytes. */
    @Internal
    public static byte[] read(Path file, long mostBytes, Supplier<UserError> tooLarge) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw UserError.of("file.not-plain", file);
            } else if (attributes.size() > mostBytes) {
                throw tooLarge.get();
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw UserError.reading(file, e);
        }
    }

    private SafeFile() {}

    /** Tells a backend whose files live in memory of each one that is written, so that it can keep it or hand it over. */
    @Internal
    public static void observe(Consumer<Path> written) {
        observer = written;
    }

    public static void write(Path target, byte[] bytes) {
        write(target, draft -> Files.write(draft, bytes));
    }

    /** In UTF-8, for a file of the program's own, whose folder may not be there yet. */
    @Internal
    public static void store(Path target, String text) {
        createFolderFor(target);
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path target, Writer writer) {
        checkTarget(target);
        try {
            // A link keeps pointing at its file, and the file keeps its permissions.
            boolean exists = Files.exists(target);
            Path real = exists ? target.toRealPath() : target.toAbsolutePath();
            Path draft = Drafts.nameIn(Objects.requireNonNull(real.getParent()));
            Drafts.Undo discard = Drafts.register(() -> draft.toFile().delete());
            try {
                Drafts.unlessEnding(() -> Files.createFile(draft));
                writer.write(draft);
                if (exists) {
                    keepPermissions(real, draft);
                }
                Drafts.unlessEnding(() ->
                        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
            } finally {
                discard.run();
            }
            observer.accept(real);
        } catch (IOException e) {
            throw UserError.writing(target, e);
        }
    }

    /** Where the file system has them. */
    private static void keepPermissions(Path from, Path to) throws IOException {
        if (from.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    /** Refuses a target that cannot be written, for callers who want to know before slow work. */
    public static void checkTarget(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw UserError.of("file.not-plain", target);
        }
        if (!Files.isDirectory(folder)) {
            throw UserError.of("file.no-folder", target, folder);
        }
        if (!Files.isWritable(folder)) {
            throw UserError.of("file.read-only", target, folder);
        }
    }

    /** Makes the folders above a file that are missing. */
    @Internal
    public static void createFolderFor(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            createFolderFor(folder);
            try {
                Files.createDirectory(folder);
            } catch (IOException e) {
                if (!Files.isDirectory(folder)) {
                    throw UserError.writing(file, e);
                }
            }
        }
    }
}

package dev.afterglow.ui.show;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.nio.file.Path;
import dev.afterglow.io.SafeFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.StandardOpenOption;
/** Where a show stands, kept on disk while it runs. Leaving the show clears it, so one that is found means a crash. */
record ResumePoint(Path show, int step) {
    private static final String VERSION = "1";

    static Optional<ResumePoint> read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            return lines.size() == 3 && lines.get(0).equals(VERSION) ? Optional.of(new ResumePoint(Path.of(lines.get(2)), Math.max(0, Integer.parseInt(lines.get(1)) - 1))) : Optional.empty();
        } catch (IOException | IllegalArgumentException noneOrDamaged) {
            return Optional.empty();
        }
    }

    /** Through to the disk, so that it outlasts a power cut. */
    void write(Path file) {
        SafeFile.createFolderFor(file);
        byte[] bytes = String.join("\n", VERSION, String.valueOf(step + 1), show.toString()).getBytes(StandardCharsets.UTF_8);
        SafeFile.write(file, draft -> Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC));
    }
}

package dev.afterglow.ui.show;

import dev.afterglow.ui.Desktop;
import java.nio.file.Files;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import java.nio.file.Path;
import dev.afterglow.io.UserError;
/** Keeps the {@link ResumePoint} up to date without making a frame wait for the disk. */
final class ResumeFile {
    private final Path file;
    private final Desktop desktop;
    private final Object writing = new Object();
    private volatile @Nullable ResumePoint wanted;

    ResumeFile(Desktop desktop) {
        this.desktop = desktop;
        file = desktop.preferencesFile().resolveSibling("resume.txt");
    }

    Optional<ResumePoint> found() {
        return ResumePoint.read(file);
    }

    /** A page needs none: the browser keeps its address, which names the step. */
    void keep(ResumePoint point) {
        if (desktop.page() == null) {
            wanted = point;
            desktop.background(this::write);
        }
    }

    void clear() {
        wanted = null;
        write();
    }

    private void write() {
        synchronized (writing) {
            try {
                ResumePoint point = wanted;
                if (point != null) {
                    point.write(file);
                } else if (Files.exists(file)) {
                    Files.delete(file);
                }
            } catch (IOException | UserError e) {
                desktop.log(String.valueOf(e.getMessage()));
            }
        }
    }
}

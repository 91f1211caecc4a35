package dev.afterglow.ui;

import dev.afterglow.io.Message;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.show.Show;
import dev.afterglow.show.ShowFile;
import dev.afterglow.show.ShowWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Which show F5 plays and where it stood, and the file to which A appends. */
final class ShowDesk {
    private static final String DEFAULT_FILE = "my-show.toml";

    private final Shell shell;
    private final Launch launch;
    private final WindowMode mode;
    private @Nullable Path file;
    private @Nullable Performance performance;
    private long stamp;

    ShowDesk(Shell shell, Launch launch, WindowMode mode) {
        this.shell = shell;
        this.launch = launch;
        this.mode = mode;
        file = launch.showFile();
    }

    /** Resumes the show that was left, unless it has ended or its file has changed. A new quality needs new screens. */
    View open() {
        Launch.Demo demo = launch.demo();
        Path source = file != null && Files.exists(file) ? file : null;
        long now = source == null
                ? 0
                : source.toFile().lastModified() + source.toFile().length();
        Performance running = performance;
        boolean anew = running == null || running.director().isFinished() || now != stamp;
        if (running == null || anew || running.choice() != shell.settings().get(Settings.QUALITY)) {
            int step = running == null || anew ? 0 : running.director().cue().index();
            Show show = demo != null && running == null
                    ? demo.show()
                    : source != null ? ShowFile.read(source, shell.catalogue()) : ShowFile.tour(shell.catalogue());
            if (running != null) {
                running.dispose();
            }
            running = new Performance(shell, show, demo == null || !demo.once());
            running.director().jump(step);
            performance = running;
            stamp = now;
        }
        boolean wasFullscreen = mode.isFullscreen();
        mode.setFullscreen(wasFullscreen || demo == null || !demo.windowed());
        return new ShowView(shell, running, () -> mode.setFullscreen(wasFullscreen));
    }

    /** From the first step that is appended, F5 plays the user's show and no longer the built-in one. */
    void append(LabScreen lab) {
        Path target = file != null ? file : Screenshots.folder().resolve(DEFAULT_FILE);
        shell.attempt(() -> {
            Show show = ShowWriter.append(target, lab.setup(), lab.clock().time(), shell.catalogue());
            file = target;
            shell.host().notice(Message.of("show.added", show.steps().size(), target));
        });
    }
}

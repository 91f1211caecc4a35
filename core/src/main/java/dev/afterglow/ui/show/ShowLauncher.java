package dev.afterglow.ui.show;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.show.Show;
import dev.afterglow.show.ShowFile;
import dev.afterglow.show.ShowWriter;
import dev.afterglow.ui.AppContext;
import dev.afterglow.ui.Launch;
import dev.afterglow.ui.Screenshots;
import dev.afterglow.ui.UserPreferences;
import dev.afterglow.ui.View;
import dev.afterglow.ui.WindowMode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Which show F5 plays and where it stood, and the file to which A appends. */
@Internal
public final class ShowLauncher {
    private static final String DEFAULT_FILE = "my-show.toml";

    private final AppContext app;
    private final Launch launch;
    private final WindowMode mode;
    private @Nullable Path file;
    private @Nullable RunningShow running;
    private long stamp;

    public ShowLauncher(AppContext app, Launch launch, WindowMode mode) {
        this.app = app;
        this.launch = launch;
        this.mode = mode;
        file = launch.showFile();
    }

    /** Resumes the show that was left, unless it has ended or its file has changed. A new quality needs new screens. */
    public View open() {
        Launch.Demo demo = launch.demo();
        Path source = file != null && Files.exists(file) ? file : null;
        long now = source == null
                ? 0
                : source.toFile().lastModified() + source.toFile().length();
        RunningShow running = this.running;
        boolean anew = running == null || running.director().isFinished() || now != stamp;
        if (running == null || anew || running.choice() != app.preferences().get(UserPreferences.QUALITY)) {
            int step = running == null || anew ? 0 : running.director().cue().index();
            Show show = demo != null && running == null
                    ? demo.show()
                    : source != null ? ShowFile.read(source, app.catalogue()) : ShowFile.tour(app.catalogue());
            if (running != null) {
                running.dispose();
            }
            running = new RunningShow(app, show, demo == null || !demo.once());
            running.director().jump(step);
            this.running = running;
            stamp = now;
        }
        boolean wasFullscreen = mode.isFullscreen();
        mode.setFullscreen(wasFullscreen || demo == null || !demo.windowed());
        return new ShowView(app, running, () -> mode.setFullscreen(wasFullscreen));
    }

    public View open(String show, int step) { return open(); }

/** From the first step that is appended, F5 plays the user's show and no longer the built-in one. */
    public void append(LabScreen lab) {
        Path target = file != null ? file : Screenshots.folder().resolve(DEFAULT_FILE);
        app.attempt(() -> {
            Show show = ShowWriter.append(target, lab.setup(), lab.clock().time(), app.catalogue());
            file = target;
            app.host().notice(Message.of("show.added", show.steps().size(), target));
        });
    }

public @Nullable Path file() { return file; }
}

package dev.afterglow.ui;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.Picture;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Surface;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The window as it is, into the working folder, or the home folder where that is read-only. */
@Internal
public final class Screenshots {
    private Screenshots() {}

    static void take(Host host, String now, @Nullable LabScreen lab) {
        Picture picture = Readback.picture(Surface.WINDOW).makeOpaque();
        String stamp = now.replace("-", "").replace(":", "").replace(' ', '-').replace('.', '-');
        Path file = folder().resolve(
                        "afterglow-" + (lab == null ? "menu" : lab.lab().id()) + "-" + stamp + ".png");
        host.background(Message.of("window.saving", file.getFileName()), progress -> {
            host.pictures().write(picture, file);
            return () -> host.notice(Message.of("app.saved", file));
        });
    }

    /** A program started by a double click may stand in a system folder. */
    public static Path folder() {
        Path here = Path.of("").toAbsolutePath();
        return Files.isWritable(here) && here.getParent() != null ? here : Path.of(System.getProperty("user.home"));
    }
}

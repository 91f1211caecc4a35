package dev.afterglow.ui;

import dev.afterglow.io.PictureCodec;
import dev.afterglow.render.Gpu;
import java.nio.file.Path;

/** What the shell needs from the backend. */
public interface Desktop {
    /** For the current context. */
    Gpu newGpu();

    PictureCodec pictures();

    Path preferencesFile();

    /** Keeps the screen from blanking, or lets it again. */
    void keepAwake(boolean awake);

    /** Puts a failure or warning on record, beside showing it. */
    void log(String line);
}

package dev.afterglow.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.render.Gpu;
import java.nio.file.Path;
import java.util.List;

/** What the app needs from the backend. */
public interface Desktop {
    /** For the current context. */
    Gpu newGpu();

    PictureCodec pictures();

    Path preferencesFile();

    /** Keeps the screen from blanking, or lets it again. */
    void keepAwake(boolean awake);

    /** Puts a failure or warning on record, beside showing it. */
    void log(String line);

    /** Those that are connected now, the primary one first. */
    default List<Graphics.Monitor> monitors() {
        return List.of(Gdx.graphics.getMonitors());
    }

    /** Whether a full-screen window is minimised when another gets the focus. */
    default void iconifyWhenLeft(boolean iconify) {}
}

package dev.afterglow.ui;

import dev.afterglow.ui.show.ConsoleChannel;
import java.time.format.DateTimeFormatter;
import dev.afterglow.ui.widgets.FreeTypeGlyphs;
import dev.afterglow.ui.widgets.GlyphSource;
import dev.afterglow.io.Internal;
import java.time.LocalDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import java.time.ZoneId;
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

    /** Null on a desktop. */
    @Internal
    default @Nullable Page page() {
        return null;
    }

    /** Starts work that runs beside the frames, and does not keep the program from ending. */
    @Internal
    default void background(Runnable work) {
        Thread thread = new Thread(work, "afterglow-loader");
        thread.setDaemon(true);
        thread.start();
    }

    /** A new source, which the caller disposes. */
    @Internal
    default GlyphSource glyphs() {
        return new FreeTypeGlyphs();
    }

    /** The local time as {@code 2026-01-31 23:59:59.999}. */
    @Internal
    default String now() {
        return LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT));
    }

    /** Opens a text file in the user's editor, and returns whether that could be tried. */
    @Internal
    default boolean edit(Path file) {
        return false;
    }

    /** The show's end of the line to the presenter's console; null where there can be none. */
    @Internal
    default @Nullable ConsoleChannel console() {
        return null;
    }

    /** Runs work between two frames, with the main window's context current. May be called from any thread. */
    @Internal
    default void later(Runnable work) {
        Gdx.app.postRunnable(work);
    }
}

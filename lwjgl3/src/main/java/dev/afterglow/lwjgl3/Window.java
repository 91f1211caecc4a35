package dev.afterglow.lwjgl3;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.render.Gpu;
import dev.afterglow.ui.Afterglow;
import dev.afterglow.ui.Desktop;
import dev.afterglow.ui.Launch;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/** The desktop window round the application. */
final class Window extends ApplicationAdapter implements Desktop {
    private final Launch launch;
    private final boolean glDebug;
    private final KeepAwake keepAwake = new KeepAwake();
    private final PictureCodec pictures = new ImageIoCodec();
    /** Loads on another core while the window opens. */
    private final CompletableFuture<Catalogue> catalogue = CompletableFuture.supplyAsync(() -> Labs.CATALOGUE);

    private @Nullable Afterglow app;

    Window(Launch launch, boolean glDebug) {
        this.launch = launch;
        this.glDebug = glDebug;
    }

    /** Returns when the window closes, and throws if the program ended in failure. */
    static void open(Launch launch, CommonOptions options) {
        Window window = new Window(launch, options.glDebug());
        GlContext.run(window, window.configuration(options.givenSize().orElse(null)));
        UserError outcome = window.app == null ? null : window.app.outcome();
        if (outcome != null) {
            throw outcome;
        }
    }

    Lwjgl3ApplicationConfiguration configuration(CommonOptions.@Nullable Size size) {
        Lwjgl3ApplicationConfiguration configuration = GlContext.configuration();
        Graphics.Monitor monitor = monitor();
        Graphics.DisplayMode mode = Lwjgl3ApplicationConfiguration.getDisplayMode(monitor);
        // By default, 1280 by 720, or more on a screen of very many pixels, and never more than the screen.
        int width = size != null ? size.width() : Math.min(mode.width, Math.max(1280, mode.width / 2));
        int height = size != null ? size.height() : Math.min(mode.height, Math.max(720, width * 9 / 16));
        configuration.setWindowedMode(width, height);
        if (launch.monitor() > 0) {
            configuration.setWindowPosition(
                    monitor.virtualX + Math.max(0, mode.width - width) / 2,
                    monitor.virtualY + Math.max(0, mode.height - height) / 2);
        }
        // Where there is no vsync, an idle menu would spin a core.
        configuration.setForegroundFPS(Math.max(60, mode.refreshRate) + 5);
        configuration.setWindowIcon(com.badlogic.gdx.Files.FileType.Classpath, "textures/icon.png");
        configuration.setWindowListener(new Lwjgl3WindowAdapter() {
            @Override
            public void filesDropped(String[] files) {
                if (app != null) {
                    app.drop(files);
                }
            }
        });
        return configuration;
    }

    Afterglow app() {
        return Objects.requireNonNull(app);
    }

    @Override
    public void create() {
        app = new Afterglow(catalogue.join(), this, launch);
        app.create();
    }

    @Override
    public void resize(int width, int height) {
        app().resize(width, height);
    }

    @Override
    public void render() {
        app().render();
    }

    @Override
    public void dispose() {
        app().dispose();
    }

    @Override
    public Gpu newGpu() {
        return GlContext.newGpu(glDebug);
    }

    @Override
    public PictureCodec pictures() {
        return pictures;
    }

    @Override
    public Path preferencesFile() {
        String home = System.getProperty("user.home");
        String folder =
                switch (Platform.get()) {
                    case WINDOWS -> System.getenv().getOrDefault("APPDATA", home);
                    case MACOSX -> home + "/Library/Application Support";
                    default -> System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
                };
        return Path.of(folder.isEmpty() ? home + "/.config" : folder, "afterglow", "preferences.properties");
    }

    @Override
    public void keepAwake(boolean awake) {
        keepAwake.set(awake);
    }

    @Override
    public void log(String line) {
        System.err.println("afterglow: " + line);
    }

    private Graphics.Monitor monitor() {
        List<Graphics.Monitor> monitors = GlContext.monitors();
        if (monitors.isEmpty()) {
            throw UserError.of("window.no-monitor");
        }
        if (launch.monitor() > monitors.size() || launch.monitor() < 0) {
            String right = IntStream.range(0, monitors.size())
                    .mapToObj(i -> (i + 1) + " (" + monitors.get(i).name + ")")
                    .collect(Collectors.joining(", "));
            throw UserError.wrongCall("window.monitor", launch.monitor(), right);
        }
        return monitors.get(Math.max(0, launch.monitor() - 1));
    }
}

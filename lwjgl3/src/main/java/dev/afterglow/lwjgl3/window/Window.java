package dev.afterglow.lwjgl3.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import dev.afterglow.exercise.ExerciseSource;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.io.Memo;
import dev.afterglow.io.Message;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.MemoryLimits;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.GlContext;
import dev.afterglow.lwjgl3.LoopListener;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.ShaderFiles;
import dev.afterglow.ui.Afterglow;
import dev.afterglow.ui.Launch;
import dev.afterglow.ui.platform.ConsoleChannel;
import dev.afterglow.ui.platform.Platform;
import dev.afterglow.ui.platform.SharedLocks;
import dev.afterglow.ui.platform.TextEditor;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** The desktop window, in which the application runs. */
@Internal
public class Window extends ApplicationAdapter implements Platform, LoopListener {
    /** A turn of libGDX's loop without a frame ends in a sleep. It is this short, so that a key is answered within a frame. */
    private static final int POLLS_A_SECOND = 120;

    private final Launch launch;
    private final boolean glDebug;
    private final KeepAwake keepAwake = new KeepAwake();
    private final TextEditor editor = new ExternalEditor();
    private final MemoryLimits memoryLimits = new MemoryLimits(this::isContextLost);
    private final PictureCodec pictures = new ImageIoCodec();
    /** The catalogue is loaded on another core while the window opens. */
    private final CompletableFuture<Catalogue> catalogue = CompletableFuture.supplyAsync(Window::loadCatalogue);

    private final Supplier<SharedLocks> locks =
            Memo.lazy(() -> new LockFile(preferencesFile().resolveSibling("resume.lock")));
    private final ConsoleWindow console = new ConsoleWindow(this, this::awaitEvents);
    private final FramePacer pacer = new FramePacer();
    private ShaderFiles shaders = ShaderFiles.NONE;
    ExerciseSource exercises = Exercises::builtIn;
    private @Nullable Lwjgl3Window window;
    private @Nullable Afterglow app;

    Window(Launch launch, boolean glDebug) {
        this.launch = launch;
        this.glDebug = glDebug;
    }

    /** Returns when the window closes, and throws if the program ended in failure. */
    public static void open(
            Launch launch, @Nullable Size size, ShaderFiles shaders, ExerciseSource exercises, boolean glDebug) {
        Window window = new Window(launch, glDebug);
        window.shaders = shaders;
        window.exercises = exercises;
        GlContext.run(window, window.configuration(size));
        UserError outcome = window.app == null ? null : window.app.outcome();
        if (outcome != null) {
            throw outcome;
        }
    }

    /** Also reads the labs' texts, since the menu needs a title from each. */
    private static Catalogue loadCatalogue() {
        Labs.CATALOGUE.labs().forEach(lab -> lab.texts(Language.EN).get("title"));
        return Labs.CATALOGUE;
    }

    Lwjgl3ApplicationConfiguration configuration(@Nullable Size size) {
        Lwjgl3ApplicationConfiguration configuration = GlContext.configuration();
        Graphics.Monitor monitor = Monitors.numbered(launch.monitor());
        Size screen = Monitors.points(monitor);
        Graphics.DisplayMode mode = Lwjgl3ApplicationConfiguration.getDisplayMode(monitor);
        // The default size is 1280 by 720, or more on a screen with very many pixels, but never more than the screen.
        int width = size != null ? size.width() : Math.min(screen.width(), Math.max(1280, screen.width() / 2));
        int height = size != null ? size.height() : Math.min(screen.height(), Math.max(720, width * 9 / 16));
        configuration.setWindowedMode(width, height);
        if (launch.monitor() > 0) {
            configuration.setWindowPosition(
                    monitor.virtualX + Math.max(0, screen.width() - width) / 2,
                    monitor.virtualY + Math.max(0, screen.height() - height) / 2);
        }
        // Where there is no vsync, a light scene would spin a core.
        configuration.setForegroundFPS(Math.max(60, mode.refreshRate) + 5);
        configuration.setIdleFPS(POLLS_A_SECOND);
        configuration.setWindowIcon(com.badlogic.gdx.Files.FileType.Classpath, "textures/icon.png");
        configuration.setWindowListener(new Lwjgl3WindowAdapter() {
            @Override
            public void filesDropped(String[] files) {
                if (app != null) {
                    app.drop(files);
                }
            }

            @Override
            public void refreshRequested() {
                pacer.expectFrame();
            }

            /** libGDX does not call {@link #beforeFrame} for a minimised window, so the frames have to keep the time. */
            @Override
            public void iconified(boolean iconified) {
                pacer.setMinimised(iconified);
            }

            /** While the console is open, closing the show's window by mistake must not end the talk. */
            @Override
            public boolean closeRequested() {
                if (console.isOpen() && app != null) {
                    app.host().notice(Message.of("window.talk-goes-on"));
                }
                return !console.isOpen();
            }
        });
        return configuration;
    }

    Afterglow app() {
        return Objects.requireNonNull(app);
    }

    @Override
    public void create() {
        window = ((Lwjgl3Graphics) Gdx.graphics).getWindow();
        app = new Afterglow(catalogue.join(), this, launch);
        app.create();
    }

    @Override
    public void resize(int width, int height) {
        app().resize(width, height);
    }

    @Override
    public void beforeFrame() {
        pacer.beforeFrame(app(), console.hasNewsForShow());
        // The console's events would change the current context in the middle of this window's turn. An open console
        // therefore does the waiting, at the end of its own turn, just before libGDX asks for events anyway.
        if (!console.isOpen()) {
            awaitEvents();
        }
    }

    private void awaitEvents() {
        pacer.awaitEvents(app());
    }

    @Override
    public void render() {
        pacer.render(app());
    }

    @Override
    public void dispose() {
        pacer.close();
        app().dispose();
    }

    @Override
    public ExerciseSource exercises() {
        return exercises;
    }

    @Override
    public Gpu newGpu() {
        return GlContext.newGpu(glDebug).override(shaders, false);
    }

    @Override
    public ConsoleChannel console() {
        return console;
    }

    @Override
    public void later(Runnable work) {
        Objects.requireNonNull(window).postRunnable(() -> {
            pacer.expectFrame();
            work.run();
        });
        pacer.interrupt();
    }

    /** Posted work is followed by a frame, so a window that rests shows the result at once. */
    @Override
    public void background(Runnable work) {
        Platform.super.background(() -> {
            work.run();
            later(() -> {});
        });
    }

    @Override
    public MemoryLimits memoryLimits() {
        return memoryLimits;
    }

    @Override
    public PictureCodec pictures() {
        return pictures;
    }

    @Override
    public Path preferencesFile() {
        return OwnFolder.preferencesFile();
    }

    @Override
    public List<Path> drives() {
        return Drives.all();
    }

    @Override
    public SharedLocks locks() {
        return locks.get();
    }

    @Override
    public TextEditor editor() {
        return editor;
    }

    @Override
    public void keepAwake(boolean awake) {
        keepAwake.set(awake);
    }

    @Override
    public void log(String line) {
        System.err.println("afterglow: " + line);
    }

    @Override
    public List<Graphics.Monitor> monitors() {
        return Monitors.all();
    }

    @Override
    public void bringWindowTo(Graphics.Monitor monitor) {
        Lwjgl3Graphics graphics = (Lwjgl3Graphics) Gdx.graphics;
        int x = graphics.getWindow().getPositionX() + graphics.getWidth() / 2 - monitor.virtualX;
        int y = graphics.getWindow().getPositionY() + graphics.getHeight() / 2 - monitor.virtualY;
        Size size = Monitors.points(monitor);
        if (GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_X11
                && (x < 0 || y < 0 || x >= size.width() || y >= size.height())) {
            GLFW.glfwSetWindowMonitor(
                    graphics.getWindow().getWindowHandle(),
                    0,
                    monitor.virtualX + size.width() / 4,
                    monitor.virtualY + size.height() / 4,
                    size.width() / 2,
                    size.height() / 2,
                    GLFW.GLFW_DONT_CARE);
        }
    }

    @Override
    public void iconifyWhenLeft(boolean iconify) {
        long handle = ((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle();
        GLFW.glfwSetWindowAttrib(handle, GLFW.GLFW_AUTO_ICONIFY, iconify ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
    }
}

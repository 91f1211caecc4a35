package dev.afterglow.lwjgl3;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.DefaultLwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.afterglow.io.Internal;
import dev.afterglow.io.UserError;
import dev.afterglow.render.Gpu;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

/** Starts a libGDX application on an OpenGL 3.3 context, and explains in plain words why that failed, if it does. */
public final class GlContext {
    /** GLFW's error output is collected here for use in an error message, so that a successful start prints nothing. */
    private static final ByteArrayOutputStream COMPLAINTS = new ByteArrayOutputStream();

    private GlContext() {}

    public static Lwjgl3ApplicationConfiguration configuration() {
        Lwjgl3ApplicationConfiguration.errorStream = new PrintStream(COMPLAINTS, true, StandardCharsets.UTF_8);
        Natives.load();
        // If GLFW chooses the platform itself, it probes for Wayland and prints an error on systems that have none.
        if (Platform.get() == Platform.LINUX
                && !System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        } else if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
            throw UserError.of("gl.no-display", "DISPLAY");
        }
        GLFW.glfwInitHint(GLFW.GLFW_COCOA_CHDIR_RESOURCES, GLFW.GLFW_FALSE);
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 3);
        configuration.setBackBufferConfig(8, 8, 8, 0, 0, 0, 0);
        configuration.setTitle("Afterglow");
        configuration.disableAudio(true);

        return configuration;
    }

    /** Configures an invisible window. It is given a position, because libGDX needs a monitor to centre a window. */
    public static Lwjgl3ApplicationConfiguration hidden() {
        Lwjgl3ApplicationConfiguration configuration = configuration();
        configuration.setInitialVisible(false);
        configuration.setWindowedMode(64, 64);
        configuration.setWindowPosition(0, 0);
        configuration.useVsync(false);
        return configuration;
    }

    /** Runs the application, and returns when it ends. */
    public static void run(ApplicationListener listener, Lwjgl3ApplicationConfiguration configuration) {
        try {
            new Lwjgl3Application(listener, configuration) {
                @Override
                public Lwjgl3Input createInput(Lwjgl3Window window) {
                    return inputThatCallsBack(window);
                }
            };
        } catch (GdxRuntimeException e) {
            throw explain(e);
        }
    }

    /** A window's input is all that libGDX updates in a turn of its loop that has no frame. */
    private static Lwjgl3Input inputThatCallsBack(Lwjgl3Window window) {
        return new DefaultLwjgl3Input(window) {
            @Override
            public void update() {
                super.update();
                if (window.getListener() instanceof LoopListener listener) {
                    listener.beforeFrame();
                    // The listener may have waited for input, which belongs to this frame.
                    super.update();
                }
            }

            @Override
            public void prepareNext() {
                super.prepareNext();
                if (window.getListener() instanceof LoopListener listener) {
                    listener.afterFrame();
                }
            }
        };
    }

    /** Opens an invisible window, does the work on its GL context, and closes it again. */
    @Internal
    public static void offscreen(boolean debug, Consumer<Gpu> work) {
        run(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        Gpu gpu = newGpu(debug);
                        try {
                            work.accept(gpu);
                            gpu.passRunner().check("end");
                        } finally {
                            gpu.dispose();
                        }
                        Gdx.app.exit();
                    }
                },
                hidden());
    }

    /** Makes a {@link Gpu} for the current GL context. With {@code debug}, a GL error stops the pass that caused it. */
    public static Gpu newGpu(boolean debug) {
        Gpu gpu = new Gpu(new DesktopDriver(debug));
        if (debug) {
            gpu.passRunner().enableErrorChecks();
        }
        return gpu;
    }

    /** Turns a failure to start GLFW or to open a window into a {@link UserError}. Others are returned as they are. */
    @Internal
    public static RuntimeException explain(GdxRuntimeException failure) {
        String said = COMPLAINTS
                .toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("Description"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .reduce((first, last) -> last)
                .orElse("GLFW");
        return switch (String.valueOf(failure.getMessage())) {
            case "Unable to initialize GLFW" ->
                UserError.of("gl.no-display", said).because(failure);
            case "Couldn't create window" -> UserError.of("gl.too-old", said).because(failure);
            default -> failure;
        };
    }
}

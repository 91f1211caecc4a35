package dev.afterglow.lwjgl3.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowConfiguration;
import dev.afterglow.io.UserError;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.LoopListener;
import dev.afterglow.ui.platform.ConsoleChannel;
import dev.afterglow.ui.platform.Platform;
import dev.afterglow.ui.show.PresenterConsole;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/**
 * The presenter's console in a second window. It is redrawn only when the presenter uses it, or when the show's news
 * change what it shows.
 */
final class ConsoleWindow implements ConsoleChannel {
    private static final float SHARE_OF_MONITOR = 0.9f;

    private final Platform platform;
    private final Runnable whenIdle;
    private final Queue<Packet> toShow = new ArrayDeque<>();
    private final Queue<Packet> toConsole = new ArrayDeque<>();
    private @Nullable Lwjgl3Window window;
    private long framesDrawn;

    /** @param whenIdle is called at the end of each turn of the loop that leaves the console with nothing to do */
    ConsoleWindow(Platform platform, Runnable whenIdle) {
        this.platform = platform;
        this.whenIdle = whenIdle;
    }

    boolean isOpen() {
        return window != null;
    }

    boolean hasNewsForShow() {
        return !toShow.isEmpty();
    }

    long framesDrawn() {
        return framesDrawn;
    }

    @Override
    public void open() {
        if (window == null) {
            Lwjgl3WindowConfiguration configuration = new Lwjgl3WindowConfiguration();
            configuration.setTitle(PresenterConsole.TITLE);
            configuration.setWindowedMode(1152, 648);
            configuration.setWindowIcon(com.badlogic.gdx.Files.FileType.Classpath, "textures/icon.png");
            // One thread draws both windows, and it must wait only for the projector's vertical sync.
            configuration.useVsync(false);
            window = ((Lwjgl3Application) Gdx.app).newWindow(new Listener(), configuration);
        }
    }

    @Override
    public void send(Packet packet) {
        if (window != null) {
            // A minimised window is not drawn and reads no packets, so a new packet replaces any older one of its kind.
            toConsole.removeIf(old -> old.text().regionMatches(0, packet.text(), 0, 4));
            toConsole.add(packet);
        }
    }

    @Override
    public @Nullable Packet poll() {
        return toShow.poll();
    }

    @Override
    public void moveTo(Graphics.Monitor monitor) {
        Lwjgl3Window open = window;
        Size screen = Monitors.points(monitor);
        int width = Math.round(SHARE_OF_MONITOR * screen.width());
        int height = Math.round(SHARE_OF_MONITOR * screen.height());
        if (open != null) {
            open.postRunnable(() -> {
                GLFW.glfwSetWindowSize(open.getWindowHandle(), width, height);
                open.setPosition(
                        monitor.virtualX + (screen.width() - width) / 2,
                        monitor.virtualY + (screen.height() - height) / 2);
            });
        }
    }

    /** A failure in the console closes the console, and the show goes on. */
    private final class Listener extends ApplicationAdapter implements ConsoleChannel, LoopListener {
        private @Nullable PresenterConsole console;
        private long updatedAt = System.nanoTime();

        @Override
        public void create() {
            Gdx.graphics.setContinuousRendering(false);
            guarded(() -> console = new PresenterConsole(Labs.CATALOGUE, platform, this));
        }

        @Override
        public void resize(int width, int height) {
            guarded(() -> Objects.requireNonNull(console).resize(width, height));
        }

        @Override
        public void beforeFrame() {
            PresenterConsole open = console;
            if (open != null && (!toConsole.isEmpty() || open.isAnimating())) {
                guarded(() -> {
                    if (update(open)) {
                        Gdx.graphics.requestRendering();
                    }
                });
            }
        }

        @Override
        public void render() {
            framesDrawn++;
            guarded(() -> {
                update(Objects.requireNonNull(console));
                console.draw();
            });
        }

        @Override
        public void afterFrame() {
            if (console != null && !console.isAnimating() && !hasNewsForShow()) {
                whenIdle.run();
            }
        }

        @Override
        public void dispose() {
            if (console != null) {
                console.dispose();
            }
            window = null;
            toConsole.clear();
        }

        @Override
        public void send(Packet packet) {
            toShow.add(packet);
        }

        @Override
        public @Nullable Packet poll() {
            return toConsole.poll();
        }

        private boolean update(PresenterConsole open) {
            long before = updatedAt;
            updatedAt = System.nanoTime();
            return open.update((updatedAt - before) / 1e9f);
        }

        private void guarded(Runnable work) {
            try {
                work.run();
            } catch (RuntimeException e) {
                platform.log(UserError.from(e).getMessage());
                Objects.requireNonNull(window).closeWindow();
            }
        }
    }
}

package dev.afterglow.lwjgl3.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import dev.afterglow.io.Language;
import dev.afterglow.io.SafeFile;
import dev.afterglow.lwjgl3.GlContext;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.DrawCounter;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Programs;
import dev.afterglow.ui.Launch;
import dev.afterglow.walk.Desk;
import dev.afterglow.walk.RestWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Resting in the desktop window: a show under a held clock, and then libGDX's own loop with the system's events. */
@Tag("slow")
@ExtendWith(Gl.class)
class WindowRestTest {
    @TempDir
    Path folder;

    @Test
    void aShowRestsOnEachSlideAndStillKeepsItsTime() throws IOException {
        RestWalk.writeShows(folder);
        WindowSeat.run(folder, 320, 180, seat -> {
            RestWalk walk = new RestWalk(seat);
            walk.menuAndPausedLab();
            walk.figureByItselfAndOnStage();
            walk.slides(() -> ((Desk) seat).drop(Path.of("timed.toml")));
        });
    }

    @Tag("exhaustive")
    @Test
    void theRealLoopRestsAndIsWokenFromOutside() throws IOException {
        RestWalk.writeShows(folder);
        Process manager = RealWindow.windowManager();
        try {
            Cli run = Cli.run(Cli.process(folder, WindowRestTest.class.getName(), List.of()));
            assertThat(run.exit()).as(run.err()).isZero();
        } finally {
            manager.destroy();
            manager.onExit().join();
        }
    }

    public static void main(String[] unused) {
        System.setProperty("java.awt.headless", "true");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        WatchedWindow window = new WatchedWindow();
        GlContext.run(window, window.configuration(new Size(480, 270)));
    }

    /** The window under its own loop. It is watched from another thread, because any work that is posted brings a frame. */
    private static final class WatchedWindow extends Window {
        /** A window that is awake draws in every turn of the loop. */
        private static final int TURNS_WATCHED = 12;

        private final DrawCounter draws = new DrawCounter();
        private final Semaphore turns = new Semaphore(0);
        private volatile String link = "";
        private String id;
        private Thread loop;

        WatchedWindow() {
            super(new Launch(null, null, null, false, 0, Language.EN, QualityChoice.LOW), true);
        }

        @Override
        public List<Graphics.Monitor> monitors() {
            return List.of();
        }

        @Override
        public void create() {
            draws.install(Gdx.graphics);
            super.create();
            loop = Thread.currentThread();
            new Thread(this::script).start();
        }

        @Override
        public void beforeFrame() {
            super.beforeFrame();
            turns.release();
        }

        @Override
        public void render() {
            super.render();
            link = app().navigator().link().toString();
        }

        private void script() {
            awaitRest();
            id = xdotool("search", "--onlyvisible", "--all", "--pid", pid(), "--name", "^Afterglow");
            xdotool("windowactivate", "--sync", id);
            assertWakes("a key", () -> xdotool("key", "Right"));
            assertWakes("a resize", () -> xdotool("windowsize", id, "500", "300"));
            assertWakes("being shown again", () -> {
                xdotool("windowunmap", "--sync", id);
                xdotool("windowmap", "--sync", id);
            });
            CompletableFuture<Void> job = new CompletableFuture<>();
            background(job::join);
            assertWakes("the end of a background job", () -> job.complete(null));

            SafeFile.store(Path.of("talk.toml"), "version = 1\nstep = [{slide = 'deck.pdf', page = '1-2'}]");
            later(() -> app().drop(List.of(Path.of("talk.toml").toAbsolutePath())));
            Programs.awaitValue("show=talk.toml&step=1", () -> link);
            assertWakes(
                    "a saved show",
                    () -> SafeFile.store(Path.of("talk.toml"), "version = 1\nstep = [{slide = 'deck.pdf'}]"));

            xdotool("windowactivate", "--sync", id, "key", "c");
            Programs.await("the console", () -> !console("getwindowname").isEmpty());
            assertWakes("the console's key", () -> console("windowactivate", "--sync", "%1", "key", "Next"));
            Programs.awaitValue("show=talk.toml&step=2", () -> link);
            awaitRest();
            Programs.await("a sleep beside the console", this::isAsleep);
            // A resize changes the current context, so the show has to draw without a GL error after it.
            console("windowsize", "--sync", "%1", "900", "500");
            assertWakes("a resize beside the console", () -> xdotool("windowsize", id, "480", "270"));
            awaitRest();

            xdotool("windowminimize", "--sync", id);
            console("windowactivate", "--sync", "%1", "key", "Next");
            Programs.awaitValue("show=talk.toml&step=3", () -> link);
            Runtime.getRuntime().halt(0);
        }

        private void assertWakes(String cause, Runnable action) {
            awaitRest();
            action.run();
            Programs.await("a frame after " + cause, () -> draws.take() > 0);
        }

        private void awaitRest() {
            Programs.await("a rest", () -> {
                draws.take();
                turns.drainPermits();
                turns.acquireUninterruptibly(TURNS_WATCHED);
                return draws.take() == 0;
            });
        }

        private boolean isAsleep() {
            return Stream.of(loop.getStackTrace())
                    .anyMatch(call -> call.getMethodName().equals("glfwWaitEventsTimeout"));
        }

        private static String console(String... command) {
            return xdotool(Stream.concat(
                            Stream.of("search", "--onlyvisible", "--all", "--pid", pid(), "--name", "Presenter"),
                            Stream.of(command))
                    .toArray(String[]::new));
        }

        private static String pid() {
            return String.valueOf(ProcessHandle.current().pid());
        }

        private static String xdotool(String... arguments) {
            return RealWindow.xdotool(arguments);
        }
    }
}

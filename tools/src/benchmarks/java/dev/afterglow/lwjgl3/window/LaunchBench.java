package dev.afterglow.lwjgl3.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import dev.afterglow.bench.Bench;
import dev.afterglow.bench.Goal;
import dev.afterglow.lwjgl3.GlContext;
import dev.afterglow.render.Gpu;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Project;
import dev.afterglow.ui.Launch;
import java.io.File;
import java.nio.file.Path;

/** From starting Java to the first frame on screen: the menu against an empty libGDX window of the same size, both from the jar. */
final class LaunchBench implements Bench.Case {
    private static final int ROUNDS = 21;

    @Override
    public void run(Gpu gpu) {
        Bench.compare(
                "launch",
                () -> launch("menu"),
                () -> launch("empty"),
                ROUNDS,
                Goal.atLeast(0.5),
                "from starting Java to the menu's first frame; to that of an empty libGDX window");
    }

    private static void launch(String what) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Cli run = Cli.run(new ProcessBuilder(
                java,
                "-cp",
                Project.ROOT.resolve("lwjgl3/target/afterglow.jar")
                        + File.pathSeparator
                        + Project.ROOT.resolve("tools/target/test-classes"),
                FirstFrame.class.getName(),
                what));
        if (run.exit() != 0) {
            throw new IllegalStateException(run.err());
        }
    }

    /** Ends its process as soon as one frame has been shown. */
    static final class FirstFrame extends ApplicationAdapter {
        private final ApplicationListener listener;

        private FirstFrame(ApplicationListener listener) {
            this.listener = listener;
        }

        public static void main(String[] arguments) {
            if (arguments[0].equals("menu")) {
                Window window = new Window(new Launch(null, null, null, false, 0, null, null), false);
                GlContext.run(new FirstFrame(window), window.configuration(new Size(1280, 720)));
            } else {
                Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
                configuration.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 3);
                configuration.setWindowedMode(1280, 720);
                configuration.disableAudio(true);
                new Lwjgl3Application(new FirstFrame(new ApplicationAdapter() {}), configuration);
            }
        }

        @Override
        public void create() {
            listener.create();
        }

        @Override
        public void render() {
            listener.render();
            Gdx.gl.glFinish();
            Gdx.app.postRunnable(() -> Runtime.getRuntime().halt(0));
        }
    }
}

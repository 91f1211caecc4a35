package dev.afterglow.lwjgl3.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import dev.afterglow.bench.Bench;
import dev.afterglow.bench.RestingCpu;
import dev.afterglow.io.Language;
import dev.afterglow.lwjgl3.GlContext;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Decks;
import dev.afterglow.ui.Launch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The whole process of the desktop window, while nothing moves in it. */
final class RestBench implements Bench.Case {
    private static final String DECK = "deck.pdf";
    private static final String WITH_CONSOLE = "console";

    @Override
    public void run(Gpu gpu) throws IOException {
        Path folder = Bench.scratch();
        Decks.write(folder.resolve(DECK), 3, "");
        measure(folder, "rest-lab", "lab=shadow-maps&paused=1", "with the lab shadow-maps paused beside its panel");
        measure(folder, "rest-slide", DECK, "with a slide of a PDF on stage");
        measure(
                folder,
                "rest-console",
                WITH_CONSOLE,
                "with that slide, and the presenter's console, which draws its clock");
    }

    private static void measure(Path folder, String id, String view, String meaning) throws IOException {
        Process process = Cli.process(folder, RestBench.class.getName(), List.of(), view)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            if (process.inputReader().readLine() == null) {
                throw new IllegalStateException("The window ended before it showed " + view);
            }
            RestingCpu.row(id, process.toHandle(), "of the desktop's process " + meaning);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Opens a link or the deck, and prints a line once it is on the screen. */
    public static void main(String[] view) {
        System.setProperty("java.awt.headless", "true");
        Window window = new Window(new Launch(null, null, null, false, 0, Language.EN, QualityChoice.LOW), false) {
            private boolean needsConsole = view[0].equals(WITH_CONSOLE);
            private boolean shown;

            @Override
            public void create() {
                super.create();
                if (view[0].equals(DECK) || view[0].equals(WITH_CONSOLE)) {
                    app().drop(new String[] {DECK});
                } else {
                    app().navigator().open(view[0]);
                }
            }

            @Override
            public void render() {
                super.render();
                if (shown || !app().isReady() || app().lab() == null) {
                    return;
                }
                if (needsConsole) {
                    needsConsole = false;
                    Gdx.input.getInputProcessor().keyDown(Input.Keys.C);
                    Gdx.input.getInputProcessor().keyUp(Input.Keys.C);
                } else if (!view[0].equals(WITH_CONSOLE) || ((ConsoleWindow) console()).framesDrawn() > 0) {
                    shown = true;
                    System.out.println("shown");
                }
            }
        };
        GlContext.run(window, window.configuration(new Size(1280, 720)));
    }
}

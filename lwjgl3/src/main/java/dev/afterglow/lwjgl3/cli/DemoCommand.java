package dev.afterglow.lwjgl3.cli;

import dev.afterglow.ui.Launch;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "demo", description = "Plays a show in full screen.")
final class DemoCommand extends Subcommand {
    @Parameters(paramLabel = "SHOW", arity = "0..1", description = "A show file, a PDF or a built-in show (tour).")
    private @Nullable Path file;

    @Option(names = "--windowed", description = "Play it in a window.")
    private boolean windowed;

    @Option(
            names = "--monitor",
            paramLabel = "N",
            description = "The monitor to use, counted from 1 as check lists them.")
    private int monitor;

    @Option(names = "--once", description = "Quit after the last step, and do not loop.")
    private boolean once;

    @Option(names = "--presenter", description = "Add the console: notes, the next step, the clock and the controls.")
    private boolean presenter;

    @Override
    public void run() {
        Launch.Demo demo = new Launch.Demo(show(file), windowed, once, presenter);
        options().openWindow(options().launch(null, demo, file, false, monitor));
    }
}

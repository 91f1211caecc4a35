package dev.afterglow.lwjgl3.cli;

import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.ui.Launch;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the window that opens when no command is named. */
final class WindowOptions {
    @Option(names = "--lab", paramLabel = "LAB", description = "Open this lab in place of the menu.")
    private @Nullable String lab;

    @Mixin
    private LabOptions labOptions = new LabOptions();

    @Option(names = "--fullscreen", description = "Start in full screen.")
    private boolean fullscreen;

    @Option(
            names = "--monitor",
            paramLabel = "N",
            description = "The monitor to use, counted from 1 as check lists them.")
    private int monitor;

    @Option(names = "--show", paramLabel = "SHOW.toml", description = "The show that A appends to and F5 plays.")
    private @Nullable Path show;

    boolean isGiven() {
        return lab != null || labOptions.isGiven() || fullscreen || monitor != 0 || show != null;
    }

    Launch launch(CommonOptions options) {
        Setup setup = null;
        if (lab != null) {
            setup = labOptions.setup(Labs.CATALOGUE.find(lab));
        } else if (labOptions.isGiven()) {
            setup = labOptions.setup(Labs.CATALOGUE);
        }
        return options.launch(setup, null, show, fullscreen, monitor);
    }
}

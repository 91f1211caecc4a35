package dev.afterglow.lwjgl3;

import dev.afterglow.io.SafeFolder;
import dev.afterglow.show.Handout;
import dev.afterglow.show.Show;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "handout", description = "Writes a show as a static web page: every step and its passes.")
final class HandoutCommand extends Subcommand {
    @Parameters(paramLabel = "SHOW.toml", arity = "0..1", description = "The built-in tour, if none is named.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "Gets index.html and its pictures.")
    private Path output = Path.of("");

    @Override
    public void run() {
        Show show = show(file);
        CommonOptions.Size size = options().size();
        SafeFolder.checkTarget(output);
        options()
                .offscreen(host -> SafeFolder.write(output, draft -> {
                    try (ConsoleProgress progress =
                            new ConsoleProgress(show.steps().size())) {
                        new Handout(host, options().quality(), options().language(), size.width(), size.height())
                                .write(show, draft, progress::done);
                    }
                }));
        System.out.println(output.resolve("index.html").toAbsolutePath());
    }
}

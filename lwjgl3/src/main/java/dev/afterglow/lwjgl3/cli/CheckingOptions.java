package dev.afterglow.lwjgl3.cli;

import dev.afterglow.io.UserError;
import dev.afterglow.render.ShaderFiles;
import picocli.CommandLine.Option;

/** What the commands that check students' answers have in common. */
final class CheckingOptions {
    private static final int MOST_SECONDS = 3600;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "How long each answer may take (10).")
    private String limit = "10";

    /** Throws if the options are wrong. The process itself starts with the first answer. */
    WorkerProcess worker(CommonOptions options) {
        // Other shaders could change a reference, and a student would then fail with an answer that passed for them.
        if (options.shaders() != ShaderFiles.NONE) {
            throw UserError.wrongCall("grading.own-shaders");
        }
        return new WorkerProcess(
                options.exerciseFolder().orElse(null), options.language(), CommonOptions.seconds(limit, MOST_SECONDS));
    }
}

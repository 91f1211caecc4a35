package dev.afterglow.lwjgl3;

import dev.afterglow.io.UserError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command after {@code afterglow}. It fails by throwing a {@link UserError}. */
abstract class Subcommand implements Runnable {
    @ParentCommand
    private @Nullable Main main;

    final CommonOptions options() {
        return Objects.requireNonNull(main).options;
    }
}

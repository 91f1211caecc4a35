package dev.afterglow.lwjgl3;

import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.afterglow.io.UserError;
import picocli.CommandLine.ParentCommand;

/** A command after {@code afterglow}. It fails by throwing a {@link UserError}. */
abstract class Subcommand implements Runnable {
    @ParentCommand
    private @Nullable Main main;

    final CommonOptions options() {
        return Objects.requireNonNull(main).options;
    }
}

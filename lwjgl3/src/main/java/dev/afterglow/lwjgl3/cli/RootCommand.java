package dev.afterglow.lwjgl3.cli;

import dev.afterglow.io.Internal;
import dev.afterglow.io.UserError;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code afterglow} command. It exits with 0 for success, 2 for a wrong call and 1 for any other failure. */
@Command(
        name = "afterglow",
        description = "Real-time rendering, taken apart pass by pass. With no command, opens the menu.",
        version = "Afterglow 1.2.0",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            ListCommand.class,
            DemoCommand.class,
            RenderCommand.class,
            FilterCommand.class,
            InspectCommand.class,
            RecordCommand.class,
            HandoutCommand.class,
            CheckCommand.class,
            BenchCommand.class,
            SelfTestCommand.class,
            WebCommand.class,
            ExerciseCommand.class,
        })
@Internal
public final class RootCommand implements Runnable {
    @Mixin
    CommonOptions options = new CommonOptions();

    @Mixin
    private WindowOptions window = new WindowOptions();

    private RootCommand() {}

    /** Runs the command that the arguments name, prints any failure, and returns the exit code. */
    public static int execute(String... arguments) {
        RootCommand root = new RootCommand();
        try {
            // Without arguments we skip the parser, because reading the commands' annotations takes longer than opening
            // the menu.
            if (arguments.length == 0) {
                root.run();
            } else {
                root.dispatch(arguments);
            }
            ConsoleStream.checkDiskSpace();
            return 0;
        } catch (CommandLine.ParameterException e) {
            return root.fail(explain(e));
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return root.fail(UserError.from(e));
        }
    }

    @Override
    public void run() {
        options.openWindow(window.launch(options));
    }

    private void dispatch(String[] arguments) {
        // Argument files are switched off, because a file's name may begin with @.
        CommandLine.ParseResult parsed = new CommandLine(this)
                .registerConverter(Path.class, FileArgument::parse)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        options.validate();
        if (!parsed.hasSubcommand()) {
            run();
        } else if (window.isGiven()) {
            throw UserError.wrongCall(
                    "app.misplaced", parsed.subcommand().commandSpec().name());
        } else {
            List<CommandLine> named = parsed.asCommandLineList();
            named.get(named.size() - 1).<Runnable>getCommand().run();
        }
    }

    private static UserError explain(CommandLine.ParameterException problem) {
        if (problem.getCause() instanceof UserError wrongFile) {
            return wrongFile;
        }
        // Where a file is optional, picocli drops the converter's error and reports the argument as unmatched.
        if (problem instanceof CommandLine.UnmatchedArgumentException leftOver && !leftOver.isUnknownOption()) {
            try {
                leftOver.getUnmatched().forEach(FileArgument::parse);
            } catch (UserError wrongFile) {
                return wrongFile;
            }
        }
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        return UserError.wrongCall("app.usage", String.valueOf(problem.getMessage()), command);
    }

    private int fail(UserError error) {
        options.warn(error.message());
        if (System.getenv("AFTERGLOW_TRACE") != null) {
            error.printStackTrace();
        }
        return error.isWrongCall() ? 2 : 1;
    }
}

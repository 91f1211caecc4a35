package dev.afterglow.lwjgl3;

import dev.afterglow.io.UserError;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command line. Exit codes: 0 for success, 2 for a wrong call, 1 for any other failure. */
@Command(
        name = "afterglow",
        description = "Real-time rendering, taken apart pass by pass. With no command, opens the menu.",
        version = "Afterglow 1.0.0",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            ListCommand.class,
            RenderCommand.class,
            InspectCommand.class,
            BenchCommand.class,
        })
public final class Main implements Runnable {
    @Mixin
    CommonOptions options = new CommonOptions();

    private Main() {}

    public static void main(String[] arguments) {
        // ImageIO can hang beside GLFW unless AWT is headless.
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(arguments));
    }

    static int execute(String... arguments) {
        Main main = new Main();
        // A file name may begin with @.
        CommandLine line = new CommandLine(main).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (!CommandLine.printHelpIfRequested(parsed)) {
                main.options.validate();
                List<CommandLine> commands = parsed.asCommandLineList();
                commands.get(commands.size() - 1).<Runnable>getCommand().run();
            }
            return 0;
        } catch (CommandLine.ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            return main.fail(UserError.wrongCall("app.usage", String.valueOf(e.getMessage()), command));
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return main.fail(UserError.from(e));
        }
    }

    @Override
    public void run() {}

    private int fail(UserError error) {
        options.warn(error.message());
        if (System.getenv("AFTERGLOW_TRACE") != null) {
            error.printStackTrace();
        }
        return error.isWrongCall() ? 2 : 1;
    }
}

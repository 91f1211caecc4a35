package dev.afterglow.lwjgl3.cli;

import dev.afterglow.inspect.GlCalls;
import dev.afterglow.inspect.PassChoice;
import dev.afterglow.inspect.PassList;
import dev.afterglow.inspect.Snapshot;
import dev.afterglow.io.Texts;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.lwjgl3.window.Size;
import dev.afterglow.render.Readback;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws one frame of a lab, without UI.")
final class RenderCommand extends Subcommand {
    @Parameters(paramLabel = "LAB")
    private String lab = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "PNG or JPEG, by extension.")
    private @Nullable Path output;

    @Option(
            names = "--pass",
            paramLabel = "ID[:color|depth|stencil]",
            description = "Save that pass's target as it is just after the pass.")
    private @Nullable String pass;

    @Option(names = "--list-passes", description = "Print the ids of the frame's passes, one a line.")
    private boolean listPasses;

    @Option(names = "--calls", description = "Print the GL calls that the pass named by --pass makes.")
    private boolean calls;

    @Option(names = "--time", paramLabel = "S", description = "The lab's time in seconds (0).")
    private String time = "0";

    @Mixin
    private LabOptions labOptions = new LabOptions();

    @Override
    public void run() {
        Setup setup = labOptions.setup(Labs.CATALOGUE.find(lab));
        double seconds = CommonOptions.seconds(time, 1e9);
        Size size = options().size();
        PassChoice choice = pass == null ? null : PassChoice.parse(pass);
        Path file = output;
        if (calls && choice == null) {
            throw UserError.wrongCall("app.calls-need-pass");
        } else if (file != null) {
            ImageIoCodec.checkOutput(file);
            options().inputs().add(setup).refuseToReplace(file);
        } else if (!listPasses && !calls) {
            throw UserError.wrongCall("app.no-output");
        }
        options().offscreen(host -> {
            LabScreen screen = setup.open(host.gpu(), options().quality(), host);
            screen.resize(size.width(), size.height());
            Runnable drawing = () -> screen.drawExact(seconds);
            if (listPasses) {
                PassList.capture(host.gpu(), screen, drawing).ids().forEach(System.out::println);
            }
            if (calls && choice != null) {
                // This first drawing checks the pass's id, and makes whatever the lab makes on first use.
                choice.in(PassList.capture(host.gpu(), screen, drawing));
                GlCalls.record(host.gpu(), screen, drawing, choice)
                        .all(Texts.of(options().language(), "shell"))
                        .forEach(System.out::println);
            }
            if (file != null && choice != null) {
                Snapshot snapshot = new Snapshot(host.gpu());
                choice.capture(host.gpu(), screen, drawing, snapshot);
                host.pictures().write(snapshot.picture(), file);
            } else if (file != null) {
                host.pictures()
                        .write(Readback.picture(screen.drawExact(seconds)).makeOpaque(), file);
            }
        });
    }
}

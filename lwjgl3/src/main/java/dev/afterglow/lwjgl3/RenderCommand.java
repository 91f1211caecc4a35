package dev.afterglow.lwjgl3;

import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.render.Readback;
import java.nio.file.Path;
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
            required = true,
            description = "PNG or JPEG, by extension.")
    private Path output = Path.of("");

    @Option(names = "--time", paramLabel = "S", description = "The lab's time in seconds (0).")
    private String time = "0";

    @Mixin
    private LabOptions labOptions = new LabOptions();

    @Override
    public void run() {
        Setup setup = labOptions.setup(Labs.CATALOGUE.find(lab));
        double seconds = CommonOptions.seconds(time, 1e9);
        CommonOptions.Size size = options().size();
        ImageIoCodec.checkOutput(output);
        options().offscreen(host -> {
            LabScreen screen = setup.open(host.gpu(), options().quality(), host);
            screen.resize(size.width(), size.height());
            host.pictures().write(Readback.picture(screen.drawExact(seconds)).makeOpaque(), output);
        });
    }
}

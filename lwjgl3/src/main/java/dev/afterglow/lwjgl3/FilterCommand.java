package dev.afterglow.lwjgl3;

import dev.afterglow.effects.filter.Chain;
import dev.afterglow.effects.filter.TiledJob;
import dev.afterglow.io.Picture;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "filter", description = "Runs a picture through a chain of filters, at full size.")
final class FilterCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "JPEG, PNG, BMP, GIF, TIFF, WebP or TGA.")
    private Path input = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "FILTER[:key=value,...]",
            description = "In order, such as median:radius=2 invert. \"afterglow list\" names them all.")
    private List<String> steps = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "PNG or JPEG, by extension.")
    private Path output = Path.of("");

    @Override
    public void run() {
        Chain chain = Chain.parse(String.join(" ", steps));
        ImageIoCodec.checkOutput(output);
        PictureCodec codec = new ImageIoCodec();
        Picture picture = codec.read(input);
        if (chain.steps().isEmpty()) {
            codec.write(picture, output);
        } else {
            options().offscreen(host -> codec.write(TiledJob.run(host.gpu(), picture, chain), output));
        }
    }
}

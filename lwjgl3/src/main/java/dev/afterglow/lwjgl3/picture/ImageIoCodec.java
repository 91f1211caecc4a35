package dev.afterglow.lwjgl3.picture;

import dev.afterglow.io.Internal;
import dev.afterglow.model.ModelReader;
import dev.afterglow.io.SlideDeck;
import dev.afterglow.picture.PictureFormat;
import java.util.Arrays;
import java.io.File;
import java.awt.color.ICC_Profile;
import dev.afterglow.param.Ids;
import dev.afterglow.picture.JpegFile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.afterglow.lwjgl3.OutsideProgram;
import dev.afterglow.picture.PictureReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import dev.afterglow.io.Picture;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.UserError;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;

/** Picture files as people have them. Making one costs nothing: ImageIO starts with the first picture. */
public final class ImageIoCodec extends PictureReader implements PictureCodec {
    /** What decodes HEIC and AVIF, where a system has it. Windows has an unrelated program named convert. */
    private static final List<String> CONVERTERS = List.of("heif-dec in.%s out.png", "heif-convert in.%s out.png", "sips -s format png in.%s --out out.png", "magick in.%s out.png", "convert in.%s out.png", "avifdec in.%s out.png");

    /** Refuses an extension that cannot be written, as a wrong call, and a place that cannot be written to. */
    public static void checkOutput(Path file) {
        Encoder.forName(file);
        SafeFile.checkTarget(file);
    }

    @Override
    public void checkWritable(Path file) {
        checkOutput(file);
    }

    @Internal
    @Override
    public SlideDeck deck(Path file) {
        return ModelReader.extension(file.toString()).equals("pdf") ? new PdfDeck(file) : super.deck(file);
    }

    @Override public void write(Picture picture, Path file) {
        Encoder.forName(file).write(picture, file);
    }

    @Override
    protected Picture decode(PictureFormat format, byte[] bytes, @Nullable JpegFile jpeg, String name) throws IOException {
        if (format == PictureFormat.HEIC || format == PictureFormat.AVIF) {
            return decode(convert(format, bytes, name), name);
        }
        // Readers discard what they have passed, so each gets a stream of its own.
        try (ImageInputStream in = new ByteArrayImageInputStream(bytes); ImageInputStream again = new ByteArrayImageInputStream(bytes)) {
            Notes notes = Notes.read(format, again);
            byte[] grey = jpeg != null && jpeg.components() == 1 ? jpeg.profile() : null;
            return Pixels.upright(Decoder.read(format, in, bytes.length, name), grey == null ? notes : new Notes(notes.orientation(), ICC_Profile.getInstance(grey)));
        }
    }

    private static byte[] convert(PictureFormat format, byte[] bytes, String name) {
        String extension = Ids.of(format);
        String failure = null;
        for (String command : CONVERTERS) {
            try {
                byte[] png = command.startsWith("convert") && File.separatorChar != '/' ? null : OutsideProgram.convert(List.of(command.formatted(extension).split(" ")), bytes, extension, "png");
                if (png != null && PictureFormat.of(Arrays.copyOf(png, 8), name) == PictureFormat.PNG) {
                    return png;
                }
            } catch (IOException e) {
                failure = failure != null ? failure : command.split(" ")[0] + ": " + e.getMessage();
            }
        }
        throw failure == null ? UserError.of("picture.no-decoder", name, format.title) : UserError.of("picture.not-converted", name, format.title, failure);
    }
}

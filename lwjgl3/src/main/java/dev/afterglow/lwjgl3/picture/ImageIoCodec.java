package dev.afterglow.lwjgl3.picture;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import dev.afterglow.io.Picture;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.UserError;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;

/** Picture files as people have them. Making one costs nothing: ImageIO starts with the first picture. */
public final class ImageIoCodec implements PictureCodec {
    private static final long MOST_MEGAPIXELS = 200;

    /** Readers discard what they have passed, so each gets a stream of its own. */
    private interface Source {
        ImageInputStream open() throws IOException;
    }

    /** Refuses an extension that cannot be written, as a wrong call, and a place that cannot be written to. */
    public static void checkOutput(Path file) {
        Encoder.forName(file);
        SafeFile.checkTarget(file);
    }

    @Override
    public void checkWritable(Path file) {
        checkOutput(file);
    }

    @Override
    public Picture read(Path file) {
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw UserError.of("file.not-plain", file);
            }
            if (!Files.isReadable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            // This gives the buffered stream of TwelveMonkeys, without which its WebP reader crawls.
            return decode(() -> ImageIO.createImageInputStream(file.toFile()), Files.size(file), file.toString());
        } catch (IOException e) {
            throw UserError.reading(file, e);
        }
    }

    @Override
    public Picture decode(byte[] bytes, String name) {
        try {
            return decode(() -> new ByteArrayImageInputStream(bytes), bytes.length, name);
        } catch (IOException e) {
            throw UserError.reading(name, e);
        }
    }

    @Override
    public void write(Picture picture, Path file) {
        Encoder.forName(file).write(picture, file);
    }

    /** Called with the size that a header claims, before any memory is taken for it. */
    static void checkSize(long width, long height, String name) throws IOException {
        if (width < 1 || height < 1) {
            throw new IOException("the header gives no size");
        }
        if (width * height > MOST_MEGAPIXELS * 1_000_000) {
            throw UserError.of("picture.too-large", name, width + "x" + height, MOST_MEGAPIXELS);
        }
    }

    private static Picture decode(Source source, long length, String name) throws IOException {
        byte[] head = new byte[(int) Math.min(length, PictureFormat.HEAD_BYTES)];
        try (ImageInputStream in = source.open()) {
            in.readFully(head);
        }
        PictureFormat format = PictureFormat.of(head, name);
        try (ImageInputStream in = source.open();
                ImageInputStream again = source.open()) {
            if (format == PictureFormat.TGA) {
                return Tga.read(in, name);
            }
            BufferedImage image = Decoder.read(format, in, length, name);
            return Pixels.upright(image, Notes.read(format, again));
        } catch (UserError e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Decoders answer bad data with every kind of exception, and the PNG reader even wraps a lack of memory.
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw UserError.of("picture.damaged", name, format.title).because(e);
        }
    }
}

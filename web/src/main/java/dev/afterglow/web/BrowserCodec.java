package dev.afterglow.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import dev.afterglow.picture.JpegFile;
import java.util.List;
import dev.afterglow.model.ModelReader;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import dev.afterglow.io.Picture;
import dev.afterglow.picture.PictureFormat;
import dev.afterglow.picture.PictureReader;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import dev.afterglow.io.SafeFile;
import java.io.UncheckedIOException;
import dev.afterglow.io.UserError;
import org.teavm.jso.typedarrays.Int8Array;

/** Pictures through the browser's own decoders. */
final class BrowserCodec extends PictureReader {
    @Override
    protected Picture decode(PictureFormat format, byte[] bytes, @Nullable JpegFile jpeg, String name) throws IOException {
        Browser.Event decoded = Waiting.on(reply -> Browser.get().decode(Int8Array.fromJavaArray(bytes), reply));
        if (decoded == null && List.of(PictureFormat.HEIC, PictureFormat.AVIF, PictureFormat.TIFF).contains(format)) {
            throw UserError.of("picture.not-in-browser", name, format.title);
        } else if (decoded == null) {
            throw new IOException("The browser could not decode it");
        }
        PictureFormat.checkSize(decoded.getWidth(), decoded.getHeight(), name);
        return picture(decoded);
    }

    @Override
    public void write(Picture picture, Path file) {
        boolean png = ModelReader.extension(file.toString()).equals("png");
        SafeFile.write(file, png && !picture.isOpaque() ? straightPng(picture) : encoded(picture, png ? "image/png" : "image/jpeg", file));
    }

    static Picture picture(Browser.Event pixels) {
        return new Picture(pixels.getWidth(), pixels.getHeight(), pixels.getBytes().copyToJavaArray());
    }

    private static byte[] encoded(Picture picture, String type, Path file) {
        Browser.Event encoded = Waiting.on(reply -> Browser.get().encode(Int8Array.fromJavaArray(picture.rgba()), picture.width(), picture.height(), type, reply));
        if (encoded == null) {
            throw UserError.of("window.canvas-size", String.valueOf(file.getFileName()));
        }
        return encoded.getBytes().copyToJavaArray();
    }

    /** A canvas premultiplies, which would lose the colour of what is nearly clear. */
    private static byte[] straightPng(Picture picture) {
        Pixmap pixmap = new Pixmap(picture.width(), picture.height(), Pixmap.Format.RGBA8888);
        PixmapIO.PNG encoder = new PixmapIO.PNG();
        try {
            pixmap.getPixels().put(picture.rgba()).clear();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            encoder.setFlipY(false);
            encoder.write(out, pixmap);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            encoder.dispose();
            pixmap.dispose();
        }
    }
}

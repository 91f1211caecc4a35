package dev.afterglow.lwjgl3.picture;

import dev.afterglow.io.Picture;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.UserError;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Picture files through ImageIO. */
public final class ImageIoCodec implements PictureCodec {
    @Override
    public Picture read(Path file) {
        try {
            return decode(Files.readAllBytes(file), file.toString());
        } catch (IOException e) {
            throw UserError.reading(file, e);
        }
    }

    @Override
    public Picture decode(byte[] bytes, String name) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes));
            if (image == null) {
                throw new IOException("not a picture");
            }
            Picture picture = new Picture(image.getWidth(), image.getHeight());
            for (int y = 0; y < picture.height(); y++) {
                for (int x = 0; x < picture.width(); x++) {
                    int argb = image.getRGB(x, y);
                    picture.set(x, y, argb >> 16, argb >> 8, argb, argb >> 24);
                }
            }
            return picture;
        } catch (IOException e) {
            throw UserError.reading(name, e);
        }
    }

    @Override
    public void write(Picture picture, Path file) {
        boolean png = file.toString().endsWith(".png");
        BufferedImage image = new BufferedImage(
                picture.width(), picture.height(), png ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        ByteBuffer rgba = ByteBuffer.wrap(picture.rgba());
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                image.setRGB(x, y, Integer.rotateRight(rgba.getInt(), 8));
            }
        }
        SafeFile.write(file, draft -> ImageIO.write(image, png ? "png" : "jpeg", draft.toFile()));
    }
}

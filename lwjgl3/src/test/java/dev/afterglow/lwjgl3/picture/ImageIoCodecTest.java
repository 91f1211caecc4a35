package dev.afterglow.lwjgl3.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.twelvemonkeys.imageio.color.ColorSpaces;
import dev.afterglow.effects.filter.Samples;
import dev.afterglow.io.Picture;
import dev.afterglow.io.UserError;
import dev.afterglow.testing.Project;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageIoCodecTest {
    /** Red, green, blue and yellow quarters, clockwise from the top left. */
    private static final int[] QUARTERS = {0xc82828, 0x28c828, 0x2828c8, 0xc8c828};

    /** A lossless WebP of 3×2 pixels, all (10, 20, 30, 200): each of its five prefix codes has one symbol. */
    private static final int[][] WEBP_BITS = {
        {0x2f, 8}, {2, 14}, {1, 14}, {1, 1}, {0, 3}, {0, 3}, {5, 3}, {20, 8}, {5, 3}, {10, 8}, {5, 3}, {30, 8}, {5, 3},
        {200, 8}, {1, 4}
    };

    private static final int PNG_HEADER_END = 33;

    private final ImageIoCodec codec = new ImageIoCodec();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"png, 0", "bmp, 0", "gif, 0", "tiff, 0", "jpeg, 4"})
    void aFormatIsToldByContentWhateverTheName(String format, int levels) throws IOException {
        Path file = Files.write(folder.resolve("-a b%20#[1].tga"), encode(quarters(), format));
        assertQuarters(codec.read(file), "0123", levels);
    }

    @Test
    void readsProgressiveJpeg() throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(quarters(), null, null), settings);
        }
        assertQuarters(decode(bytes.toByteArray()), "0123", 4);
        assertRefused(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 30), "truncated");
    }

    @ParameterizedTest
    @CsvSource({"1, 0123", "2, 1032", "3, 2301", "4, 3210", "5, 0321", "6, 3012", "7, 2103", "8, 1230", "99, 0123"})
    void photosComeOutUpright(int orientation, String corners) throws IOException {
        byte[] exif = HexFormat.of()
                .parseHex(
                        "4d4d002a00000008" + "0001" + "011200030000000100%02x0000".formatted(orientation) + "00000000");
        Picture jpeg = decode(withSegment(encode(quarters(), "jpeg"), 0xe1, "Exif\0\0", exif));
        Picture png = decode(withChunk(encode(quarters(), "png"), "eXIf", exif));
        assertThat(jpeg.width()).isEqualTo(png.width()).isEqualTo(orientation >= 5 && orientation <= 8 ? 32 : 64);
        assertQuarters(jpeg, corners, 4);
        assertQuarters(png, corners, 0);
    }

    @Test
    void anEmbeddedProfileIsConvertedToSrgb() throws IOException {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write(new byte[] {'p', 0, 0});
        try (OutputStream deflated = new DeflaterOutputStream(chunk)) {
            deflated.write(linear);
        }
        // As linear light, 200 and 40 are 229 and 110 in sRGB.
        assertColor(
                decode(withSegment(encode(quarters(), "jpeg"), 0xe2, "ICC_PROFILE\0\1\1", linear)), 4, 4, 0xe56e6e, 4);
        assertColor(decode(withChunk(encode(quarters(), "png"), "iCCP", chunk.toByteArray())), 4, 4, 0xe56e6e, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "tiff"})
    void cmykInksGiveTheirColour(String format) throws IOException {
        Picture cyan = decode(encode(
                flat(ColorSpaces.getColorSpace(ColorSpaces.CS_GENERIC_CMYK), DataBuffer.TYPE_BYTE, 255, 0, 0, 0),
                format));
        assertThat(cyan.channel(1, 1, 0)).isLessThan(60);
        assertThat(cyan.channel(1, 1, 1)).isGreaterThan(150);
        assertThat(cyan.channel(1, 1, 2)).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff"})
    void greyDeepAndPaletteSamplesAreKeptAsStored(String format) throws IOException {
        ColorSpace grey = ColorSpace.getInstance(ColorSpace.CS_GRAY);
        ColorSpace rgb = ColorSpace.getInstance(ColorSpace.CS_sRGB);
        assertThat(first(encode(flat(grey, DataBuffer.TYPE_BYTE, 100), format))).containsExactly(100, 100, 100, 255);
        assertThat(first(encode(flat(grey, DataBuffer.TYPE_BYTE, 100, 7), format)))
                .containsExactly(100, 100, 100, 7);
        assertThat(first(encode(flat(grey, DataBuffer.TYPE_USHORT, 100 * 257), format)))
                .containsExactly(100, 100, 100, 255);
        assertThat(first(encode(flat(rgb, DataBuffer.TYPE_USHORT, 257, 514, 65535, 2570), format)))
                .containsExactly(1, 2, 255, 10);
        IndexColorModel palette = new IndexColorModel(1, 2, new byte[] {9, 0}, new byte[] {8, 0}, new byte[] {7, 0});
        assertThat(first(encode(new BufferedImage(3, 3, BufferedImage.TYPE_BYTE_BINARY, palette), format)))
                .containsExactly(9, 8, 7, 255);
    }

    @Test
    void readsWebP() {
        assertThat(first(webP())).containsExactly(10, 20, 30, 200);
        assertRefused(Arrays.copyOf(webP(), webP().length - 2), "truncated");
    }

    @ParameterizedTest
    @CsvSource({
        // The header's type and palette, its depth and corner, and then the palette and 2×2 pixels.
        "0002 0000000000, 1800, 28c8c8 c82828 2828c8 28c828, 0123",
        "000a 0000000000, 2020, 01 2828c800 28c82800 81 c8282800, 0122",
        "0101 0000020018, 0830, 2828c8 28c828 00 01 01 01, 1011"
    })
    void readsTga(String type, String depth, String data, String corners) {
        byte[] bytes = HexFormat.of().parseHex(("00" + type + "0000000002000200" + depth + data).replace(" ", ""));
        assertQuarters(decode(bytes), corners, 0);
        assertThat(decode(bytes).isOpaque()).isTrue();
        assertRefused(Arrays.copyOf(bytes, bytes.length - 1), "truncated or damaged TGA");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "tiff", "jpeg"})
    void aTruncatedFileIsRefusedWhereverItIsCut(String format) throws IOException {
        BufferedImage noise = new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 40, 40, new Random(1).ints(1600).toArray(), 0, 40);
        byte[] whole = encode(noise, format);
        for (int percent = 5; percent < 99; percent += 9) {
            assertRefused(Arrays.copyOf(whole, whole.length * percent / 100), "truncated");
        }
    }

    @Test
    void whatIsNoPictureIsNamed() {
        assertRefused(new byte[0], "is empty");
        assertRefused("BMW prices, by month".getBytes(StandardCharsets.UTF_8), "not a picture");
        assertRefused(new byte[100], "not a picture");
        assertRefused("\0\0\0\30ftypheic\0\0\0\0mif1heic".getBytes(StandardCharsets.ISO_8859_1), "HEIC");
        assertRefused("%PDF-1.7".getBytes(StandardCharsets.UTF_8), "PDF");
        assertThatThrownBy(() -> codec.read(folder.resolve("gone.png"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> codec.read(folder)).hasMessageContaining("folder");
    }

    @Test
    void aHugePictureIsRefusedFromItsHeader() throws IOException {
        byte[] png = encode(quarters(), "png");
        ByteBuffer.wrap(png).putInt(16, 20_000).putInt(20, 10_001);
        assertRefused(Arrays.copyOf(png, PNG_HEADER_END), "20000x10001 pixels, and the limit is 200 megapixels");
        assertRefused(HexFormat.of().parseHex("000002000000000000000000ffffffff1800"), "65535x65535");
    }

    @Test
    void pngKeepsEveryByteAndJpegKeepsThinColour() {
        Picture picture = Samples.noise(1, 33, 17, false);
        codec.write(picture, folder.resolve("a.PNG"));
        assertThat(codec.read(folder.resolve("a.PNG")).rgba()).isEqualTo(picture.rgba());
        codec.write(picture.makeOpaque(), folder.resolve("a.jpeg"));
        assertThat(Samples.psnr(codec.read(folder.resolve("a.jpeg")), picture)).isGreaterThan(32);
        codec.write(new Picture(2, 2), folder.resolve("clear.jpg"));
        assertColor(codec.read(folder.resolve("clear.jpg")), 0, 0, 0xffffff, 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 5", "5, 1"})
    void theThinnestPicturesAreWritten(int width, int height) {
        for (boolean opaque : new boolean[] {true, false}) {
            Picture picture = Samples.noise(1, width, height, opaque);
            codec.write(picture, folder.resolve("thin.png"));
            codec.write(picture, folder.resolve("thin.jpg"));
            assertThat(codec.read(folder.resolve("thin.png")).rgba()).isEqualTo(picture.rgba());
            assertThat(codec.read(folder.resolve("thin.jpg")).height()).isEqualTo(height);
        }
    }

    @Test
    void aWrongOutputIsRefusedAndLeavesNothing() {
        assertThatThrownBy(() -> ImageIoCodec.checkOutput(folder.resolve("a.gif")))
                .matches(e -> ((UserError) e).isWrongCall());
        assertThatThrownBy(() -> ImageIoCodec.checkOutput(folder.resolve("gone/a.png")))
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> codec.write(new Picture(65_501, 1), folder.resolve("a.jpg")))
                .hasMessageContaining("65500");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void everyConformancePictureDecodes() throws IOException {
        Path pictures = Project.conformance("pictures");
        List<String> lines = Files.readAllLines(pictures.resolve("cases.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split("\t");
            Picture picture = codec.read(pictures.resolve(fields[0]));
            assertThat(picture.width() + "x" + picture.height()).isEqualTo(fields[1] + "x" + fields[2]);
            for (int channel : new int[] {0, 1, 2, 3}) {
                double mean = IntStream.range(0, picture.width() * picture.height())
                        .mapToDouble(i ->
                                picture.channel(i, 0, 3) * (channel == 3 ? 1 : picture.channel(i, 0, channel) / 255.0))
                        .average()
                        .orElseThrow();
                assertThat(mean).as(line).isCloseTo(Double.parseDouble(fields[3 + channel]), within(1.0));
            }
        }
        Picture upright = codec.read(pictures.resolve("Landscape_1.jpg"));
        assertThat(upright.width() + "x" + upright.height()).isEqualTo("1800x1200");
        for (int orientation : new int[] {3, 6, 8}) {
            assertThat(Samples.psnr(codec.read(pictures.resolve("Landscape_" + orientation + ".jpg")), upright))
                    .isGreaterThan(24);
        }
    }

    private Picture decode(byte[] bytes) {
        return codec.decode(bytes, "sample");
    }

    private int[] first(byte[] bytes) {
        Picture picture = decode(bytes);
        return IntStream.range(0, 4)
                .map(channel -> picture.channel(0, 0, channel))
                .toArray();
    }

    private void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> decode(bytes)).isInstanceOf(UserError.class).hasMessageContainingAll("sample", cause);
    }

    /** @param corners which quarter's colour is expected at each corner, clockwise from the top left */
    private static void assertQuarters(Picture picture, String corners, int levels) {
        for (int corner = 0; corner < 4; corner++) {
            int x = corner == 1 || corner == 2 ? picture.width() - 1 : 0;
            assertColor(
                    picture, x, corner < 2 ? 0 : picture.height() - 1, QUARTERS[corners.charAt(corner) - '0'], levels);
        }
    }

    private static void assertColor(Picture picture, int x, int y, int rgb, int levels) {
        for (int channel = 0; channel < 3; channel++) {
            assertThat(picture.channel(x, y, channel)).isCloseTo(rgb >> 16 - 8 * channel & 0xff, within(levels));
        }
    }

    private static BufferedImage quarters() {
        BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_3BYTE_BGR);
        for (int i = 0; i < 64 * 32; i++) {
            image.setRGB(i % 64, i / 64, QUARTERS[i / 64 < 16 ? i % 64 / 32 : 3 - i % 64 / 32]);
        }
        return image;
    }

    private static BufferedImage flat(ColorSpace space, int type, int... samples) {
        boolean alpha = samples.length > space.getNumComponents();
        ColorModel model = new ComponentColorModel(
                space, alpha, false, alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE, type);
        BufferedImage image = new BufferedImage(model, model.createCompatibleWritableRaster(8, 8), false, null);
        IntStream.range(0, 64).forEach(i -> image.getRaster().setPixel(i % 8, i / 8, samples));
        return image;
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<ImageWriter> writers = new ArrayList<>();
        ImageIO.getImageWritersByFormatName(format).forEachRemaining(writers::add);
        // Only the JDK writes deep TIFF, and only TwelveMonkeys, which comes first, writes CMYK JPEG.
        ImageWriter writer = writers.get(format.equals("tiff") ? writers.size() - 1 : 0);
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(image);
        }
        return bytes.toByteArray();
    }

    private static byte[] webP() {
        BitSet bits = new BitSet();
        int at = 0;
        for (int[] field : WEBP_BITS) {
            for (int bit = 0; bit < field[1]; bit++) {
                bits.set(at++, (field[0] >> bit & 1) != 0);
            }
        }
        ByteBuffer file = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(36);
        return file.put("WEBPVP8L".getBytes(StandardCharsets.US_ASCII))
                .putInt(24)
                .put(bits.toByteArray())
                .array();
    }

    static byte[] withSegment(byte[] jpeg, int marker, String label, byte[] data) {
        int length = 2 + label.length() + data.length;
        ByteBuffer segment = ByteBuffer.allocate(2 + length)
                .putShort((short) (0xff00 | marker))
                .putShort((short) length);
        return insert(
                jpeg,
                20,
                segment.put(label.getBytes(StandardCharsets.US_ASCII)).put(data).array());
    }

    private static byte[] withChunk(byte[] png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, 4 + data.length);
        return insert(png, PNG_HEADER_END, chunk.putInt((int) sum.getValue()).array());
    }

    private static byte[] insert(byte[] file, int at, byte[] part) {
        return ByteBuffer.allocate(file.length + part.length)
                .put(file, 0, at)
                .put(part)
                .put(file, at, file.length - at)
                .array();
    }
}

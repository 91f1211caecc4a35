package dev.afterglow.effects.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.io.Picture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Target;
import dev.afterglow.render.Textures;
import dev.afterglow.testing.Differences;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Project;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Gl.class)
@Tag("slow")
class FilterTest {
    private static final int[][] SIZES = {{1, 1}, {1, 9}, {7, 1}, {2, 3}, {37, 23}};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaussian                                        | 1
            gaussian:sigma=0.1                              | 1
            gaussian:sigma=0.7                              | 1
            gaussian:sigma=10,radius=9                      | 1
            gaussian:sigma=50,radius=150                    | 1
            box:radius=1                                    | 1
            box:radius=30,passes=4                          | 2
            box:radius=2,passes=3                           | 2
            sharpen                                         | 1
            sharpen:amount=10,sigma=3                       | 1
            edges:angle=17                                  | 1
            relief:angle=290                                | 1
            emboss:angle=133                                | 1
            median:radius=1                                 | 0
            median                                          | 0
            median:radius=3                                 | 0
            median:radius=4                                 | 0
            median:radius=5                                 | 0
            median:radius=6                                 | 0
            median:radius=7                                 | 0
            hsl                                             | 0
            hsl:hue=-170,saturation=200,lightness=35        | 1
            hsl:hue=180,saturation=30,lightness=-60         | 1
            grayscale                                       | 1
            grayscale:weights=average                       | 1
            grayscale:weights=classic                       | 1
            sepia                                           | 1
            invert                                          | 0
            aberration                                      | 0
            aberration:shift=29.25                          | 1
            kernel                                          | 0
            kernel:preset=blur                              | 1
            kernel:preset=edges                             | 0
            kernel:preset=emboss                            | 1
            kernel:weights=1 -2 3 4 0.5 -6 7 8 -9,divisor=7,bias=20 | 1
            sobel                                           | 1
            toon                                            | 1
            toon:bits=1,outline=0                           | 0
            toon:bits=4,outline=0.5                         | 1
            bloom:threshold=0.4,sigma=3,strength=10         | 1
            tonemap                                         | 1
            tonemap:exposure=2.5,curve=reinhard,gamma=1     | 1
            tonemap:exposure=-1,curve=clamp,gamma=3         | 1
            fxaa                                            | 1
            gaussian:sigma=0 box:radius=0 box:passes=0      | 0
            median:radius=0 sharpen:sigma=0 pixelate:size=0 | 0
            zoom-blur:length=0 shockwave:radius=0 shockwave:radius=1 shockwave:width=0 | 0
            bloom:sigma=0,threshold=0.5,strength=1          | 1
            vignette                                        | 1
            vignette:strength=1,radius=0.6,softness=0,red=200,green=30,blue=90 | 1
            grain                                           | 1
            grain:amount=1,size=5.5                         | 1
            pixelate                                        | 1
            pixelate:size=3                                 | 1
            pixelate:size=100                               | 1
            crt                                             | 1
            crt:pitch=7.5,lines=0.9,mask=0.9,corners=1      | 1
            crt:pitch=0,corners=0                           | 0
            crt:curvature=6.5                               | 1
            zoom-blur:length=3                              | 1
            zoom-blur:length=14,x=0.2,y=1.3                 | 2
            zoom-blur:length=400                            | 2
            shockwave                                       | 1
            shockwave:radius=0.3,width=0.8,amplitude=5,shine=1,x=0.1,y=0.7 | 1
            kernel median:radius=1 invert aberration        | 0
            """)
    void agreesWithItsDefinition(String chain, int levels, Gpu gpu) {
        for (int[] size : SIZES) {
            for (boolean opaque : new boolean[] {true, false}) {
                long seed = chain.hashCode() + size[0];
                for (Picture picture : List.of(
                        Samples.noise(seed, size[0], size[1], opaque), Samples.discs(seed, size[0], size[1], opaque))) {
                    Picture ours = run(gpu, picture, chain);
                    Picture expected = Reference.apply(picture, chain);
                    forgetHiddenColor(ours, expected);
                    assertThat(Differences.max(ours, expected))
                            .as("%dx%d, opaque: %s", size[0], size[1], opaque)
                            .isLessThanOrEqualTo(levels);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian:sigma=4",
                "gaussian:sigma=6",
                "gaussian:sigma=10",
                "gaussian:sigma=21.9",
                "gaussian:sigma=50",
                "bloom"
            })
    void thePyramidStaysWithin45Decibels(String chain, Gpu gpu) {
        List<Picture> pictures = new ArrayList<>(List.of(Samples.noise(1, 1, 1, true), Samples.noise(2, 3, 2, true)));
        pictures.add(Samples.noise(3, 101, 67, true));
        pictures.add(Samples.discs(4, 131, 77, true));
        pictures.add(Samples.noise(5, 64, 33, false));
        // A bright frame one pixel wide is what the repeated edge is made of; fine stripes are what aliases.
        pictures.add(blackAndWhite(90, 61, (x, y) -> x == 0 || y == 0 || x == 89 || y == 60));
        for (int period : new int[] {2, 3, 6, 11, 24}) {
            pictures.add(blackAndWhite(150, 5, (x, y) -> x % period < period / 2));
        }
        for (Picture picture : pictures) {
            assertThat(Samples.psnr(run(gpu, picture, chain), Reference.apply(picture, chain)))
                    .as("picture %d", pictures.indexOf(picture))
                    .isGreaterThanOrEqualTo(45);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "gaussian:sigma=12", "box:passes=2", "pixelate:size=9"})
    void hiddenColourNeverBleeds(String chain, Gpu gpu) {
        Picture picture = new Picture(60, 3);
        for (int i = 0; i < 180; i++) {
            boolean seen = i % 60 < 30;
            picture.set(i % 60, i / 60, seen ? 255 : 0, seen ? 0 : 255, 0, seen ? 255 : 0);
        }
        Picture blurred = run(gpu, picture, chain);
        assertThat(blurred.channel(32, 1, 3)).isBetween(20, 127);
        assertThat(blurred.channel(32, 1, 0)).isEqualTo(255);
        assertThat(blurred.channel(32, 1, 1)).isZero();
    }

    @Test
    void fxaaBringsStairStepsCloseToTrueCoverageAndLeavesFlatAreas(Gpu gpu) {
        DoubleUnaryOperator edge = x -> 3.3 + x / 7;
        Picture jagged = blackAndWhite(70, 18, (x, y) -> y + 0.5 > edge.applyAsDouble(x + 0.5));
        Picture smoothed = run(gpu, jagged, "fxaa");
        for (int y = 0; y < 18; y++) {
            for (int x = 8; x < 62; x++) {
                double covered = y + 1 - edge.applyAsDouble(x + 0.5);
                double allowed = covered < -0.2 || covered > 1.2 ? 0 : 20;
                assertThat((double) smoothed.channel(x, y, 0))
                        .isCloseTo(255 * MathUtils.clamp(covered, 0, 1), within(allowed));
            }
        }
    }

    @Test
    void theMiddleOfASmallPictureShowsThroughAnyCurvature(Gpu gpu) {
        Picture picture = Samples.noise(3, 37, 23, true);
        Picture curved = run(gpu, picture, "crt:curvature=200");
        Picture flat = run(gpu, picture, "crt");
        for (int channel = 0; channel < 3; channel++) {
            assertThat(curved.channel(18, 11, channel)).isCloseTo(flat.channel(18, 11, channel), within(1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gaussian, 0",
        "gaussian:sigma=14, 1",
        "box:passes=3, 0",
        "sharpen, 0",
        "median, 0",
        "median:radius=3, 0",
        "median:radius=5, 0",
        "aberration:shift=7.5, 0",
        "bloom, 1",
        "fxaa, 0",
        "toon, 0",
        "vignette grain crt, 0",
        "pixelate:size=17, 0",
        "crt:curvature=25, 0",
        "zoom-blur:length=30, 0",
        "shockwave, 0",
        "relief sobel invert, 0"
    })
    void tilesLeaveNoSeams(String chain, int levels, Gpu gpu) {
        Picture picture = Samples.discs(7, 333, 251, true);
        TiledJob job = new TiledJob(gpu, picture, Chain.parse(chain), 1);
        List<Float> shares = new ArrayList<>();
        do {
            shares.add(job.next());
        } while (!shares.contains(1f));

        assertThat(shares).hasSizeGreaterThan(8).isSorted();
        assertThat(Differences.max(job.finish(), run(gpu, picture, chain))).isLessThanOrEqualTo(levels);
        assertThat(picture.rgba()).isEqualTo(Samples.discs(7, 333, 251, true).rgba());
    }

    @Test
    void tilesWithAlphaLeaveNoSeams(Gpu gpu) {
        Picture picture = Samples.discs(7, 333, 251, false);
        TiledJob job = new TiledJob(gpu, picture, Chain.parse("gaussian"), 1);
        int slices = 1;
        while (job.next() < 1) {
            slices++;
        }
        assertThat(slices).isGreaterThan(8);
        assertThat(Differences.max(job.finish(), run(gpu, picture, "gaussian"))).isLessThanOrEqualTo(1);
    }

    @Test
    void aPictureLongerThanTheTextureLimitIsFiltered(Gpu gpu) {
        int length = gpu.capabilities().maxSize() + 501;
        for (Picture picture : List.of(Samples.noise(1, length, 3, true), Samples.noise(2, 2, length, true))) {
            assertThat(Differences.max(run(gpu, picture, "gaussian"), Reference.apply(picture, "gaussian")))
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    void anEditOfTheMedianHoldsForItsLargestRadius(Gpu gpu) {
        String green = "#include \"filter/source.glsl\"\nvoid main() { o_color = vec4(0.0, 1.0, 0.0, 1.0); }";
        Gpu edited = gpu.scope().override(path -> path.equals("filter/median.frag") ? green : null, false);

        Picture result = new TiledJob(
                        edited, Samples.noise(1, 9, 9, true), Chain.parse("median:radius=7"), Long.MAX_VALUE)
                .finish();

        assertThat(result.channel(4, 4, 0)).isZero();
        assertThat(result.channel(4, 4, 1)).isEqualTo(255);
    }

    @Test
    void theMedianWorksWhereThereIsNoRoomToPack(Gpu gpu) {
        Picture picture = Samples.noise(3, gpu.capabilities().maxSize(), 2, true);
        Region all = new Region(0, 0, picture.width(), 2);
        Texture source = gpu.texture(all.cutFrom(picture), Textures.Sampling.NEAREST);
        Target out = gpu.target("out", ColorFormat.RGBA8).resize(picture.width(), 2);
        new FilterRenderer(gpu).apply(Chain.parse("median"), FilterInput.of(source, true), out);
        assertThat(Differences.max(Readback.picture(out), Reference.apply(picture, "median")))
                .isZero();
    }

    @Test
    void everyConformanceCasePasses(Gpu gpu) throws IOException {
        Path folder = Project.conformance("filters");
        Picture input = readPng(folder.resolve("input.png"));
        List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split("\t");
            int skip = Integer.parseInt(fields[3]);
            Region inner = new Region(skip, skip, input.width() - 2 * skip, input.height() - 2 * skip);
            Picture ours = inner.cutFrom(run(gpu, input, fields[0]));
            Picture expected = inner.cutFrom(readPng(folder.resolve("expected").resolve(fields[1])));
            int limit = Integer.parseInt(fields[2].split(" ")[1]);
            if (fields[2].startsWith("max")) {
                assertThat(Differences.max(ours, expected)).as(line).isLessThanOrEqualTo(limit);
            } else {
                assertThat(Samples.psnr(ours, expected)).as(line).isGreaterThanOrEqualTo(limit);
            }
        }
    }

    private static Picture readPng(Path file) {
        Pixmap pixmap = new Pixmap(new FileHandle(file.toFile()));
        Picture picture = new Picture(pixmap.getWidth(), pixmap.getHeight());
        ByteBuffer rgba = ByteBuffer.wrap(picture.rgba());
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                rgba.putInt(pixmap.getPixel(x, y));
            }
        }
        pixmap.dispose();
        return picture;
    }

    /** On the test's own scope, which compiles each shader once. */
    private static Picture run(Gpu gpu, Picture picture, String chain) {
        return new TiledJob(gpu, picture, Chain.parse(chain), Long.MAX_VALUE).finish();
    }

    private static Picture blackAndWhite(int width, int height, BiPredicate<Integer, Integer> white) {
        Picture picture = new Picture(width, height);
        for (int i = 0; i < width * height; i++) {
            int level = white.test(i % width, i / width) ? 255 : 0;
            picture.set(i % width, i / width, level, level, level, 255);
        }
        return picture;
    }

    /** Under an alpha of 0, a blur's colour is 0 / 0 or close to it. */
    private static void forgetHiddenColor(Picture ours, Picture expected) {
        for (int at = 0; at < ours.rgba().length; at += 4) {
            if (expected.rgba()[at + 3] == 0) {
                System.arraycopy(expected.rgba(), at, ours.rgba(), at, 3);
            }
        }
    }

    @Test
    void aRadiancePictureIsFilteredAsLightWholeAndInTiles(Gpu gpu) {
        Picture night = LightReference.night(1, 150, 140);
        Supplier<LightReference> light = () -> new LightReference(night);
        Map<String, Picture> cases = Map.of(
                "tonemap:exposure=-5,curve=reinhard", light.get().reinhard(-5),
                "bloom:sigma=2,strength=10 tonemap:exposure=-4,curve=reinhard",
                        light.get().bloom(0.7, 2, 10).reinhard(-4),
                "gaussian:sigma=1.5", light.get().gaussian(1.5).clipped(),
                "bloom:sigma=0.5,strength=10 box:radius=9 tonemap:exposure=-5,curve=reinhard",
                        light.get().bloom(0.7, 0.5, 10).box(9).reinhard(-5),
                "aberration grayscale:weights=average tonemap:curve=reinhard",
                        light.get().shiftedGray(4).reinhard(0),
                "box:radius=1 invert", Reference.apply(light.get().box(1).clipped(), "invert"),
                "invert tonemap", Reference.apply(night, "invert tonemap"));
        cases.forEach((chain, expected) -> {
            for (long reads : new long[] {1, Long.MAX_VALUE}) {
                assertThat(Differences.max(new TiledJob(gpu, night, Chain.parse(chain), reads).finish(), expected))
                        .as("%s, %d reads", chain, reads)
                        .isLessThanOrEqualTo(1);
            }
        });
    }

    @Test
    void aWideBloomOfLightIsRoundAndHasNoSeams(Gpu gpu) {
        Picture night = LightReference.night(2, 300, 200);
        Chain chain = Chain.parse("bloom:sigma=6 tonemap:curve=reinhard");
        Picture whole = new TiledJob(gpu, night, chain, Long.MAX_VALUE).finish();
        assertThat(Samples.psnr(
                        whole, new LightReference(night).bloom(0.7, 6, 2).reinhard(0)))
                .isGreaterThan(50);
        assertThat(Differences.max(new TiledJob(gpu, night, chain, 1).finish(), whole))
                .isLessThanOrEqualTo(1);
    }
}

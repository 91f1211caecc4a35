package dev.afterglow.effects.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.utils.ScreenUtils;
import com.sun.management.ThreadMXBean;
import dev.afterglow.effects.PostProcessor;
import dev.afterglow.effects.post.Film;
import dev.afterglow.io.Picture;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Readback;
import dev.afterglow.testing.Differences;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.GlObjects;
import dev.afterglow.testing.strict.StrictGl;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A {@link FilterEffect} as a game controls it. {@link MergingTest} covers the passes that it shares. */
@ExtendWith(Gl.class)
@Tag("slow")
class FilterEffectTest {
    private static final String EVERY_FILTER =
            Arrays.stream(Filter.values()).map(Filter::id).collect(Collectors.joining(" "));

    private static final List<Param<?, ?>> EVERY_PARAMETER = Arrays.stream(Filter.values())
            .flatMap(filter -> filter.params().stream())
            .toList();

    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Picture picture = Samples.discs(1, 45, 27, true);

    @Test
    void noValueOfAnyParameterCompilesAShaderOrKeepsMakingTargets(Gpu gpu) {
        StrictGl.installWithoutDrawing();
        TestGame game = TestGame.inBytes(gpu, picture);
        FilterEffect effect = game.add(EVERY_FILTER).enabled(false);
        assertThat(CallLog.of(() -> game.frame(0))).contains("glCompileShader");
        effect.enabled(true);
        StrictGl.remove();
        Runnable sweep = () -> {
            for (int step = 0; step <= 100; step++) {
                setAll(effect, step / 100f);
                effect.amount(step % 3 / 2f + 0.1f).set(FilterParams.GAUSSIAN_RADIUS, step % 2 * step);
                game.frame(0.01f);
            }
        };
        assertThat(CallLog.withoutDrawing(sweep)).doesNotContain("glCompileShader", "glLinkProgram");
        assertThat(CallLog.withoutDrawing(sweep)).doesNotContain("glCompileShader", "glTexImage2D");
    }

    @Test
    void theSettersAllocateNothing(Gpu gpu) {
        FilterEffect effect = new FilterEffect(gpu, EVERY_FILTER);
        Runnable sweep = () -> {
            for (int step = 0; step <= 100; step++) {
                setAll(effect, step / 50f - 0.5f);
                effect.set(0, FilterParams.GAUSSIAN_SIGMA, effect.get(FilterParams.BLOOM_SIGMA))
                        .amount(step)
                        .enabled(step > 9);
            }
        };
        // The first run loads classes, and any run may be the one in which the JVM swaps in compiled code.
        assertThat(IntStream.range(0, 4).mapToLong(run -> bytesOf(sweep)).min()).hasValue(0);
    }

    @Test
    void anAnimatedBlurIsRightAtEverySigmaAndCostsNoMemory(Gpu gpu) {
        Picture large = Samples.discs(2, 131, 77, true);
        TestGame game = TestGame.inBytes(gpu, large);
        FilterEffect blur = game.add("gaussian");
        for (float sigma : new float[] {50, 0, 4, 0.01f, 21.9f, 1.5f, 5.99f, 3.99f, 6, 10}) {
            blur.set(FilterParams.GAUSSIAN_SIGMA, sigma);
            // A still picture is shrunk in 8 bits for these widths, and a moving one in half floats.
            int levels = sigma >= 4 && sigma <= 16 ? 2 : 1;
            assertThat(Differences.max(game.picture(), alone(gpu, large, "gaussian:sigma=" + sigma)))
                    .as("sigma %s", sigma)
                    .isLessThanOrEqualTo(levels);
        }
        Runnable sweep = () -> {
            for (int step = 0; step < 100; step++) {
                blur.set(FilterParams.GAUSSIAN_SIGMA, step / 2f);
                game.frame(0.01f);
            }
        };
        StrictGl.remove();
        assertThat(CallLog.of(sweep)).doesNotContain("glCompileShader", "glTexImage2D");
        long withBlur = bytesOf(sweep);
        blur.enabled(false);
        assertThat((withBlur - bytesOf(sweep)) / 100).as("bytes a frame").isLessThan(512);
    }

    @Test
    void aValueThatWasSetGivesThePictureOfThatValueInAChain(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        game.add("edges kernel pixelate hsl hsl")
                .set(FilterParams.EDGES_ANGLE, -100)
                .set(FilterParams.KERNEL_PRESET, FilterParams.KernelPreset.BLUR)
                .set(FilterParams.KERNEL_BIAS, 40)
                .set(FilterParams.PIXELATE_SIZE, 4)
                .set(FilterParams.HSL_HUE, 400)
                .set(4, FilterParams.HSL_SATURATION, 900);
        String same = "edges:angle=260 kernel:preset=blur,bias=40 pixelate:size=4 hsl:hue=40 hsl:hue=40,saturation=200";
        assertThat(Differences.max(game.picture(), alone(gpu, picture, same))).isLessThanOrEqualTo(1);
    }

    @Test
    void everySizeCanBeTweenedToZeroWhereItCostsNoPass(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        game.add("gaussian box sharpen pixelate zoom-blur shockwave")
                .set(FilterParams.GAUSSIAN_SIGMA, -0.3f)
                .set(FilterParams.BOX_RADIUS, 0)
                .set(FilterParams.SHARPEN_SIGMA, 0)
                .set(FilterParams.PIXELATE_SIZE, 0)
                .set(FilterParams.ZOOM_BLUR_LENGTH, 0)
                .set(FilterParams.SHOCKWAVE_RADIUS, 1.1f);
        assertThat(game.passes()).isEmpty();
        assertThat(Differences.max(game.picture(), picture)).isZero();
    }

    @Test
    void aWrongCallSaysWhatIsWrongAndChangesNothing(Gpu gpu) {
        FilterEffect effect = new FilterEffect(gpu, "gaussian sepia");
        assertThatThrownBy(() -> effect.set(FilterParams.HSL_HUE, 1)).hasMessageContaining("hsl.hue");
        assertThatThrownBy(() -> effect.set(1, FilterParams.GAUSSIAN_SIGMA, 1)).hasMessageContaining("sepia has no");
        assertThatThrownBy(() -> effect.set(2, FilterParams.GAUSSIAN_SIGMA, 1)).hasMessageContaining("no step 2");
        assertThatThrownBy(() -> effect.set(FilterParams.GAUSSIAN_SIGMA, Float.NaN))
                .hasMessageContaining("NaN");
        assertThat(effect.get(FilterParams.GAUSSIAN_SIGMA)).isEqualTo(3);
    }

    @Test
    void aSetterLeavesTheChainThatTheEffectWasGiven(Gpu gpu) {
        Chain chain = Chain.parse("edges");
        new FilterEffect(gpu, "").chain(chain).set(FilterParams.EDGES_ANGLE, 0);
        assertThat(chain.filters().get(0).kernel().weight(3)).isCloseTo((float) Math.sqrt(0.5), within(1e-6f));
    }

    @Test
    void grainMovesAtItsSpeedAndKeepsThePicturesBrightness(Gpu gpu) {
        Picture grey = new Picture(64, 64);
        Arrays.fill(grey.rgba(), (byte) 128);
        TestGame game = TestGame.inBytes(gpu, grey.makeOpaque());
        game.add("grain:speed=10,amount=0.5");
        Picture first = game.picture();
        game.frame(0.09f);
        assertThat(Differences.max(game.picture(), first)).isZero();
        game.frame(0.02f);
        Picture second = game.picture();
        double[] a = IntStream.range(0, 4096)
                .mapToDouble(i -> first.channel(i % 64, i / 64, 1) - 128)
                .toArray();
        double[] b = IntStream.range(0, 4096)
                .mapToDouble(i -> second.channel(i % 64, i / 64, 1) - 128)
                .toArray();
        double variance = Arrays.stream(a).map(level -> level * level).average().orElseThrow();
        assertThat(Math.sqrt(variance)).isBetween(20.0, 35.0);
        assertThat(Arrays.stream(b).average().orElseThrow()).isCloseTo(0, within(2.0));
        assertThat(IntStream.range(0, 4096)
                                .mapToDouble(i -> a[i] * b[i])
                                .average()
                                .orElseThrow()
                        / variance)
                .as("the correlation of two patterns")
                .isCloseTo(0, within(0.1));
    }

    @Test
    void lightAboveWhiteReachesTheFilm(Gpu gpu) {
        float[] light = new float[3 * 12 * 12];
        for (int i = 0; i < light.length; i++) {
            light[i] = 2 << i % 3;
        }
        TestGame game = new TestGame(gpu, new PostProcessor(), Picture.ofLight(12, 12, light), ColorFormat.RGBA8);
        FilterEffect effect = game.add("");
        game.add(new Film(game.post.gpu())).exposure(-4);
        Picture unfiltered = game.picture();
        assertThat(unfiltered.channel(6, 6, 2) - unfiltered.channel(6, 6, 0)).isGreaterThan(50);
        // Each of these leaves a picture of one colour as it is.
        for (String chain : List.of(
                "gaussian:sigma=1 gaussian:sigma=9 box sharpen relief kernel aberration fxaa",
                "median:radius=1 median bloom:strength=0 hsl:hue=120 hsl:hue=-120 grain",
                "vignette:strength=0 pixelate zoom-blur shockwave:shine=0 crt:lines=0,mask=0,corners=0")) {
            effect.chain(Chain.parse(chain)).amount(0.9f);
            assertThat(Differences.max(game.picture(), unfiltered)).as(chain).isLessThanOrEqualTo(1);
        }
    }

    @Test
    void theMedianOfLightIsExact(Gpu gpu) {
        TestGame game = new TestGame(gpu, new PostProcessor(), LightReference.night(3, 9, 9), ColorFormat.RGBA16F);
        game.frame(0);
        float[] before = Readback.floats(game.window);
        game.add("median:radius=4");
        game.frame(0);
        for (int channel = 0; channel < 3; channel++) {
            int offset = channel;
            double[] sorted = IntStream.range(0, 81)
                    .mapToDouble(i -> before[4 * i + offset])
                    .sorted()
                    .toArray();
            assertThat((double) Readback.floats(game.window)[4 * 40 + channel]).isEqualTo(sorted[40]);
        }
    }

    @Test
    void withNothingToUseTheLightAFloatCaptureIsClippedAtEachStep(Gpu gpu) {
        TestGame game = new TestGame(gpu, new PostProcessor(), picture, ColorFormat.RGBA8);
        game.add("kernel:preset=edges gaussian:sigma=1");
        assertThat(Differences.max(game.picture(), Reference.apply(picture, "kernel:preset=edges gaussian:sigma=1")))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void theAlphaThatABatchLeavesInAnOpaquePictureChangesNoColour(Gpu gpu) {
        Picture patchy = Samples.discs(1, 45, 27, false);
        TestGame game = TestGame.inBytes(gpu, patchy);
        game.add("sharpen:amount=1 bloom:sigma=1,strength=1 shockwave");
        Picture opaque = new Picture(45, 27, patchy.rgba().clone()).makeOpaque();
        assertThat(Differences.max(
                        game.picture().makeOpaque(),
                        alone(gpu, opaque, "sharpen:amount=1 bloom:sigma=1,strength=1 shockwave")))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aLayerIsFilteredOnlyWhereItIsDrawn(Gpu gpu) {
        // The left is empty, and the right is (200, 100, 0) at half opacity.
        Picture layer = new Picture(8, 3);
        for (int i = 0; i < 12; i++) {
            layer.set(4 + i % 4, i / 4, 100, 50, 0, 128);
        }
        TestGame game =
                new TestGame(gpu, PostProcessor.eightBit().mode(PostProcessor.Mode.LAYER), layer, ColorFormat.RGBA8);
        FilterEffect effect = game.add("");
        Map.of("invert", 28, "emboss", 64, "vignette:strength=1,radius=0,softness=0,red=255", 128)
                .forEach((chain, red) -> {
                    effect.chain(Chain.parse(chain));
                    game.window.bind();
                    ScreenUtils.clear(0, 0, 0, 1);
                    Picture shown = game.picture();
                    assertThat(shown.channel(0, 1, 0)).as(chain).isZero();
                    assertThat(shown.channel(7, 1, 0)).as(chain).isCloseTo(red, within(1));
                });
    }

    @Test
    void theShaderFilterLeavesALayersBackgroundAlone(Gpu gpu) {
        // The left is empty, and the right is red at half opacity, on which the halftone puts no ink.
        Picture layer = new Picture(8, 3);
        for (int i = 0; i < 12; i++) {
            layer.set(4 + i % 4, i / 4, 128, 0, 0, 128);
        }
        TestGame game =
                new TestGame(gpu, PostProcessor.eightBit().mode(PostProcessor.Mode.LAYER), layer, ColorFormat.RGBA8);
        game.add("shader shader");
        game.window.bind();
        ScreenUtils.clear(0, 0, 0.4f, 1);
        Picture shown = game.picture();
        assertThat(IntStream.range(0, 3).map(c -> shown.channel(0, 1, c))).containsExactly(0, 0, 102);
        assertThat(IntStream.range(0, 3).map(c -> shown.channel(7, 1, c))).containsExactly(128, 0, 51);
    }

    @Test
    void effectsThatAreSwappedOrDisposedLeaveNoTargets(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        FilterEffect last = game.add("invert");
        game.frame(0);
        long textures = GlObjects.count().get("textures");
        long programs = 0;
        for (int swap = 0; swap < 6; swap++) {
            FilterEffect first = new FilterEffect(game.post.gpu(), "gaussian:sigma=9 pixelate sepia").amount(0.5f);
            game.post.effects().insert(0, first);
            game.frame(0);
            if (swap % 2 == 0) {
                game.post.remove(first);
            } else {
                first.dispose();
            }
            assertThat(Differences.max(game.picture(), Reference.apply(picture, "invert")))
                    .isZero();
            // By the third swap, the effects have had every neighbour that they will have.
            programs = swap == 2 ? GlObjects.count().get("programs") : programs;
        }
        assertThat(GlObjects.count()).containsEntry("textures", textures).containsEntry("programs", programs);
        game.post.remove(last);
        assertThat(GlObjects.count()).containsEntry("textures", textures - 1);
    }

    /** Moves every number and choice to a share of the way through its range. */
    private static void setAll(FilterEffect effect, float share) {
        for (int i = 0; i < EVERY_PARAMETER.size(); i++) {
            Param<?, ?> param = EVERY_PARAMETER.get(i);
            if (param instanceof FloatParam real) {
                effect.set(real, real.min() + share * (real.max() - real.min()));
            } else if (param instanceof IntParam whole) {
                effect.set(whole, Math.round(whole.min() + share * (whole.max() - whole.min())));
            } else if (param instanceof ChoiceParam<?> choice) {
                choose(effect, choice, (int) Math.abs(20 * share));
            }
        }
    }

    private static <E extends Enum<E>> void choose(FilterEffect effect, ChoiceParam<E> param, int number) {
        effect.set(param, param.choices().get(number % param.choices().size()));
    }

    private static long bytesOf(Runnable work) {
        long before = THREAD.getCurrentThreadAllocatedBytes();
        work.run();
        return THREAD.getCurrentThreadAllocatedBytes() - before;
    }

    /** Filters as the command line does, which {@link FilterTest} holds to the definitions. */
    private static Picture alone(Gpu gpu, Picture picture, String chain) {
        return new TiledJob(gpu, picture, Chain.parse(chain), Long.MAX_VALUE).finish();
    }
}

package dev.afterglow.effects.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.effects.PostProcessor;
import dev.afterglow.io.Picture;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.Param;
import dev.afterglow.param.Params;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Target;
import dev.afterglow.render.Textures;
import dev.afterglow.testing.Differences;
import dev.afterglow.testing.Gl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Neighbouring per-pixel filters share a pass, and that changes nothing but the time. */
@ExtendWith(Gl.class)
@Tag("slow")
class MergingTest {
    private static final List<Filter> PER_PIXEL = List.of(
            Filter.HSL,
            Filter.GRAYSCALE,
            Filter.SEPIA,
            Filter.INVERT,
            Filter.TONEMAP,
            Filter.VIGNETTE,
            Filter.GRAIN,
            Filter.CRT);

    private final Picture picture = Samples.noise(1, 61, 37, true);

    @Test
    void aMergedChainIsWithinTwoLevelsOfItsStepsRunOneByOne(Gpu gpu) {
        checkChains(gpu, 0, 6);
    }

    @Test
    @Tag("exhaustive")
    void soAreManyMore(Gpu gpu) {
        checkChains(gpu, 6, 80);
    }

    @Test
    void separateEffectsShareOnePassWhateverTheirSwitchesAndAmounts(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        List<String> chains = List.of("hsl:hue=50", "sepia invert", "vignette", "grain crt");
        List<FilterEffect> effects = chains.stream().map(game::add).toList();
        effects.forEach(effect -> effect.enabled(false));
        assertThat(game.passes()).isEmpty();
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            for (FilterEffect effect : effects) {
                effect.enabled(random.nextInt(4) > 0).amount(random.nextBoolean() ? 1 : random.nextFloat());
            }
            assertThat(CallLog.of(() -> assertThat(game.passes()).hasSizeLessThanOrEqualTo(1)))
                    .doesNotContain("glCompileShader");
            assertThat(Differences.max(game.picture(), faded(gpu, chains, effects)))
                    .isLessThanOrEqualTo(2);
        }
    }

    @Test
    void anEffectOfSeveralPassesFadesAsAWholeBetweenItsNeighbours(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        List<String> chains = List.of("invert", "sepia gaussian:sigma=1 invert", "vignette crt:curvature=4", "invert");
        List<FilterEffect> effects = chains.stream().map(game::add).toList();
        assertThat(game.passes())
                .containsExactly("merged-filters", "blur-across", "blur-down", "merged-filters", "crt", "invert");
        for (float[] amounts : new float[][] {{1, 1, 1, 1}, {0.8f, 0.3f, 1, 0.9f}, {1, 1, 0.6f, 1}, {1, 0, 0.5f, 0}}) {
            for (int i = 0; i < amounts.length; i++) {
                effects.get(i).amount(amounts[i]);
            }
            assertThat(Differences.max(game.picture(), faded(gpu, chains, effects)))
                    .isLessThanOrEqualTo(2);
        }
    }

    @Test
    void lightThatAFadeLetsThroughIsClippedAsATargetWouldClipIt(Gpu gpu) {
        float[] light = new float[3 * 12 * 12];
        Arrays.fill(light, 4);
        TestGame game = new TestGame(gpu, new PostProcessor(), Picture.ofLight(12, 12, light), ColorFormat.RGBA8);
        FilterEffect first = game.add("sepia").amount(0.5f);
        game.add("vignette");
        assertThat(game.passes()).containsExactly("merged-filters");
        Picture merged = game.picture();
        first.merging(false);
        assertThat(Differences.max(game.picture(), merged)).isLessThanOrEqualTo(2);
    }

    @Test
    void eachStepCanStillBeSeenAsAPassWithItsOwnId(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        FilterEffect first = game.add("hsl:hue=9 sepia");
        FilterEffect second = game.add("invert");
        assertThat(game.passes()).containsExactly("merged-filters");
        Picture merged = game.picture();
        first.enabled(false);
        assertThat(game.passes()).containsExactly("invert");
        first.enabled(true).merging(false);
        assertThat(game.passes()).containsExactly("hsl", "sepia", "invert");
        assertThat(Differences.max(game.picture(), merged)).isLessThanOrEqualTo(2);
        assertThat(second.isMerging()).isTrue();
    }

    @Test
    void aChangedValueShowsAtOnceAndSoDoesTheWayBack(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        FilterEffect effect = game.add("hsl:hue=50 vignette:strength=0.25");
        game.frame(0);

        for (float strength : new float[] {0.25f, 1, 0.25f}) {
            effect.set(FilterParams.VIGNETTE_STRENGTH, strength);
            assertThat(CallLog.of(() -> game.frame(0))).doesNotContain("glCompileShader");
            Picture expected = oneByOne(gpu, picture, "hsl:hue=50 vignette:strength=" + strength);
            assertThat(Differences.max(game.picture(), expected)).isLessThanOrEqualTo(2);
        }
    }

    @Test
    void aGameThatMakesANewChainForEachFrameSoonStopsCompiling(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, picture);
        FilterEffect effect = game.add("hsl");
        for (int hue = 1; hue <= 10; hue++) {
            effect.chain(Chain.parse("hsl:hue=" + hue));
            game.frame(0);
        }

        effect.chain(Chain.parse("hsl:hue=120"));

        assertThat(CallLog.of(() -> game.frame(0))).doesNotContain("glCompileShader");
        assertThat(Differences.max(game.picture(), oneByOne(gpu, picture, "hsl:hue=120")))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void anEditedShaderRunsAloneAndMayReadItsNeighbours(Gpu gpu) {
        String edit = "#include \"filter/source.glsl\"\nvoid main() { o_color = near(1, 0); }";
        Gpu edited = gpu.scope().override(path -> path.equals("filter/hsl.frag") ? edit : null, false);
        Picture shifted = throughRenderer(edited, Chain.parse("invert invert hsl invert invert"));
        assertThat(shifted.channel(5, 7, 0)).isEqualTo(picture.channel(6, 7, 0));
    }

    private void checkChains(Gpu gpu, int firstSeed, int endSeed) {
        TestGame game = TestGame.inBytes(gpu, picture);
        for (int seed = firstSeed; seed < endSeed; seed++) {
            Random random = new Random(0x9e3779b97f4a7c15L * seed);
            List<Filter> filters = random.ints(2 + seed % 5, 0, PER_PIXEL.size())
                    .mapToObj(PER_PIXEL::get)
                    .toList();
            // The same filters need the same shader, so other values are cheap to try.
            for (int values = 0; values < 4; values++) {
                Chain chain = new Chain(filters.stream()
                        .map(filter -> randomStep(filter, random))
                        .toList());
                Picture unmerged = oneByOne(gpu, picture, chain.toString());
                assertThat(Differences.max(throughRenderer(gpu, chain), unmerged))
                        .as("%s", chain)
                        .isLessThanOrEqualTo(2);
                game.removeAll();
                chain.filters().forEach(step -> game.add(step.toString()));
                assertThat(game.passes()).as("%s", chain).containsExactly("merged-filters");
                assertThat(Differences.max(game.picture(), unmerged))
                        .as("as effects: %s", chain)
                        .isLessThanOrEqualTo(2);
            }
        }
    }

    /** A value is its default or an end of its range as often as not, because those magnify errors most. */
    private static FilterStep randomStep(Filter filter, Random random) {
        Params values = new Params(filter.params());
        for (Param<?, ?> param : filter.params()) {
            if (param instanceof FloatParam real && real != FilterParams.CRT_CURVATURE) {
                float[] choices = {
                    real.initial(), real.min(), real.max(), real.snap(random.nextFloat(real.min(), real.max()))
                };
                values.set(real, choices[Math.min(random.nextInt(6), 3)]);
            } else if (param instanceof ChoiceParam<?> choice) {
                values.parse(
                        choice, choice.ids().get(random.nextInt(choice.ids().size())));
            }
        }
        return FilterStep.of(filter, values);
    }

    private Picture throughRenderer(Gpu gpu, Chain chain) {
        Picture flipped = new Region(0, 0, picture.width(), picture.height()).cutFrom(picture);
        Target out = gpu.target("out", ColorFormat.RGBA8).resize(picture.width(), picture.height());
        new FilterRenderer(gpu)
                .apply(chain, FilterInput.of(gpu.texture(flipped, Textures.Sampling.NEAREST), true), out);
        return Readback.picture(out);
    }

    /** Runs each effect's steps one by one, and does its fading on the CPU. */
    private Picture faded(Gpu gpu, List<String> chains, List<FilterEffect> effects) {
        List<Picture> results = new ArrayList<>(List.of(picture));
        for (int i = 0; i < chains.size(); i++) {
            Picture before = results.get(i);
            Picture after = oneByOne(gpu, before, chains.get(i));
            double amount = effects.get(i).isEnabled() ? effects.get(i).amount() : 0;
            for (int at = 0; at < after.rgba().length; at++) {
                after.rgba()[at] = (byte)
                        Math.round((before.rgba()[at] & 0xff) * (1 - amount) + (after.rgba()[at] & 0xff) * amount);
            }
            results.add(after);
        }
        return results.get(chains.size());
    }

    private static Picture oneByOne(Gpu gpu, Picture picture, String chain) {
        return new TiledJob(gpu, picture, Chain.parse(chain), Long.MAX_VALUE).finish();
    }
}

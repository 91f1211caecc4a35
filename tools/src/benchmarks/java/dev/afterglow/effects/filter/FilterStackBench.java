package dev.afterglow.effects.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.math.Rectangle;
import com.crashinvaders.vfx.VfxManager;
import com.crashinvaders.vfx.effects.BloomEffect;
import com.crashinvaders.vfx.effects.CrtEffect;
import com.crashinvaders.vfx.effects.FilmGrainEffect;
import com.crashinvaders.vfx.effects.VignettingEffect;
import com.crashinvaders.vfx.gl.VfxGLUtils;
import dev.afterglow.bench.Bench;
import dev.afterglow.bench.Goal;
import dev.afterglow.effects.glow.Glow;
import dev.afterglow.io.Picture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.testing.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Several effects at once: five per-pixel filters against one, and a typical stack against gdx-vfx's. */
final class FilterStackBench implements Bench.Case {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final float FRAME_SECONDS = 1 / 60f;
    private static final Pass COPY = new Pass("copy");

    private static final List<String> FIVE = List.of("sepia", "hsl:hue=40", "invert", "grayscale", "vignette");

    private final Picture scene = Samples.discs(1, WIDTH, HEIGHT, true);

    @Override
    public void run(Gpu gpu) {
        fiveAgainstOne(gpu);
        stackAgainstVfx(gpu);
    }

    private void fiveAgainstOne(Gpu gpu) {
        List<TestGame> alone = new ArrayList<>();
        TestGame merged = TestGame.inBytes(gpu, scene);
        TestGame fading = TestGame.inBytes(gpu, scene);
        TestGame unmerged = TestGame.inBytes(gpu, scene);
        for (String filter : FIVE) {
            TestGame game = TestGame.inBytes(gpu, scene);
            game.add(filter);
            alone.add(game);
            merged.add(filter);
            fading.add(filter).amount(0.9f);
            unmerged.add(filter).merging(false);
        }
        assertThat(Pictures.maxDifference(merged.picture(), unmerged.picture())).isLessThanOrEqualTo(2);

        // The filters differ in cost, so each of them takes its turn at being the one.
        Runnable eachAlone = () -> alone.forEach(game -> game.frame(FRAME_SECONDS));
        Bench.compare(
                "five-filters",
                eachAlone,
                fiveFrames(merged),
                Goal.atMost(1.5),
                "five frames, each with one of five per-pixel effects; five frames with all of them in one pass. Every frame also clears the capture, draws a picture into it and presents the result");
        Bench.compare(
                "five-filters-fading",
                eachAlone,
                fiveFrames(fading),
                Goal.NONE,
                "the same, but the five are being faded, and so use the shader that has their values as uniforms");
        Bench.compare(
                "five-filters-unmerged",
                eachAlone,
                fiveFrames(unmerged),
                Goal.NONE,
                "the same, with a pass for each of the five");
    }

    private static Runnable fiveFrames(TestGame game) {
        return () -> FIVE.forEach(any -> game.frame(FRAME_SECONDS));
    }

    /** As in the row {@code bloom}, both sides begin by copying the same 8-bit picture, and leave their result in a buffer. */
    private void stackAgainstVfx(Gpu gpu) {
        TestGame game = TestGame.inBytes(gpu, scene);
        game.frame(0);
        Target input = game.window;

        // gdx-vfx logs every shader that it compiles. They have no #version, which a core context may insist on.
        Gdx.app.setLogLevel(Application.LOG_ERROR);
        VfxGLUtils.prependVertexCode = "#version 330 core\n#define attribute in\n#define varying out\n";
        VfxGLUtils.prependFragmentCode = "#version 330 core\n#define varying in\n#define texture2D texture\n"
                + "#define gl_FragColor o_color\nout vec4 o_color;\n";
        VfxManager manager = gpu.own(new VfxManager(Pixmap.Format.RGBA8888, WIDTH, HEIGHT));
        BloomEffect bloom = gpu.own(new BloomEffect());
        manager.addEffect(bloom);
        manager.addEffect(gpu.own(new VignettingEffect(false)));
        manager.addEffect(gpu.own(new FilmGrainEffect()));
        manager.addEffect(gpu.own(new CrtEffect()));
        Runnable baseline = () -> {
            gpu.passRunner().restoreDefaults();
            manager.update(FRAME_SECONDS);
            manager.useAsInput(input.texture());
            manager.applyEffects();
        };

        Glow glow = new Glow(gpu).threshold(bloom.getThreshold());
        FilterEffect filters = new FilterEffect(gpu, "vignette grain crt");
        Target copy = gpu.target("picture", ColorFormat.RGBA8);
        Rectangle viewport = new Rectangle(0, 0, WIDTH, HEIGHT);
        Supplier<Target> ours = () -> {
            gpu.passRunner().resolve(COPY, input, copy);
            return filters.apply(glow.apply(copy, viewport, FRAME_SECONDS), viewport, FRAME_SECONDS);
        };

        // The two looks differ, but each side must have drawn the scene and changed it.
        assertThat(Samples.psnr(Readback.picture(ours.get()), scene)).isBetween(8.0, 25.0);
        baseline.run();
        assertThat(Samples.psnr(
                        Readback.picture(Surface.of(manager.getResultBuffer().getFbo())), scene))
                .isBetween(8.0, 25.0);
        Bench.compare(
                "game-stack",
                ours::get,
                baseline,
                Goal.atLeast(8),
                "bloom, vignette, grain and CRT with each library's defaults. Ours blurs at a quarter of the size, which is most of the difference, and does the other three in one pass; gdx-vfx blurs at full size, and has a pass for each with a simpler shader");
    }
}

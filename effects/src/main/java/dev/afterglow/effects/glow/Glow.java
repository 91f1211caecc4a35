package dev.afterglow.effects.glow;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.afterglow.effects.AdjustableEffect;
import dev.afterglow.effects.GameFrame;
import dev.afterglow.effects.MatchingTarget;
import dev.afterglow.effects.blur.GaussianBlur;
import dev.afterglow.io.Memo;
import dev.afterglow.render.Blend;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.DepthFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds a halo around whatever shines. It works in three steps: make a source, {@link #blur} it, and {@link #add} it to
 * the scene. The source is either the {@link #emitters} drawn alone, which is called glow, or the scene's
 * {@link #brightPart}, which is called bloom. See James and O'Rorke, "Real-Time Glow", GPU Gems, 2004.
 *
 * <p>In a {@link dev.afterglow.effects.PostProcessor} all three steps run by themselves. The effect is then bloom above
 * the {@link #threshold}, unless {@link #emitting} has been set. Its {@link #amount(float) amount} scales the halo.
 *
 * <p>The targets that the methods return belong to this object, and the next frame overwrites them. The captions of the
 * passes are in the bundles {@code glow-effect} and {@code blur}.
 */
public final class Glow extends AdjustableEffect<Glow> {
    /** How the source is blurred. */
    public enum Method {
        /** Sums blurs at a chain of ever smaller sizes, which gives a bright core with a long, smooth falloff. */
        PYRAMID,
        /** Uses one separable Gaussian blur. */
        CLASSIC
    }

    private static final Pass SOURCE =
            new Pass("glow-source", PassState.SOLID.cull(PassState.Cull.NONE).clearAll(Color.BLACK));
    private static final Pass SANITIZE = new Pass("glow-guard");
    private static final Pass THRESHOLD = new Pass("glow-threshold");
    private static final Pass ADD = new Pass("glow-add", PassState.FLAT.blend(Blend.ADD));
    private static final Pass ADD_COVERING =
            ADD.with(PassState.FLAT.blend(Blend.ADD.alpha(Blend.Factor.ONE_MINUS_DST_ALPHA, Blend.Factor.ONE)));
    private static final int LARGEST_DIVISOR = 4;
    private static final float SIGMAS_PER_RADIUS = 2;

    /** No blur is narrower than a pixel or two, so below this radius the halo gets fainter instead of smaller. */
    private static final float SMALLEST_FULL_RADIUS = 0.002f;

    private final PassRunner runner;
    private final Target drawn;
    private final MatchingTarget drawnInRegion;
    private final Target source;
    private final Target blurred;
    private final Pyramid pyramid;
    private final GaussianBlur gaussian;
    /** There is one shader for each size of block, so that the driver can unroll its loop. */
    private final Memo<Integer, Shader> extractors;

    private final Shader addShader;
    private final Supplier<Shader> coveringShader;
    private final Supplier<Trails> trails;
    /** The fraction of the source that the scene covers. It is below 1 when the divisor leaves a remainder. */
    private final Vector2 cover = new Vector2(1, 1);

    private Method method = Method.PYRAMID;
    private int divisor = LARGEST_DIVISOR;
    private float radius = 0.04f;
    private float strength = 1;
    private float threshold = 0.6f;
    private @Nullable Runnable emitting;
    private float trailsHalfLife;
    private boolean hasPast;

    /**
     * Makes the effect with its default settings.
     *
     * @param owner the owner of the GL objects that this makes; disposing it frees them
     */
    public Glow(Gpu owner) {
        super(owner);
        runner = gpu.passRunner();
        ColorFormat light = gpu.capabilities().drawableOr8Bit(ColorFormat.RGBA16F);
        drawn = gpu.target("emitters", light, DepthFormat.DEPTH_BUFFER);
        drawnInRegion = new MatchingTarget(gpu, "emitters in the region");
        source = gpu.target("glow source", light);
        blurred = gpu.target("halo", light);
        pyramid = new Pyramid(gpu);
        gaussian = new GaussianBlur(gpu, light);
        extractors = new Memo<>(side -> gpu.screenShader("glow/extract.frag", "BLOCK " + side));
        addShader = gpu.screenShader("glow/add.frag");
        coveringShader = Memo.lazy(() -> gpu.screenShader("glow/add-covering.frag"));
        trails = Memo.lazy(() -> new Trails(gpu));
    }

    /**
     * Chooses how the source is blurred.
     *
     * @param blur the method, by default {@link Method#PYRAMID}
     * @return this object, for chaining
     */
    public Glow method(Method blur) {
        method = blur;
        return this;
    }

    /**
     * Sets the resolution at which the halo is computed.
     *
     * @param times how many times smaller than the scene each side of the source is: from 1 to 4, and 4 by default
     * @return this object, for chaining
     * @throws IllegalArgumentException if the value is outside that range
     */
    public Glow divisor(int times) {
        if (times < 1 || times > LARGEST_DIVISOR) {
            throw new IllegalArgumentException("The glow's divisor must be from 1 to 4, not " + times);
        }
        divisor = times;
        return this;
    }

    /**
     * Sets how far the halo reaches.
     *
     * @param share the radius as a fraction of the picture's height, so that it looks the same at any size; 0.04 by
     *     default, and at 0 there is no halo
     * @return this object, for chaining
     * @throws IllegalArgumentException unless the value is from 0 to 1
     */
    public Glow radius(float share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("The glow's radius must be from 0 to 1, not " + share);
        }
        radius = share;
        return this;
    }

    /**
     * Sets how bright the halo is.
     *
     * @param gain the light that the halo adds for each unit of light in the source; 1 by default
     * @return this object, for chaining
     */
    public Glow strength(float gain) {
        strength = gain;
        return this;
    }

    /**
     * Sets what gets a halo when this runs in a post-processor.
     *
     * @param light the brightness above which a pixel blooms, where 1 is white; 0.6 by default
     * @return this object, for chaining
     */
    public Glow threshold(float light) {
        threshold = light;
        return this;
    }

    /**
     * Gives a halo only to what a callback draws, when this runs in a post-processor. The threshold is then ignored.
     *
     * @param draw draws as described at {@link #emitters}; it starts with the viewport and the textures that the game
     *     set last, and may apply others. Null goes back to the threshold.
     * @return this object, for chaining
     */
    public Glow emitting(@Nullable Runnable draw) {
        emitting = draw;
        return this;
    }

    /**
     * Makes the halo leave trails when this runs in a post-processor.
     *
     * @param halfLife the time in seconds in which a trail fades to half, or 0 for no trails
     * @return this object, for chaining
     */
    public Glow trails(float halfLife) {
        trailsHalfLife = halfLife;
        return this;
    }

    @Override
    public void forget() {
        hasPast = false;
    }

    @Override
    protected boolean appliesAmount() {
        return true;
    }

    @Override
    protected void prepare() {
        for (int side = 1; side <= LARGEST_DIVISOR; side++) {
            extractors.get(side);
        }
        gaussian.prepare();
        Memo.computeNow(coveringShader);
        trails.get().prepare();
    }

    @Override
    protected Target render(Target picture, Rectangle viewport, float seconds) {
        Runnable draw = emitting;
        Target halo = blur(
                draw == null
                        ? brightPart(picture.texture(), threshold)
                        : brightPart(drawEmitters(draw, picture, viewport).texture(), 0));
        if (!hasPast) {
            trails.get().forget();
        }
        hasPast = true;
        addCovering(trails.get().halfLife(trailsHalfLife).apply(halo, viewport, seconds), picture);
        return picture;
    }

    /**
     * Runs all three steps on a libGDX frame buffer.
     *
     * @param scene is read, and then receives the halo, which also covers its transparent parts
     * @param above the brightness above which a pixel blooms, where 1 is white
     */
    public void bloom(FrameBuffer scene, float above) {
        addCovering(blur(brightPart(scene.getColorBufferTexture(), above)), Surface.of(scene));
    }

    /**
     * Runs all three steps on a target.
     *
     * @param scene is read, and then receives the halo; it must not be multisampled
     * @param above the brightness above which a pixel blooms, where 1 is white
     */
    public void bloom(Target scene, float above) {
        add(blur(brightPart(scene.texture(), above)), scene);
    }

    /**
     * Makes a source from emitters that the caller draws. Draw them in their colour and everything else in black. The
     * depth test is on, so a wall hides the lamp behind it.
     *
     * @param scene gives the size
     * @param draw draws into the surface that it is given, which is already bound and cleared
     * @return the source, for {@link #blur}
     */
    public Target emitters(Surface scene, Consumer<Surface> draw) {
        Target target = emitterTarget(scene);
        runner.pass(SOURCE, target, () -> draw.accept(target));
        return sanitizeEmitters();
    }

    /**
     * Gives the target for emitters that take several passes to draw. Clear it, draw into it, and then call
     * {@link #sanitizeEmitters}.
     *
     * @param scene gives the size
     * @return a target with a depth buffer, smaller than the scene by the {@link #divisor}
     */
    public Target emitterTarget(Surface scene) {
        return drawn.resize(reduced(scene.width()), reduced(scene.height()));
    }

    /**
     * Makes a source from what was drawn into the {@link #emitterTarget}. NaN and infinity become black, and extremely
     * bright light is limited, because the blur would spread one such pixel over a large area.
     *
     * @return the source, for {@link #blur}
     */
    public Target sanitizeEmitters() {
        cover.set(1, 1);
        source.resize(drawn);
        return extract(SANITIZE, drawn.texture(), 1, 0);
    }

    /**
     * Makes a source from the scene's bright pixels. NaN and infinity count as black.
     *
     * @param scene the picture to read
     * @param above the brightness above which a pixel blooms, where 1 is white
     * @return the source, for {@link #blur}, smaller than the scene by the {@link #divisor}
     */
    public Target brightPart(Texture scene, float above) {
        source.resize(reduced(scene.getWidth()), reduced(scene.getHeight()));
        cover.set(scene.getWidth(), scene.getHeight())
                .scl(1f / (divisor * source.width()), 1f / (divisor * source.height()));
        return extract(THRESHOLD, scene, divisor, above);
    }

    /**
     * Spreads a source's light over the {@link #radius}.
     *
     * @param light the source
     * @return the halo, which has the source's size and the same total light
     */
    public Target blur(Target light) {
        float pixels = radius * light.height();
        if (method == Method.PYRAMID) {
            return pyramid.blur(light, pixels);
        }
        gaussian.blur(light.texture(), blurred.resize(light), pixels / SIGMAS_PER_RADIUS);
        return blurred;
    }

    /**
     * Stretches a halo over the scene, and adds it with the current {@link #strength}.
     *
     * @param halo the result of {@link #blur}
     * @param scene receives the halo
     */
    public void add(Target halo, Surface scene) {
        runner.pass(ADD, scene, () -> {
            bind(addShader.bind(), halo.texture());
            runner.fill();
        });
    }

    /**
     * Gives a halo to a shader of your own, which saves the pass that {@link #add} takes.
     *
     * @param shader a bound shader that includes {@code glow/halo.glsl}
     * @param halo the texture of the result of {@link #blur}
     */
    public void bind(Shader shader, Texture halo) {
        float gain = isActive() ? strength * amount() * Math.min(1, radius / SMALLEST_FULL_RADIUS) : 0;
        shader.texture("u_halo", halo).set("u_cover", cover.x, cover.y).set("u_strength", gain);
    }

    /** Adds a halo as {@link #add} does, and makes the scene at least as opaque as the halo is bright. */
    private void addCovering(Target halo, Surface scene) {
        Shader shader = coveringShader.get();
        runner.pass(ADD_COVERING, scene, () -> {
            bind(shader.bind(), halo.texture());
            runner.fill();
        });
    }

    /** The emitters are drawn at full size, because the game's viewports and scissor boxes are in those pixels. */
    private Target drawEmitters(Runnable draw, Target picture, Rectangle viewport) {
        GameFrame frame = frame();
        if (frame != null) {
            return frame.redraw(SOURCE, drawn, drawnInRegion, draw);
        }
        runner.pass(SOURCE, drawn.resize(picture), () -> {
            runner.viewport((int) viewport.x, (int) viewport.y, (int) viewport.width, (int) viewport.height);
            draw.run();
        });
        return drawn;
    }

    private int reduced(int pixels) {
        return (pixels + divisor - 1) / divisor;
    }

    /** Fills the source with the light above the cutoff. Each of its pixels averages a square block of the input. */
    private Target extract(Pass pass, Texture light, int blockSide, float cutoff) {
        Shader shader = extractors.get(blockSide);
        runner.fill(pass, source, () -> shader.bind().texture("u_light", light).set("u_threshold", cutoff));
        return source;
    }

    /** @deprecated Renamed to {@link #sanitizeEmitters}. */
    @Deprecated
    public Target guard() {
        return sanitizeEmitters();
    }
}

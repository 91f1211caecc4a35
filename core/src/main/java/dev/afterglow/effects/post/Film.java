package dev.afterglow.effects.post;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.DepthFormat;
import dev.afterglow.render.Frame;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;

/**
 * The start and the end of a lit frame: an HDR target to draw into, and the passes that turn its linear light into
 * a picture. Its captions are in the bundle {@code film}.
 */
public final class Film {
    private static final Pass RESOLVE = new Pass("resolve");
    private static final Pass TONE_MAP = new Pass("tone-map");
    private static final Pass ANTI_ALIAS = new Pass("anti-alias");

    private final Frame frame;
    private final Target scene;
    private final Target resolved;
    private final Target mapped;
    private final Shader toneMap;
    private final Shader antiAlias;
    private float exposure;
    private boolean compress = true;
    private boolean smooth = true;
    private float vignette = 0.3f;

    /** @param samples 0, or the samples a pixel of the scene target: see {@link Quality#samples} */
    public Film(Gpu gpu, DepthFormat depth, int samples) {
        frame = gpu.frame();
        scene = gpu.target(
                TargetSpec.of("scene", ColorFormat.RGBA16F).depth(depth).samples(samples));
        resolved = samples > 0 ? gpu.target(TargetSpec.of("resolved", ColorFormat.RGBA16F)) : scene;
        mapped = gpu.target(TargetSpec.of("tone-mapped", ColorFormat.RGBA8));
        toneMap = gpu.screenShader("post/tone-map.frag");
        antiAlias = gpu.screenShader("post/anti-alias.frag");
    }

    /** In stops: each doubles the light. */
    public Film exposure(float stops) {
        exposure = stops;
        return this;
    }

    /** Off, light above 1 is simply cut off. */
    public Film toneMapping(boolean on) {
        compress = on;
        return this;
    }

    /** The share of the light that the corners lose. */
    public Film vignette(float share) {
        vignette = share;
        return this;
    }

    /** Off, edges keep their stair steps. */
    public Film antiAliasing(boolean on) {
        smooth = on;
        return this;
    }

    /** The target for the scene's passes, at the picture's size. */
    public Target scene(Surface out) {
        return scene.resize(out);
    }

    /** The scene as a target whose texture can be read: itself, unless it is multisampled. */
    public Target resolve() {
        if (resolved != scene) {
            frame.resolve(RESOLVE, scene, resolved);
        }
        return resolved;
    }

    /** Resolves the scene and develops it. */
    public void develop(Surface out) {
        develop(resolve().texture(), out);
    }

    /** Exposure, tone mapping, gamma and dither, then anti-aliasing. The texture has the picture's size. */
    public void develop(Texture light, Surface out) {
        frame.pass(TONE_MAP, smooth ? mapped.resize(out) : out, () -> {
            toneMap.bind()
                    .texture("u_light", light)
                    .set("u_gain", (float) Math.pow(2, exposure))
                    .set("u_compress", compress)
                    .set("u_keepBrightness", smooth)
                    .set("u_vignette", vignette);
            frame.fill();
        });
        if (!smooth) {
            return;
        }
        frame.pass(ANTI_ALIAS, out, () -> {
            antiAlias.bind().texture("u_picture", mapped.texture());
            frame.fill();
        });
    }
}

package dev.afterglow.labs.filters;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.effects.filter.Chain;
import dev.afterglow.effects.filter.FilterInput;
import dev.afterglow.effects.filter.Region;
import dev.afterglow.io.Picture;
import dev.afterglow.labs.filters.GalleryParams.Mistake;
import dev.afterglow.param.Params;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Frame;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import dev.afterglow.render.Textures;
import org.jspecify.annotations.Nullable;

/** A photo before and after the chain, at the screen's size. Each half is redone only when something changes it. */
final class StillView {
    private static final Pass RESAMPLE = new Pass("resample");

    /** The margin grows in steps of this, so that most changes of a radius leave the source as it is. */
    private static final int MARGIN_STEP = 32;

    /** A chain that reaches further is shown slightly wrong at the edges of a zoomed view. */
    private static final int WIDEST_MARGIN = 512;

    private final Gpu gpu;
    private final Frame frame;
    private final Shader resample;
    private final Target before;
    private final Preview preview;
    private @Nullable Photo shown;
    private @Nullable BeforeAndAfter pair;
    private int version;
    private boolean whole;

    StillView(Gpu gpu, Budget budget) {
        this.gpu = gpu;
        frame = gpu.frame();
        resample = gpu.screenShader("labs/filters/resample.frag");
        before = gpu.target(TargetSpec.of("source", ColorFormat.RGBA8));
        preview = new Preview(gpu, budget);
    }

    /** The next frame runs every pass, and all at once however slow. */
    void invalidate() {
        shown = null;
        whole = true;
    }

    BeforeAndAfter draw(Surface out, Photo photo, Params params, Chain chain) {
        BeforeAndAfter now = pair;
        if (now == null
                || photo != shown
                || version != params.version()
                || now.framing().frameWidth() != out.width()
                || now.framing().frameHeight() != out.height()) {
            now = change(out, photo, params, chain);
            pair = now;
            shown = photo;
            version = params.version();
            whole = false;
        }
        preview.advance();
        return now;
    }

    private BeforeAndAfter change(Surface out, Photo photo, Params params, Chain chain) {
        Framing framing = photo.framing(out, params);
        Chain scaled = chain.scaled(framing.scale());
        int room = (gpu.capabilities().maxSize() - Math.max(out.width(), out.height())) / 2 - 1;
        int margin = Math.min((scaled.reach() / MARGIN_STEP + 1) * MARGIN_STEP, WIDEST_MARGIN);
        Region region = framing.visible(Math.min(margin, room));
        BeforeAndAfter old = pair;
        if (old == null
                || photo != shown
                || !region.equals(old.region())
                || framing.scale() != old.framing().scale()) {
            resample(photo, framing, region);
            preview.forget();
        }
        if (scaled.steps().isEmpty()) {
            preview.pause();
            return new BeforeAndAfter(before.texture(), before.texture(), framing, region);
        }
        Mistake mistake = params.get(GalleryParams.MISTAKE);
        // An opaque picture is blurred as it is stored, so the mistake is only to take a cut-out for one.
        boolean opaque = photo.isOpaque() || mistake == Mistake.STRAIGHT_ALPHA;
        FilterInput input = new FilterInput(before.texture(), opaque, region.x(), region.y(), null, null);
        return new BeforeAndAfter(before.texture(), preview.begin(scaled, input, mistake, whole), framing, region);
    }

    /** Uploads just what shows, from the copy nearest in size. */
    private void resample(Photo photo, Framing framing, Region region) {
        Picture level = photo.level(framing.scale());
        if (2 * Math.max(region.width(), region.height()) + 2
                > gpu.capabilities().maxSize()) {
            level = photo.level(framing.scale() / 2);
        }
        double stepX = (double) level.width() / framing.gridWidth();
        double stepY = (double) level.height() / framing.gridHeight();
        int x = (int) (region.x() * stepX);
        int y = (int) (region.y() * stepY);
        int right = Math.min(level.width(), (int) Math.ceil((region.x() + region.width()) * stepX));
        int top = Math.min(level.height(), (int) Math.ceil((region.y() + region.height()) * stepY));
        Picture part = new Region(x, y, right - x, top - y).cutFrom(level);
        Texture texture = gpu.texture(part, Textures.Encoding.DATA, Textures.Sampling.NEAREST);
        frame.pass(RESAMPLE, before.resize(region.width(), region.height()), () -> {
            resample.bind()
                    .texture("u_source", texture)
                    .set("u_start", (float) (region.x() * stepX - x), (float) (region.y() * stepY - y))
                    .set("u_step", (float) stepX, (float) stepY);
            frame.fill();
        });
        gpu.release(texture);
    }
}

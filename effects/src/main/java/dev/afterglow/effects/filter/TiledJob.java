package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.io.Picture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import dev.afterglow.render.Textures;
import org.jspecify.annotations.Nullable;

/**
 * Filters a picture of any size, one step after another and a tile at a time. The caller sets the pace, so a window
 * can keep drawing; GL holds only one tile, so neither its texture limit nor its memory matters.
 */
public final class TiledJob {
    /** Reads a tile when nobody waits for a frame. Much longer draws make Windows reset the driver. */
    private static final long BATCH_READS = 1_000_000_000;

    /** What sending a pixel to GL and fetching it back takes, in reads. */
    private static final int TRANSFER_COST = 60;

    private final Gpu gpu;
    private final FilterRenderer renderer;
    private final Target filtered;
    private final Chain chain;
    private final long reads;
    private final Picture original;
    private final boolean opaque;
    private Picture source;
    private @Nullable Picture result;
    private int stepIndex;
    private int tile;
    private float costDone;

    /**
     * @param picture is left as it is
     * @param reads the texture reads that one call of {@link #next} should take: see {@link Step#cost}
     */
    public TiledJob(Gpu gpu, Picture picture, Chain chain, long reads) {
        this.gpu = gpu;
        this.chain = chain;
        this.reads = reads;
        renderer = new FilterRenderer(gpu);
        filtered = gpu.target(TargetSpec.of("tile", ColorFormat.RGBA8));
        original = picture;
        source = picture;
        opaque = picture.isOpaque();
    }

    /** All at once. An empty chain returns the picture itself. */
    public static Picture run(Gpu gpu, Picture picture, Chain chain) {
        Gpu scope = gpu.scope();
        try {
            return new TiledJob(scope, picture, chain, BATCH_READS).finish();
        } finally {
            scope.dispose();
        }
    }

    /** Does one tile, and returns the share that is done: 1 when all is. */
    public float next() {
        if (isDone()) {
            return 1;
        }
        Step step = chain.steps().get(stepIndex);
        long forFilter = reads / (step.cost() + TRANSFER_COST) * step.cost();
        Tiling tiling = Tiling.of(
                source.width(),
                source.height(),
                step,
                forFilter,
                gpu.capabilities().maxSize());
        Picture into = result != null ? result : new Picture(source.width(), source.height());
        result = into;
        filter(step, tiling.window(tile), tiling.core(tile), into);
        costDone += (float) (step.cost() + TRANSFER_COST) / tiling.count();
        if (++tile == tiling.count()) {
            // What this step read is free to take the next one's result.
            result = source == original ? null : source;
            source = into;
            tile = 0;
            stepIndex++;
        }
        return isDone()
                ? 1
                : Math.min(
                        costDone / (chain.cost() + TRANSFER_COST * chain.steps().size()), Math.nextDown(1f));
    }

    /** Does whatever is left, and returns the filtered picture. */
    public Picture finish() {
        while (!isDone()) {
            next();
        }
        return source;
    }

    private boolean isDone() {
        return stepIndex == chain.steps().size();
    }

    private void filter(Step step, Region window, Region core, Picture into) {
        Texture texture = gpu.texture(window.cutFrom(source), Textures.Encoding.DATA, Textures.Sampling.NEAREST);
        filtered.resize(window.width(), window.height());
        renderer.apply(step, new FilterInput(texture, opaque, window.x(), window.y(), null, null), filtered);
        byte[] pixels = Readback.picture(filtered).rgba();
        gpu.release(texture);
        for (int y = core.y(); y < core.y() + core.height(); y++) {
            int from = (window.y() + window.height() - 1 - y) * window.width() + core.x() - window.x();
            int to = (into.height() - 1 - y) * into.width() + core.x();
            System.arraycopy(pixels, 4 * from, into.rgba(), 4 * to, 4 * core.width());
        }
    }
}

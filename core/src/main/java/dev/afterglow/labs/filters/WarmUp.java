package dev.afterglow.labs.filters;

import dev.afterglow.effects.filter.Chain;
import java.util.function.Consumer;
import dev.afterglow.effects.filter.FilterInput;
import dev.afterglow.effects.filter.FilterRenderer;
import dev.afterglow.render.Gpu;
import java.util.HashSet;
import java.util.List;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassObserver;
import java.util.Set;
import dev.afterglow.effects.filter.Stages;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
/**
 * Spreads the compiling of a new chain over frames. A driver finishes a shader only when it first draws with it, so the
 * chain is drawn tiny, again and again, and each time only as far as the first pass that is new.
 */
final class WarmUp implements PassObserver {
    /** No power of two, for which some drivers compile a variant of its own. */
    private static final int WIDTH = 45;

    private static final int HEIGHT = 27;

    private final Gpu gpu;
    private final FilterRenderer renderer;
    private final Stages pictures;
    private final Set<List<Object>> known = new HashSet<>();
    private boolean hurried;
private boolean stopped;

    WarmUp(Gpu gpu) {
        this.gpu = gpu;
        renderer = new FilterRenderer(gpu);
        pictures = new Stages(gpu, "warm-up");
    }

    /**
 * Does a frame's worth for a still, and returns whether it is ready to be drawn.
 *
 * @param atOnce whether to do all that is left
 */
boolean next(Chain chain, boolean opaque, boolean atOnce) {
        return chain.steps().isEmpty()
                || next(atOnce, out -> {
                    Target source = pictures.get(1, chain.readsLight()).resize(out);
                    renderer.apply(chain, FilterInput.of(source.texture(), opaque), out);
                });
    }

    /** The same for any drawing, which is given a tiny target. */
    boolean next(boolean atOnce, Consumer<Target> drawing) {
hurried = atOnce;
        stopped = false;
        gpu.frame().observed(this, () -> drawing.accept(pictures.get(0, false).resize(WIDTH, HEIGHT)));
        return !stopped;
    }

    @Override
    public void onPass(Pass pass, Surface target, Runnable commands) {
        if (!stopped) {
            commands.run();
            Object formats = target instanceof Target own ? own.spec().colors() : List.of();
            stopped = known.add(List.of(gpu.frame().stats().shaders(), formats)) && !hurried;
        }
    }
}

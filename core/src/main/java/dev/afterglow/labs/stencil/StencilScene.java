package dev.afterglow.labs.stencil;

import dev.afterglow.lab.LabControls;
import dev.afterglow.param.Params;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Target;
import dev.afterglow.scenery.ScenePart;

/** One scene of the lab, with the controls that belong to it. */
abstract class StencilScene extends ScenePart implements LabControls {
    final Params params;

    StencilScene(Gpu gpu, Params params) {
        super(gpu);
        this.params = params;
    }

    /** Draws linear light over all of a target that has depth and stencil. */
    abstract void draw(Target scene, double time);

    /** The light above which the scene blooms. */
    float bloomThreshold() {
        return 1;
    }

    /** Drops whatever was painted once and kept. */
    void invalidate() {}
}

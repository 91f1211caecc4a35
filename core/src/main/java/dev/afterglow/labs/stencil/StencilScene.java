package dev.afterglow.labs.stencil;

import dev.afterglow.lab.LabControls;
import dev.afterglow.render.Target;

/** One scene of the lab, with the controls that belong to it. */
interface StencilScene extends LabControls {
    /** Draws linear light over all of a target that has depth and stencil. */
    void draw(Target scene, double time);

    /** The light above which the scene blooms. */
    default float bloomThreshold() {
        return 1;
    }

    /** Drops whatever was painted once and kept. */
    default void invalidate() {}
}

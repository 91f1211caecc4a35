package dev.afterglow.lab;

import dev.afterglow.io.Internal;
import dev.afterglow.param.Params;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Renderer;

/** A scene of a lab, or a part of one. It has all that the lab's screen has. */
@Internal
public abstract class LabPart extends Renderer {
    protected final LabContext context;
    protected final Params params;
    protected final Quality quality;

    protected LabPart(LabContext context) {
        super(context.gpu());
        this.context = context;
        params = context.params();
        quality = context.quality();
    }
}

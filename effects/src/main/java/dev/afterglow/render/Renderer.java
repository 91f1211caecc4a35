package dev.afterglow.render;

import dev.afterglow.io.Internal;

/** Something that draws with GL objects of its own. It inherits their owner, so it makes each where it declares it. */
@Internal
public abstract class Renderer {
    protected final Gpu gpu;
    protected final Frame frame;

    protected Renderer(Gpu gpu) {
        this.gpu = gpu;
        frame = gpu.frame();
    }
}

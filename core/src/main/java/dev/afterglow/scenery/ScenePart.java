package dev.afterglow.scenery;

import dev.afterglow.io.Internal;
import dev.afterglow.render.Frame;
import dev.afterglow.render.Gpu;

/** Something that draws with GL objects of its own. Like a lab's screen, it makes each where it declares it. */
@Internal
public abstract class ScenePart {
    protected final Gpu gpu;
    protected final Frame frame;

    protected ScenePart(Gpu gpu) {
        this.gpu = gpu;
        frame = gpu.frame();
    }
}

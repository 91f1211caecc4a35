package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import dev.afterglow.render.Surface;
import dev.afterglow.scenery.models.GpuModel;
import java.util.List;

/** One of the lab's two places. */
interface Scene {
    /** Moves all to where it is at this time, and returns the camera. */
    PerspectiveCamera move(Surface out, double time);

    /** As last moved. */
    PerspectiveCamera camera();

    /** Puts the user's models in place of the built-in ones. Each is centred, with a longest side of 1. */
    void invite(List<GpuModel> guests);

    Props props();
}

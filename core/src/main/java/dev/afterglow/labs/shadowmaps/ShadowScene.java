package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import dev.afterglow.render.Shader;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import dev.afterglow.render.Surface;
import dev.afterglow.scenery.models.UserProps;

/** One of the lab's two places. */
interface ShadowScene {
    /** Moves all to where it is at this time, and returns the camera. */
    PerspectiveCamera move(Surface out, double time);

    /** As last moved. */
    PerspectiveCamera camera();

    /** Puts the user's models in place of the built-in ones. With none, those are back. */
    void showModels(UserProps userModels);

    SceneModels props();

    /** Binds the shader that has {@link GpuModel#APPEARANCE}, with this frame's lights and maps. */
    Shader appearanceShader(Camera camera, ShaderVariant variant);
}

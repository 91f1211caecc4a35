package dev.afterglow.labs.particles;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.effects.deferred.PointLights;
import dev.afterglow.effects.particle.Smoke;
import dev.afterglow.render.Compare;
import dev.afterglow.render.Depth;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;

/** A place with weather: what the lab's passes draw. */
interface ParticleScene {
    Pass SKY = new Pass("sky", PassState.FLAT.depth(Depth.test(Compare.LEQUAL)));

    /** Sets the view and the instant, and runs any passes that must come before the G-buffer. */
    void prepare(Camera camera, Surface picture, double time);

    /** Of the instant that was prepared. */
    PointLights lights();

    void drawSolids(Surface gBuffer);

    /** Runs the passes for what is not shaded by the lights, such as the sky. */
    void addBackdrop(Target scene);

    void drawSmoke(Smoke smoke, Texture depth);

    /** Runs the pass of the sparks or the flakes. */
    void addParticles(Target scene);

    default void invalidate() {}
}

package dev.afterglow.labs.filters;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.render.Blend;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Compare;
import dev.afterglow.render.Depth;
import dev.afterglow.render.DepthFormat;
import dev.afterglow.render.Frame;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;
import dev.afterglow.render.Motion;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;

/** A lighthouse on its rock at sunset, with a boat that sails round it. Lengths are metres; the sea is at y = 0. */
final class Harbour {
    private static final Pass SHADOW =
            new Pass("sun-depth", PassState.SOLID.cull(PassState.Cull.FRONT).clearDepth());
    private static final Pass MIRROR = new Pass("reflection", PassState.SOLID.clearDepth());
    private static final Pass BEAMS = new Pass(
            "beams",
            PassState.FLAT.depth(Depth.test(Compare.LEQUAL)).blend(Blend.ADD).cull(PassState.Cull.BACK));

    /** {@code filters/daylight.glsl} takes it as {@code u_toSun}. */
    private static final Vector3 TO_SUN = new Vector3(-0.97f, 0.12f, 0.2f).nor();

    private static final float SHADOWED_METRES = 24;
    private static final int SHADOW_TEXELS = 1024;
    private static final float BOAT_ORBIT = 10.5f;
    private static final float SEA_METRES = 1800;
    private static final int GULLS = 5;

    private final Frame frame;
    private final GpuMesh island;
    private final GpuMesh boat;
    private final GpuMesh gull;
    private final GpuMesh sea;
    private final GpuMesh beams;
    private final Shader solidShader;
    private final Shader seaShader;
    private final Shader skyShader;
    private final Shader beamShader;
    private final Target shadow;
    private final Target mirror;
    private final int mirrorShrinkage;
    private final OrthographicCamera sun = new OrthographicCamera(SHADOWED_METRES, SHADOWED_METRES);
    private final Matrix4 model = new Matrix4();
    private final Runnable drawMirrored = () -> drawAboveWater(-1);
    private final Runnable drawUpright = this::drawAll;
    private final Runnable drawBeams = this::drawBeams;
    private Camera camera = sun;
    private double time;

    Harbour(Gpu gpu, Quality quality) {
        frame = gpu.frame();
        island = gpu.mesh(Island.build());
        boat = gpu.mesh(Props.boat());
        gull = gpu.mesh(Props.gull());
        sea = gpu.mesh(Shapes.plane(SEA_METRES, SEA_METRES));
        beams = gpu.mesh(Props.beams());
        solidShader = gpu.shader("common/mesh.vert", "filters/solid.frag");
        seaShader = gpu.shader("common/mesh.vert", "filters/sea.frag");
        skyShader = gpu.shader("common/sky.vert", "filters/sky.frag");
        beamShader = gpu.shader("common/mesh.vert", "filters/beam.frag");
        mirror = gpu.target(TargetSpec.of("reflection", ColorFormat.RGBA16F).depth(DepthFormat.DEPTH_BUFFER));
        mirrorShrinkage = quality.pick(3, 2, 1);
        shadow = gpu.target(TargetSpec.of("sun depth").depth(DepthFormat.DEPTH_TEXTURE))
                .resize(SHADOW_TEXELS, SHADOW_TEXELS);
        sun.position.set(0, 5, 0).mulAdd(TO_SUN, SHADOWED_METRES);
        sun.lookAt(0, 5, 0);
        sun.far = 2 * SHADOWED_METRES;
        sun.update();
        // Neither the sun nor the island moves, so their shadow is no part of any frame.
        Shader depthOnly = gpu.shader("common/mesh.vert", "filters/depth.frag");
        frame.observed(
                null,
                () -> frame.pass(SHADOW, shadow, () -> {
                    depthOnly.bind().camera(sun).model(model);
                    island.draw();
                }));
    }

    /** Sets the frame's camera and time, and draws what the sea will reflect. */
    void prepare(Camera eye, double seconds, Surface size) {
        camera = eye;
        time = seconds;
        frame.pass(
                MIRROR, mirror.resize(size.width() / mirrorShrinkage, size.height() / mirrorShrinkage), drawMirrored);
    }

    /** Into a target with light in its first attachment and normals in its second. */
    void draw(Pass pass, Target target) {
        frame.pass(pass, target, drawUpright);
        frame.pass(BEAMS, target, drawBeams);
    }

    private void drawAll() {
        drawSolids(1);
        bind(seaShader, 1).model(model.idt()).texture("u_reflection", mirror.texture());
        sea.draw();
        drawSky(1);
    }

    private void drawAboveWater(float up) {
        drawSolids(up);
        drawSky(up);
    }

    /** @param up -1 for the mirror image */
    private void drawSolids(float up) {
        frame.mirrored(up < 0);
        bind(solidShader, up).texture("u_sunDepth", shadow.depthTexture()).set("u_sunView", sun.combined);
        solidShader.model(model.setToScaling(1, up, 1));
        island.draw();
        model.rotate(Vector3.Y, -32 + Motion.degrees(time, 3))
                .translate(0, 0.05f * Motion.sin(time, 3), BOAT_ORBIT)
                .rotate(Vector3.X, 7 + 3 * Motion.sin(time, 4));
        solidShader.model(model);
        boat.draw();
        for (int i = 0; i < GULLS; i++) {
            model.setToScaling(1, up, 1)
                    .rotate(Vector3.Y, 137 * i + 110 + Motion.degrees(time, 14 + 2 * i))
                    .translate(0, 7.5f + 0.8f * i, 8 - 0.7f * i)
                    .rotate(Vector3.X, -25)
                    .scale(1, 0.8f + 0.7f * Motion.sin(time + 0.3 * i, 1.1), 1);
            solidShader.model(model);
            gull.draw();
        }
        frame.mirrored(false);
    }

    private void drawSky(float up) {
        bind(skyShader, up);
        frame.fill();
    }

    private void drawBeams() {
        model.setToTranslation(Island.LANTERN).rotate(Vector3.Y, Motion.degrees(time, 20) - 15);
        beamShader.bind().camera(camera).model(model);
        beams.draw();
    }

    private Shader bind(Shader shader, float up) {
        return shader.bind()
                .camera(camera)
                .set("u_toSun", TO_SUN)
                .set("u_up", up)
                .set("u_swell", MathUtils.PI2 * Motion.phase(time, 24));
    }
}

package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.scenes.scene2d.Action;
import dev.afterglow.effects.post.Film;
import dev.afterglow.effects.shadow.volume.InfiniteProjection;
import dev.afterglow.effects.shadow.volume.ShadowVolumes;
import dev.afterglow.effects.shadow.volume.ShadowVolumes.Extrusion;
import dev.afterglow.effects.shadow.volume.ShadowVolumes.Flaw;
import dev.afterglow.effects.shadow.volume.ShadowVolumes.Sides;
import dev.afterglow.effects.shadow.volume.VolumeOverlay;
import dev.afterglow.effects.shadow.volume.VolumeOverlay.Style;
import dev.afterglow.io.Memo;
import dev.afterglow.io.Progress;
import dev.afterglow.io.Texts;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabContext;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Preset;
import dev.afterglow.param.Arrows;
import dev.afterglow.param.BoolParam;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.render.Blend;
import dev.afterglow.render.Compare;
import dev.afterglow.render.Depth;
import dev.afterglow.render.DepthFormat;
import dev.afterglow.render.Motion;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Pose;
import dev.afterglow.render.Target;
import dev.afterglow.scenery.models.SurfaceDetail;
import dev.afterglow.scenery.models.TranslucentParts;
import dev.afterglow.scenery.models.UserProps;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lab of stencil shadows. For each light, it counts the shadow volumes that contain each visible surface, and adds
 * the light where the count is zero.
 */
public final class ShadowVolumeScreen extends LabScreen {
    enum Scene {
        CHESS,
        CIRCLE,
        CLASSIC,
        URN
    }

    enum Overlay {
        NONE(null),
        EDGES(Style.EDGES),
        VOLUMES(Style.VOLUMES),
        SILHOUETTES(Style.SILHOUETTES);

        private final @Nullable Style style;

        Overlay(@Nullable Style style) {
            this.style = style;
        }
    }

    enum Mistake {
        NONE(Flaw.NONE),
        DEPTH_PASS(Flaw.DEPTH_PASS),
        FAR_PLANE(Flaw.NONE),
        NO_CAPS(Flaw.NO_CAPS),
        SATURATE(Flaw.SATURATE);

        private final Flaw flaw;

        Mistake(Flaw flaw) {
            this.flaw = flaw;
        }
    }

    static final ChoiceParam<Scene> SCENE = new ChoiceParam<>("scene", Scene.CHESS);
    static final IntParam LIGHTS = new IntParam("lights", 3, 1, MovingLights.MOST).arrows(Arrows.UP_DOWN);
    /** How far the lights, the camera and the circle's pieces stray from their places. */
    static final FloatParam WANDER = new FloatParam("wander", 1, 0, 1);

    static final BoolParam SHADOWS = new BoolParam("shadows", true);
    static final ChoiceParam<Overlay> OVERLAY = new ChoiceParam<>("overlay", Overlay.NONE).arrows(Arrows.LEFT_RIGHT);
    static final ChoiceParam<Extrusion> EXTRUSION =
            new ChoiceParam<>("extrusion", Extrusion.GPU).shownWhen(values -> values.get(SHADOWS));
    static final ChoiceParam<Sides> STENCIL =
            new ChoiceParam<>("stencil", Sides.TWO_SIDED).shownWhen(values -> values.get(SHADOWS));
    static final BoolParam SCISSOR = new BoolParam("scissor", true).shownWhen(values -> values.get(SHADOWS));
    static final ChoiceParam<Mistake> MISTAKE =
            new ChoiceParam<>("mistake", Mistake.NONE).shownWhen(values -> values.get(SHADOWS));

    static final SurfaceDetail.Switches DETAIL = SurfaceDetail.Switches.shownWhen(values -> true);

    private static final Pose OVERVIEW = new Pose(0, 1.95f, 0, 36, 4, 13.6f, 34);

    private static final Preset ONE_LIGHT =
            new Preset("one-light").set(LIGHTS, 1).camera(new Pose(0, 1.9f, 3.6f, 30, 6, 8.6f, 36));
    private static final Preset CLASSIC = ONE_LIGHT
            .as("classic")
            .set(SCENE, Scene.CLASSIC)
            .set(OVERLAY, Overlay.EDGES)
            .camera(new Pose(0.7f, 1.55f, -0.3f, 14, 11, 7.8f, 38));
    private static final Preset CIRCLE =
            new Preset("circle").set(LIGHTS, 2).set(SCENE, Scene.CIRCLE).camera(new Pose(0, 0.6f, 0, 24, 16, 7.4f, 42));
    /** The camera stands in the shadow of the queen's neck, and nothing wanders, so that it stays there. */
    private static final Preset INSIDE =
            CIRCLE.as("inside").set(LIGHTS, 1).set(WANDER, 0f).camera(new Pose(0, 0.75f, 0, -26.57f, 10.5f, 7, 36));

    public static final Lab LAB = new Lab("shadow-volumes", ShadowVolumeScreen::new)
            .invalidatesBuffers()
            .bundles("volumes", UserProps.BUNDLE, SurfaceDetail.BUNDLE)
            .accepts(FileKind.MODEL)
            .params(
                    SCENE,
                    LIGHTS,
                    WANDER,
                    SHADOWS,
                    OVERLAY,
                    EXTRUSION,
                    STENCIL,
                    SCISSOR,
                    DETAIL.textures(),
                    DETAIL.bump(),
                    DETAIL.lighting(),
                    MISTAKE,
                    UserProps.UP)
            .camera(OVERVIEW, new OrbitCamera.Limits(-180, 180, -3, 70, 5, 24))
            .subject(SCENE, MISTAKE)
            .presets(
                    new Preset("chess"),
                    CLASSIC,
                    ONE_LIGHT,
                    ONE_LIGHT
                            .as("silhouettes")
                            .set(OVERLAY, Overlay.SILHOUETTES)
                            .camera(new Pose(-0.1f, 1.45f, 3.8f, 36, 7, 7, 36)),
                    ONE_LIGHT
                            .as("volumes")
                            .set(OVERLAY, Overlay.VOLUMES)
                            .camera(new Pose(0, 1.5f, 3.9f, 43, 14, 7.6f, 36)),
                    CIRCLE,
                    new Preset("carnival").set(LIGHTS, MovingLights.MOST),
                    INSIDE,
                    new Preset("close-up")
                            .set(SCENE, Scene.URN)
                            .set(LIGHTS, 2)
                            .camera(new Pose(0, 1.95f, 0, 26, 3, 7.4f, 34)),
                    INSIDE.as("mistake-depth-pass").set(MISTAKE, Mistake.DEPTH_PASS),
                    ONE_LIGHT.as("mistake-far-plane").set(MISTAKE, Mistake.FAR_PLANE),
                    ONE_LIGHT.as("mistake-no-caps").set(MISTAKE, Mistake.NO_CAPS),
                    ONE_LIGHT.as("mistake-saturate").set(MISTAKE, Mistake.SATURATE));

    private static final Pass AMBIENT =
            new Pass("ambient", PassState.SOLID.clearDepth().clearStencil());
    private static final Pass LIGHT = new Pass("light", ShadowVolumes.LIT);
    private static final Pass UNSHADOWED = LIGHT.with(ShadowVolumes.LIT.clearStencil());
    private static final Pass LAMPS =
            new Pass("lamps", PassState.FLAT.depth(Depth.test(Compare.LESS)).blend(Blend.ADD));
    /** The passes for the user's models, which may be open or inside out, so that no face can be culled. */
    private static final Map<Pass, Pass> UNCULLED = unculled(AMBIENT, LIGHT, UNSHADOWED);

    private static final Vector3 RED = new Vector3(1, 0.004f, 0.004f);
    private static final float OVERLAY_BRIGHTNESS = 0.6f;
    private static final float SWAY_DEGREES = 5;
    private static final double SWAY_SECONDS = 48;

    private final Film film = new Film(gpu.temporary(), DepthFormat.DEPTH_STENCIL_BUFFER, quality).vignette(0.45f);
    private final ShadowVolumes volumes = new ShadowVolumes(gpu);
    private final VolumeOverlay overlay = new VolumeOverlay(gpu).reach(6);
    private final Courtyard courtyard = new Courtyard(context);
    final MovingLights lights = new MovingLights(gpu);
    private final Vector3 hue = new Vector3();
    private final Arrangements arrangements = new Arrangements(context);
    private final Supplier<TranslucentLighting> translucent = Memo.lazy(() -> new TranslucentLighting(context));

    ShadowVolumeScreen(LabContext context) {
        super(context);
        // Only the far-plane mistake uses this far distance. It lies beyond the whole scene, and still clips the
        // volumes, which reach to infinity.
        orbit.clip(0.1f, 2 * Courtyard.EXTENT);
    }

    @Override
    protected void draw(Target out, double time) {
        UserArrangement users = arrangements.users();
        if (users != null) {
            users.models.turnUpright(params.get(UserProps.UP));
        }
        Arrangement arrangement = arrangement();
        Camera camera = aim(out, time);
        arrangement.pose(time, params.get(WANDER));
        courtyard.detail(DETAIL.of(params));
        lights.place(params.get(LIGHTS), arrangement.lights, time, params.get(WANDER));
        Target scene = film.scene(out);
        boolean shadows = params.get(SHADOWS);
        configure();

        Consumer<MovingLights.Light> drawLit = light -> courtyard.draw(camera, arrangement, light, shadows);
        runner.pass(suited(AMBIENT), scene, () -> courtyard.draw(camera, arrangement, null, shadows));
        for (int i = 0; i < lights.count(); i++) {
            if (shadows) {
                Vector3 light = lights.get(i).position;
                volumes.count(
                        scene, camera, courtyard.casters(arrangement, light, camera.position, isScissored()), light);
            }
            runner.pass(suited(shadows ? LIGHT : UNSHADOWED), scene, lights.get(i), drawLit);
        }
        if (users != null && !users.translucent.isEmpty()) {
            runner.pass(
                    TranslucentParts.PASS,
                    scene,
                    () -> translucent.get().draw(users.translucent, camera, lights, shadows, DETAIL.of(params)));
        }
        drawOverlay(scene, camera);
        runner.pass(LAMPS, scene, () -> lights.drawLamps(camera));
        film.develop(out);
    }

    @Override
    protected void warmUp(Target out, double time) {
        draw(out, time);
    }

    @Override
    protected Runnable load(FileKind kind, List<Path> paths, Progress progress) {
        return arrangements.load(paths, progress);
    }

    @Override
    public LabControls controls() {
        return new LabControls() {
            @Override
            public List<Action> actions() {
                return List.of(new Action("built-in", () -> open(FileKind.MODEL, List.of())));
            }

            @Override
            public String status(Texts texts) {
                UserArrangement users = arrangements.users();
                return users != null && users.hasCutOuts && params.get(SHADOWS) ? texts.get("status.cut-outs") : "";
            }
        };
    }

    Arrangement arrangement() {
        return arrangements.get(params.get(SCENE));
    }

    private void configure() {
        Mistake mistake = params.get(MISTAKE);
        volumes.extrusion(params.get(EXTRUSION))
                .sides(params.get(STENCIL))
                .flaw(mistake.flaw)
                .receiverPlanes(isScissored() ? Courtyard.RECEIVER_PLANES : List.of());
    }

    /** A mistake is drawn without the scissor, which would crop its symptoms to rectangles. */
    private boolean isScissored() {
        return params.get(MISTAKE) == Mistake.NONE && params.get(SCISSOR);
    }

    private Camera aim(Target out, double time) {
        float sway = params.get(WANDER) * SWAY_DEGREES * Motion.sin(time, SWAY_SECONDS);
        PerspectiveCamera camera = orbit.aim(out.width(), out.height(), sway);
        if (arrangement() instanceof UserArrangement subject) {
            subject.frame(camera, orbit.pose(), OVERVIEW, sway);
        }
        return params.get(MISTAKE) == Mistake.FAR_PLANE ? camera : InfiniteProjection.apply(camera);
    }

    private static Map<Pass, Pass> unculled(Pass... passes) {
        Map<Pass, Pass> twins = new IdentityHashMap<>();
        for (Pass pass : passes) {
            twins.put(pass, pass.with(pass.state().cull(PassState.Cull.NONE)));
        }
        return twins;
    }

    private Pass suited(Pass pass) {
        return arrangement().isSolid() ? pass : UNCULLED.getOrDefault(pass, pass);
    }

    /** One light's volumes are red, as in the textbooks. Those of several take their lights' colours. */
    private void drawOverlay(Target scene, Camera camera) {
        Style style = params.get(OVERLAY).style;
        if (style == null) {
            return;
        }
        for (int i = 0; i < lights.count(); i++) {
            MovingLights.Light light = lights.get(i);
            Vector3 color = lights.count() == 1 ? RED : hue.set(light.color).setLength(OVERLAY_BRIGHTNESS);
            overlay.draw(
                    style, scene, camera, courtyard.featured(arrangement(), light.position), light.position, color);
        }
    }
}

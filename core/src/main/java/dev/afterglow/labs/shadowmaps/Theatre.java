package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import dev.afterglow.effects.blur.GaussianBlur;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Pose;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import dev.afterglow.render.Viewpoint;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A stage under spot lights, with haze in which their beams and shadows show. */
final class Theatre implements Scene {
    /** The share of a beam that each unit of air scatters toward the eye, at a haze of 1. */
    private static final float SCATTERING = 0.022f;

    private static final Pose BEST_SEAT = new Pose(0.4f, 2.1f, 0, 0, 12, 12.4f, 38);

    /** For the players, and for the set one for each answer of {@link Rig#reach}. */
    private record Shaders(Shader cast, List<Shader> set) {}

    final Rig rig;

    private final Gpu gpu;
    private final Quality quality;
    private final Viewpoint viewpoint;
    private final Troupe troupe;
    private final List<Prop> set;
    private final Prop proscenium;
    private final Shader frameShader;
    private final Target haze;
    private final GaussianBlur blur;
    private final Map<Look, Shaders> stageShaders = new HashMap<>();
    private final Map<Look, Shader> hazeShaders = new HashMap<>();
    private final Function<Look, Shaders> compileStage = this::compileStage;
    private final Function<Look, Shader> compileHaze;
    private List<Prop> cast;
    private Props props;

    Theatre(Gpu gpu, Quality quality, ModelShelf shelf, OrbitCamera orbit) {
        viewpoint = new Viewpoint(orbit, BEST_SEAT, 1, 0.3f, 60);
        this.gpu = gpu;
        this.quality = quality;
        rig = new Rig(gpu, quality, shelf);
        troupe = new Troupe(shelf);
        set = StageSet.build(shelf);
        proscenium = new Prop(shelf.upload(StageSet.proscenium()));
        frameShader = gpu.shader("common/mesh.vert", "shadow-maps/proscenium.frag");
        cast = troupe.cast();
        props = new Props(cast, set, true);
        haze = gpu.target(TargetSpec.of("haze", ColorFormat.RGBA8));
        blur = new GaussianBlur(gpu, ColorFormat.RGBA8);

        compileHaze = look -> look.compile(gpu, quality, "common/screen.vert", "shadow-maps/haze.frag");
    }

    @Override
    public PerspectiveCamera move(Surface out, double time) {
        troupe.move(time);

        return viewpoint.aim(out, 3 * Motion.sin(time, 44));
    }

    @Override
    public PerspectiveCamera camera() {
        return viewpoint.camera();
    }

    @Override
    public void invite(List<GpuModel> guests) {
        troupe.invite(guests);
        cast = troupe.cast();
        props = new Props(cast, set, guests.isEmpty());
    }

    @Override
    public Props props() {
        return props;
    }

    /** Haze is soft, so a small picture of it will do. */
    Target haze(Surface out) {
        int divisor = quality.pick(8, 4, 2);
        return haze.resize(out.width() / divisor, out.height() / divisor);
    }

    void drawHaze(Camera camera, Look look, float amount) {
        Shader shader = hazeShaders.computeIfAbsent(look, compileHaze).bind().camera(camera);
        rig.bind(shader.set("u_density", SCATTERING * amount), look.lights());
        gpu.frame().fill();
    }

    /** Neighbouring pixels sample a beam at different depths, and the blur makes one even sum of them. */
    void smoothHaze() {
        blur.blur(haze.texture(), haze, 1, 2);
    }

    /** What frames the stage is outside the beams, and is drawn first so that the costly pixels behind it are skipped. */
    void draw(Camera camera, Look look) {
        begin(frameShader, camera);
        rig.drawLanterns(frameShader, camera, look.lights());
        proscenium.draw(frameShader, camera);

        Shaders shaders = stageShaders.computeIfAbsent(look, compileStage);
        rig.bind(begin(shaders.cast, camera), look.lights());
        for (int i = 0; i < cast.size(); i++) {
            cast.get(i).draw(shaders.cast, camera);
        }

        // Most of the set is outside most beams, and a shader without those lights costs half as much.
        for (int reach = 0; reach < shaders.set.size(); reach++) {
            Shader shader = begin(shaders.set.get(reach), camera);
            rig.bind(shader, look.lights());
            for (int i = 0; i < set.size(); i++) {
                if (rig.reach(set.get(i), look.lights()) == reach) {
                    set.get(i).draw(shader, camera);
                }
            }
        }
    }

    private Shaders compileStage(Look look) {
        List<Shader> byReach = IntStream.range(0, look.lights() > 1 ? 4 : 2)
                .mapToObj(reach -> compileStage(look, reach, quality == Quality.LOW))
                .toList();
        return new Shaders(compileStage(look, Rig.PROJECTOR | Rig.SPOTS, false), byReach);
    }

    private Shader compileStage(Look look, int reach, boolean matte) {
        Look fewer = new Look(look.filter(), look.taps(), look.view(), (reach & Rig.SPOTS) == 0 ? 1 : look.lights());
        return fewer.compile(
                gpu,
                quality,
                "common/mesh.vert",
                "shadow-maps/stage.frag",
                "PROJECTOR " + (reach & Rig.PROJECTOR),
                "MATTE " + (matte ? 1 : 0));
    }

    private Shader begin(Shader shader, Camera camera) {
        return shader.bind()
                .camera(camera)
                .texture("u_haze", haze.texture())
                .set("u_pixelSize", 1 / camera.viewportWidth, 1 / camera.viewportHeight);
    }
}

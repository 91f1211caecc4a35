package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import dev.afterglow.effects.blur.GaussianBlur;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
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

    final Rig rig;

    private final Gpu gpu;
    private final Quality quality;
    private final Troupe troupe;
    private final List<Prop> set;
    private final Prop proscenium;
    private final Shader frameShader;
    private final Target haze;
    private final GaussianBlur blur;
    private final Map<Look, List<Shader>> stageShaders = new HashMap<>();
    private final Map<Look, Shader> hazeShaders = new HashMap<>();
    private final Function<Look, List<Shader>> compileStage = this::compileStage;
    private final Function<Look, Shader> compileHaze;
    private Props props;

    Theatre(Gpu gpu, Quality quality, ModelShelf shelf) {
        this.gpu = gpu;
        this.quality = quality;
        rig = new Rig(gpu, quality, shelf);
        troupe = new Troupe(shelf);
        set = StageSet.build(shelf);
        proscenium = new Prop(shelf.upload(StageSet.proscenium()));
        frameShader = gpu.shader("common/mesh.vert", "shadow-maps/proscenium.frag");
        props = new Props(troupe.cast(), set, true);
        haze = gpu.target(TargetSpec.of("haze", ColorFormat.RGBA8));
        blur = new GaussianBlur(gpu, ColorFormat.RGBA8);

        compileHaze = look -> look.compile(gpu, quality, "common/screen.vert", "shadow-maps/haze.frag");
    }

    @Override
    public PerspectiveCamera move(OrbitCamera orbit, Surface out, double time) {
        troupe.move(time);

        orbit.clip(0.3f, 60);
        return orbit.aim(out.width(), out.height(), 3 * Motion.sin(time, 44));
    }

    @Override
    public void invite(List<GpuModel> guests) {
        troupe.invite(guests);
        props = new Props(troupe.cast(), set, guests.isEmpty());
    }

    @Override
    public Props props() {
        return props;
    }

    /** Haze is soft, so a small picture of it will do. */
    Target haze(Surface out) {
        int divisor = quality.pick(6, 4, 2);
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

        // Most of the stage is outside most beams, and a shader without those lights costs half as much.
        List<Shader> shaders = stageShaders.computeIfAbsent(look, compileStage);
        for (int reach = shaders.size() - 1; reach >= 0; reach--) {
            Shader shader = begin(shaders.get(reach), camera);
            rig.bind(shader, look.lights());
            for (int i = 0; i < props.all().size(); i++) {
                Prop prop = props.all().get(i);
                if (rig.reach(prop, look.lights()) == reach) {
                    prop.draw(shader, camera);
                }
            }
        }
    }

    /** One shader for each answer of {@link Rig#reach}. */
    private List<Shader> compileStage(Look look) {
        return IntStream.range(0, look.lights() > 1 ? 4 : 2)
                .mapToObj(reach -> {
                    Look fewer = new Look(
                            look.filter(), look.taps(), look.view(), (reach & Rig.SPOTS) == 0 ? 1 : look.lights());
                    return fewer.compile(
                            gpu,
                            quality,
                            "common/mesh.vert",
                            "shadow-maps/stage.frag",
                            "PROJECTOR " + (reach & Rig.PROJECTOR));
                })
                .toList();
    }

    private Shader begin(Shader shader, Camera camera) {
        return shader.bind()
                .camera(camera)
                .texture("u_haze", haze.texture())
                .set("u_pixelSize", 1 / camera.viewportWidth, 1 / camera.viewportHeight);
    }
}

package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.effects.shadow.map.Cascades;
import dev.afterglow.effects.shadow.map.ShadowMap;
import dev.afterglow.effects.shadow.map.ShadowSettings;
import dev.afterglow.geometry.MeshBuilder;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Memo;
import dev.afterglow.lab.LabContext;
import dev.afterglow.model.BumpMaps;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.model.TextureMap;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.Pose;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Surface;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import dev.afterglow.scenery.models.UserProps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A long pergola over the sea, in a low sun. It needs shadows both close to the camera and far away, which is what
 * cascades are for.
 */
final class Colonnade extends ShadowScene {
    /** Shadows are drawn up to this distance from the camera, in world units. */
    static final float SHADOW_DISTANCE = 100;

    private static final double SUN_SECONDS = 48;
    private static final int BAYS = 30;
    private static final float BAY_LENGTH = 3.6f;
    private static final float NEAR_END = 14.4f;

    /** For a subject, so many of the nearest bays lose their columns and roof, whose shadows would hide its own. */
    private static final int OPEN_BAYS = 6;

    private static final float HALF_SPAN = 2.9f;
    private static final float COLUMN_HEIGHT = 4.4f;
    private static final float TERRACE_WIDTH = 13;
    /** The terrace lies within this distance of the origin, measured along the sun's rays. */
    private static final float DEPTH_REACH = 50;

    /** The statues' x coordinates, chosen so that no statue hides the next. */
    private static final float[] STATUE_LANES = {-1.1f, 1.5f, -0.3f};

    /** The dancers are tinted green here, because white porcelain would not stand out against the marble. */
    private static final Color VERDIGRIS = new Color(0.09f, 0.3f, 0.34f, 1);

    private static final Pose WALK = new Pose(0.3f, 1.5f, -0.2f, 7, 7, 7.2f, 46);

    private static final Pose AT_THE_SUBJECT = new Pose(0.7f, 1.1f, 0.7f, -6, 18, 6.4f, 46);
    private static final UserProps.Stage BEFORE_THE_COLUMNS = new UserProps.Stage(0, 0.7f, 4.4f, 4.6f);

    /** A subject faces a little way from the camera towards the sun, so that a flat one is always lit. */
    private static final float SUBJECT_YAW = -17;

    final Vector3 toSun = new Vector3();
    final Cascades cascades = new Cascades(DEPTH_REACH);

    private final Gpu gpu;
    private final Quality quality;
    private final ShadowMap map;
    private final Shader sky;
    private final Memo<ShaderVariant, Shader> shaders;
    private final Memo<ShaderVariant, Shader> appearanceShaders;
    private final List<Prop> set = new ArrayList<>();
    private final List<Prop> openedSet = new ArrayList<>();
    private final List<Prop> dancers;
    private @Nullable UserProps subject;

    Colonnade(LabContext context, ModelShelf shelf) {
        super(context, WALK, AT_THE_SUBJECT, 0.2f, 200);
        gpu = context.gpu();
        quality = context.quality();
        map = new ShadowMap(gpu.temporary());
        sky = gpu.shader("common/sky.vert", "labs/shadow-maps/sky.frag");
        shaders = variants();
        appearanceShaders = variants(GpuModel.APPEARANCE);

        GpuModel columns = shelf.upload(Model.of("columns", columns(), fluted(shelf)));
        Material stone = Material.plain("stone", new Color(0.72f, 0.68f, 0.62f, 1), 0.02f, 30);
        GpuModel frames = shelf.upload(Model.of("bay", withFrame(edges()).build(), stone));
        GpuModel open = shelf.upload(Model.of("open bay", edges().build(), stone));
        for (int bay = 0; bay < BAYS; bay++) {
            List<Prop> whole = List.of(inBay(columns, bay), inBay(frames, bay));
            set.addAll(whole);
            openedSet.addAll(bay < OPEN_BAYS ? List.of(inBay(open, bay)) : whole);
        }
        float length = BAYS * BAY_LENGTH;
        MeshData terrace = Shapes.plane(TERRACE_WIDTH, length)
                .transformed(new Matrix4().translate(0, 0, NEAR_END + (BAY_LENGTH - length) / 2));
        Prop floor = new Prop(shelf.upload(Model.of(
                "terrace",
                terrace,
                SetMaterials.tiled(shelf, "paving.png", TERRACE_WIDTH / BAY_LENGTH, BAYS, 0.4f, 0.02f, 40))));
        set.add(floor);
        openedSet.add(floor);
        GpuModel arabesque = shelf.upload(Dancers.arabesque());
        dancers = List.of(
                new Prop(arabesque, VERDIGRIS),
                new Prop(shelf.upload(Dancers.pirouette()), VERDIGRIS),
                new Prop(arabesque, VERDIGRIS));
        props = new SceneModels(gpu, dancers, set, true);
    }

    /** The camera strolls up and down, and the figures glide in and out of the columns' shadows. */
    @Override
    PerspectiveCamera move(Surface out, double time) {
        if (subject != null) {
            subject.place(BEFORE_THE_COLUMNS, time, SUBJECT_YAW);
            return aim(out, 3 * Motion.sin(time, 31));
        }
        // The statues stand to the left and the right in turn, between the shadows of the columns.
        for (int i = 0; i < dancers.size(); i++) {
            double own = time + 5 * i;
            dancers.get(i)
                    .stand(
                            STATUE_LANES[i] + 0.3f * Motion.sin(own, 15),
                            0,
                            (i % 2 == 0 ? 0.7f : -0.1f) - BAY_LENGTH * (i - 0.25f * Motion.sin(time, 20)),
                            (i % 2 == 0 ? 70 : 0) + 35 * Motion.sin(own, 14),
                            1.5f);
        }

        PerspectiveCamera camera = aim(out, 3 * Motion.sin(time, 31));
        camera.position.z += 1.1f * (1 - Motion.cos(time, 40));
        camera.update();
        return camera;
    }

    @Override
    void showModels(UserProps userModels) {
        subject = userModels.props().isEmpty() ? null : userModels;
        props = subject == null
                ? new SceneModels(gpu, dancers, set, true)
                : new SceneModels(gpu, subject.props(), openedSet, false);
    }

    /**
     * The sun swings along the colonnade and back, and is lowest where it is furthest ahead. On a subject it shines from
     * higher up, so that the shadow keeps its shape, and from the side, so that the subject does not hide it.
     */
    void moveSun(double time) {
        float swing = Motion.cos(time + SUN_SECONDS / 12, SUN_SECONDS);
        if (subject == null) {
            toSun.set(-0.8f, 0.4f + 0.07f * swing, 0.06f + 0.38f * swing).nor();
        } else {
            toSun.set(-0.8f, 0.5f, 0.6f + 0.05f * swing).nor();
        }
    }

    void drawMaps(PerspectiveCamera camera, int splits, ShadowSettings settings) {
        map.draw(cascades.fit(camera, toSun, splits, SHADOW_DISTANCE, settings.size()), settings, props);
    }

    void draw(Camera camera, ShaderVariant variant) {
        if (props.hasAppearances()) {
            props.drawFigures(appearanceShader(camera, variant), camera, true);
        }
        Shader shader = begin(shaders.get(variant), camera);
        props.drawFigures(shader, camera, false);
        props.drawSet(shader, camera, part -> true);
    }

    @Override
    Shader appearanceShader(Camera camera, ShaderVariant variant) {
        return begin(appearanceShaders.get(variant), camera);
    }

    private Shader begin(Shader shader, Camera camera) {
        cascades.bind(shader.bind().camera(camera).set("u_toSun", toSun));
        map.bind(shader, "u_sunMap");
        return shader;
    }

    private Memo<ShaderVariant, Shader> variants(String... defines) {
        return new Memo<>(variant -> variant.compile(gpu, quality, "labs/shadow-maps/colonnade", defines));
    }

    void drawSky(Camera camera) {
        sky.bind().camera(camera).set("u_toSun", toSun).fill();
    }

    private static Prop inBay(GpuModel model, int bay) {
        Prop prop = new Prop(model);
        prop.transform.setToTranslation(0, 0, NEAR_END - bay * BAY_LENGTH);
        return prop;
    }

    private static Material fluted(ModelShelf shelf) {
        TextureMap flutes = new TextureMap(BumpMaps.normals(shelf.picture("flutes.png")), 1.25f, 1, 0, 0);
        TextureMap marble = new TextureMap(shelf.picture("marble.png"), 1, 2, 0, 0);
        return Material.plain("fluted", Color.WHITE, 0.02f, 30).withMaps(marble, flutes, 1.6f);
    }

    /** Builds the shafts of a bay's two columns. They swell a little, as Greek ones do. */
    private static MeshData columns() {
        MeshData shaft = Shapes.lathe(16, 0.34f, 0.3f, 0.335f, 1.5f, 0.305f, 2.8f, 0.265f, COLUMN_HEIGHT - 0.3f);
        return new MeshBuilder()
                .add(shaft, -HALF_SPAN, 0, 0)
                .add(shaft, HALF_SPAN, 0, 0)
                .build();
    }

    /** Adds a bay's bases, capitals, beams and rafters. */
    private static MeshBuilder withFrame(MeshBuilder mesh) {
        for (int side = -1; side <= 1; side += 2) {
            float x = side * HALF_SPAN;
            mesh.srgb(0xfff2e0).add(Shapes.box(0.95f, 0.16f, 0.95f), x, 0.08f, 0);
            mesh.add(Shapes.lathe(16, 0.44f, 0.16f, 0.44f, 0.25f, 0.32f, 0.32f), x, 0, 0);
            mesh.add(Shapes.lathe(16, 0.25f, -0.34f, 0.37f, -0.24f, 0.41f, -0.14f), x, COLUMN_HEIGHT, 0);
            mesh.add(Shapes.box(0.88f, 0.14f, 0.88f), x, COLUMN_HEIGHT - 0.07f, 0);
            mesh.add(Shapes.box(0.56f, 0.42f, BAY_LENGTH), x, COLUMN_HEIGHT + 0.21f, 0);
        }
        mesh.srgb(0xd8a878);
        for (int rafter = 0; rafter < 2; rafter++) {
            mesh.add(Shapes.box(2 * HALF_SPAN + 1.8f, 0.16f, 0.16f), 0, COLUMN_HEIGHT + 0.5f, rafter * BAY_LENGTH / 2);
        }
        return mesh;
    }

    /** Builds the cypress and the railing on each side of a bay. */
    private static MeshBuilder edges() {
        MeshBuilder mesh = new MeshBuilder();
        for (int side = -1; side <= 1; side += 2) {
            float edge = side * (TERRACE_WIDTH / 2 - 0.15f);
            mesh.srgb(0xfff2e0).add(Shapes.box(0.3f, 0.1f, BAY_LENGTH), edge, 0.9f, 0);
            mesh.srgb(0xd87848).add(Shapes.lathe(8, 0.2f, 0, 0.34f, 0.5f, 0, 0.5f), side * 5.2f, 0, BAY_LENGTH / 2);
            mesh.srgb(0x587c40)
                    .add(
                            Shapes.lathe(8, 0.1f, 0.5f, 0.33f, 0.9f, 0.3f, 1.5f, 0.17f, 2.2f, 0, 2.7f),
                            side * 5.2f,
                            0,
                            BAY_LENGTH / 2);
            mesh.srgb(0xfff2e0);
            for (int post = 0; post < 6; post++) {
                mesh.add(
                        Shapes.lathe(5, 0.06f, 0, 0.115f, 0.25f, 0.05f, 0.85f),
                        edge,
                        0,
                        BAY_LENGTH * ((post + 0.5f) / 6 - 0.5f));
            }
        }
        return mesh;
    }
}

package dev.afterglow.web;

import static dev.afterglow.web.Protocol.json;
import static dev.afterglow.web.Protocol.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GLTexture;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import dev.afterglow.bench.Bench;
import dev.afterglow.bench.Goal;
import dev.afterglow.effects.glow.Glow;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Marching;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.labs.metaballs.CloudDrops;
import dev.afterglow.lwjgl3.site.PreviewServer;
import dev.afterglow.render.Blend;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.PassStats;
import dev.afterglow.render.Shader;
import dev.afterglow.render.ShaderSource;
import dev.afterglow.render.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Bloom and metaballs against three.js and postprocessing, with both sides in Chromium on the desktop's own driver. The
 * property {@code afterglow.rivals} names the folder in which npm has installed the two.
 */
final class ThreeBench implements Bench.Case {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final float THRESHOLD = 1;
    private static final float RADIUS_STEP = 1.25f;
    private static final int DROPS = 16;

    @Override
    public void run(Gpu gpu) throws IOException {
        Path folder = Bench.scratch();
        FileHandle page = new FileHandle(folder.resolve("rivals").toFile());
        FileHandle modules = new FileHandle(System.getProperty("afterglow.rivals")).child("node_modules");
        for (String part : List.of("three/build", "three/examples/jsm", "postprocessing/build")) {
            page.child(part).mkdirs();
            modules.child(part).copyTo(page.child(part).parent());
        }
        Gdx.files.classpath("bench/rivals.html").copyTo(page.child("index.html"));
        try (PublishedSite site = PublishedSite.write(folder);
                PreviewServer server = new PreviewServer(page.file().toPath(), 0);
                BrowserProcess chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
                Tab tab = new Tab(chromium.protocol, 480, 270)) {
            tab.load(server.address());
            bloom(
                    gpu,
                    tab,
                    "bloom-unreal",
                    "unreal",
                    4,
                    2.5,
                    "ours blurs at a quarter of the size; three.js's UnrealBloomPass at half");
            bloom(
                    gpu,
                    tab,
                    "bloom-unreal-half",
                    "unreal",
                    2,
                    1.5,
                    "ours; three.js's UnrealBloomPass. Both blur at half size");
            bloom(
                    gpu,
                    tab,
                    "bloom-postprocessing",
                    "mipmap",
                    4,
                    2.5,
                    "ours blurs at a quarter of the size; postprocessing's mipmap bloom at half, after a full-size threshold, and with 6 levels for its default 8, whose halo is far wider");
            try (Tab ours = new Tab(chromium.protocol, 480, 270).prepare(WebBench.STOPWATCH)) {
                ours.load(site.address(""));
                metaballs(gpu, ours, tab, 64);
                metaballs(gpu, ours, tab, 128);
            }
        }
    }

    /** Our radius grows until our halo is as wide as the rival's. */
    private static void bloom(Gpu gpu, Tab tab, String id, String rival, int divisor, double target, String sides) {
        int theirWidth = ask(tab, "haloWidth", rival).asInt();
        assertThat(theirWidth).as("the rival's halo").isPositive();
        int ourWidth = 0;
        for (float radius = 0.04f; ourWidth < theirWidth; radius *= RADIUS_STEP) {
            ask(tab, "takePasses", passes(gpu, divisor, radius));
            ourWidth = ask(tab, "haloWidth", "ours").asInt();
        }
        JsonValue times = ask(tab, "race", "ours", rival);
        assertThat(tab.complaints()).isEmpty();
        Bench.row(
                id,
                times.getDouble(0),
                times.getDouble(1),
                Goal.atLeast(target),
                sides + ". Four fifths of the halo lie within " + ourWidth + " and " + theirWidth
                        + " pixels. Ours is the library's passes, recorded and replayed in WebGL");
    }

    /** What {@link Glow#bloom} draws, as data for the page. Textures go by their numbers. */
    private static List<Object> passes(Gpu gpu, int divisor, float radius) {
        Gpu scope = gpu.scope();
        Target scene = scope.target("scene", ColorFormat.RGBA16F).resize(WIDTH, HEIGHT);
        Glow glow = new Glow(scope).divisor(divisor).radius(radius);
        PassStats stats = gpu.passRunner().stats();
        List<Object> passes = new ArrayList<>();
        stats.noteDetails(true);
        gpu.passRunner()
                .observed(
                        (pass, surface, commands) -> {
                            commands.run();
                            Shader shader = stats.shaders().get(0);
                            Map<String, Object> uniforms = new TreeMap<>();
                            stats.uniforms().forEach((name, values) -> uniforms.put(name, floats(values)));
                            Map<String, Object> textures = new TreeMap<>();
                            stats.reads().forEach(read -> textures.put(read.sampler(), name(read.texture(), scene)));
                            passes.add(object(
                                    "vertex",
                                    shader.vertex().text(ShaderSource.Dialect.ES_300),
                                    "fragment",
                                    shader.fragment().text(ShaderSource.Dialect.ES_300),
                                    "target",
                                    name(((Target) surface).texture(), scene),
                                    "size",
                                    List.of(surface.width(), surface.height()),
                                    "unfiltered",
                                    stats.reads().get(0).texture().getMagFilter() == Texture.TextureFilter.Nearest,
                                    "adds",
                                    pass.state().blend().equals(Blend.ADD),
                                    "uniforms",
                                    uniforms,
                                    "textures",
                                    textures));
                        },
                        () -> glow.bloom(scene, THRESHOLD));
        stats.noteDetails(false);
        scope.dispose();
        return passes;
    }

    private static String name(GLTexture texture, Target scene) {
        return texture == scene.texture() ? "scene" : String.valueOf(texture.getTextureObjectHandle());
    }

    /** The site cannot time the meshing alone, so our side is the whole frame. Face normals leave the mesh as marched. */
    private static void metaballs(Gpu gpu, Tab site, Tab rivals, int resolution) {
        Metaballs drops = CloudDrops.atStart(DROPS);
        int triangles = gpu.own(new Isosurface(1))
                        .update(drops, 1, drops.enclose(1, new BoundingBox()), resolution, Marching.CUBES)
                        .indexCount()
                / 3;
        String link = "lab=metaballs&paused=1&time=0&quality=low&set.crystal=false&set.mistake=face-normals&set.drops="
                + DROPS + "&set.resolution=" + resolution;
        double ourMs = Double.POSITIVE_INFINITY;
        double theirMs = Double.POSITIVE_INFINITY;
        int theirTriangles = 0;
        for (int round = 0; round < WebBench.ROUNDS; round++) {
            JsonValue theirs = ask(rivals, "march", resolution, dropsInUnitCube());
            theirMs = Math.min(theirMs, theirs.getDouble("millis"));
            theirTriangles = theirs.getInt("triangles");
            ourMs = Math.min(ourMs, WebBench.scriptMs(site, link));
            // The site has nothing to mesh while the rival is timed.
            site.go("");
        }
        Bench.row(
                "metaballs-three-" + resolution,
                ourMs,
                theirMs,
                Goal.atLeast(1),
                "the script of our whole frame, with the exact field and " + triangles
                        + " triangles, whose outlines are not rounded; three.js's MarchingCubes alone, which cuts each drop's field off, with "
                        + theirTriangles + ". The same 16 drops, one thread each");
    }

    /** The rival's grid is a cube, which is put round our box. */
    private static List<Float> dropsInUnitCube() {
        Metaballs drops = CloudDrops.atStart(DROPS);
        BoundingBox box = drops.enclose(1, new BoundingBox());
        float side = Math.max(box.getWidth(), Math.max(box.getHeight(), box.getDepth()));
        float[] d = drops.packed();
        List<Float> scaled = new ArrayList<>();
        for (int i = 0; i < DROPS * Metaballs.STRIDE; i += Metaballs.STRIDE) {
            scaled.addAll(List.of(
                    (d[i] - box.min.x) / side,
                    (d[i + 1] - box.min.y) / side,
                    (d[i + 2] - box.min.z) / side,
                    d[i + 3] / (side * side)));
        }
        return scaled;
    }

    private static List<Float> floats(float[] values) {
        return IntStream.range(0, values.length).mapToObj(i -> values[i]).toList();
    }

    private static JsonValue ask(Tab tab, String function, Object... arguments) {
        return new JsonReader()
                .parse(tab.eval("JSON.stringify([rivals." + function + "(..." + json(List.of(arguments)) + ")])"))
                .get(0);
    }
}

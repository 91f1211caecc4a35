package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Picture;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Preset;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Readback;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Pictures;
import dev.afterglow.testing.Programs;
import dev.afterglow.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the browser's pictures with the desktop's. The presets are drawn through Mesa on both sides, because shadow
 * acne forms a different pattern on each rasteriser. The exhaustive run also draws the default views in Firefox, and on
 * SwiftShader, which shares no code with Mesa.
 */
@Tag("slow")
@ExtendWith(Gl.class)
class WebPicturesTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final double LEAST_DECIBELS = 30;
    private static final String STILL = "&time=0.1&paused=1&ui=0&quality=low";

    @TempDir
    static Path folder;

    private static PublishedSite site;
    private static BrowserProcess chromium;

    @BeforeAll
    static void start() throws IOException {
        site = PublishedSite.write(folder);
        chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
    }

    @AfterAll
    static void stop() {
        Stream.of(chromium).filter(Objects::nonNull).forEach(BrowserProcess::close);
        Stream.of(site).filter(Objects::nonNull).forEach(PublishedSite::close);
    }

    private static Picture desktop(Gpu gpu, String lab, String preset) {
        return Pictures.render(gpu, Pictures.setup(Labs.CATALOGUE.find(lab), preset), 0.1, WIDTH, HEIGHT)
                .makeOpaque();
    }

    @Test
    void everyLabDrawsAsOnTheDesktopWithoutAComplaint(Gpu gpu) {
        assertThat(compareWithTheDesktop(gpu, 1)).hasSameSizeAs(Labs.CATALOGUE.labs());
    }

    @Tag("exhaustive")
    @Test
    void everyPresetDrawsAsOnTheDesktopWithoutAComplaint(Gpu gpu) {
        assertThat(compareWithTheDesktop(gpu, Integer.MAX_VALUE)).hasSizeGreaterThan(100);
    }

    /** Returns the PSNR of each preset that was compared. */
    private static Map<String, Double> compareWithTheDesktop(Gpu gpu, int presetsOfEachLab) {
        Map<String, Double> decibels = new TreeMap<>();
        try (Tab tab = new Tab(chromium.protocol, WIDTH, HEIGHT)) {
            tab.load(site.address(""));
            for (Lab lab : Labs.CATALOGUE.labs()) {
                LabScreen screen = Pictures.open(gpu, Setup.of(lab), Quality.LOW, WIDTH, HEIGHT);
                for (Preset preset :
                        lab.presets().stream().limit(presetsOfEachLab).toList()) {
                    assertThat(tab.go("lab=" + lab.id() + "&preset=" + preset.id() + STILL))
                            .isEqualTo("ready");
                    screen.apply(Setup.of(lab, preset));
                    decibels.put(
                            lab.id() + " " + preset.id(),
                            Pictures.psnr(
                                    tab.picture(),
                                    Readback.picture(screen.drawExact(0.1)).makeOpaque()));
                    assertThat(tab.complaints())
                            .as(lab.id() + " " + preset.id())
                            .isEmpty();
                }
                screen.dispose();
            }
            assertThat(tab.requests()).allMatch(url -> url.startsWith(site.address("")) || url.equals("about:blank"));
        }
        System.out.println("Browser against desktop, lowest PSNR: "
                + decibels.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .limit(3)
                        .toList());
        assertThat(decibels.entrySet())
                .filteredOn(entry -> entry.getValue() < LEAST_DECIBELS)
                .isEmpty();
        return decibels;
    }

    @Tag("exhaustive")
    @Test
    void theDefaultViewsAgreeOnSwiftShader(Gpu gpu) throws IOException {
        try (BrowserProcess other = BrowserProcess.chromium(folder.resolve("swiftshader"), false);
                Tab tab = new Tab(other.protocol, WIDTH, HEIGHT)) {
            tab.load(site.address(""));
            for (Lab lab : Labs.CATALOGUE.labs()) {
                assertThat(tab.go("lab=" + lab.id() + STILL)).isEqualTo("ready");
                assertThat(Pictures.psnr(
                                tab.picture(),
                                desktop(gpu, lab.id(), lab.presets().get(0).id())))
                        .as(lab.id())
                        .isGreaterThan(LEAST_DECIBELS);
                assertThat(tab.complaints()).as(lab.id()).isEmpty();
            }
        }
    }

    @Tag("exhaustive")
    @Test
    void aBareStoppedLinkIsWhatRenderWrites() {
        Cli.run(folder, "render", "tv", "--time=3", "--set=crt=1", "--size=320x180", "-o", "tv.png");
        try (Tab tab = new Tab(chromium.protocol, WIDTH, HEIGHT)) {
            tab.load(site.address("lab=tv&time=3&set.crt=1&paused=1&ui=0"));
            assertThat(Pictures.psnr(tab.picture(), new ImageIoCodec().read(folder.resolve("tv.png"))))
                    .isGreaterThan(LEAST_DECIBELS);
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({
        "OES_texture_float_linear, glow, long-exposure",
        "OES_texture_float_linear, shadow-maps, variance",
        "OES_texture_float_linear, filters, mistake-straight-alpha",
        "EXT_color_buffer_float, tv, evening",
        "EXT_color_buffer_float, glow, skyline",
        "EXT_color_buffer_half_float|EXT_texture_filter_anisotropic, tv, crt"
    })
    void aMissingExtensionHasAFallback(String hidden, String lab, String preset, Gpu gpu) {
        try (Tab tab = without(hidden)) {
            assertThat(tab.load(site.address("lab=" + lab + "&preset=" + preset + STILL)))
                    .isEqualTo("ready");
            assertThat(tab.complaints()).isEmpty();
            assertThat(Pictures.psnr(tab.picture(), desktop(gpu, lab, preset))).isGreaterThan(LEAST_DECIBELS);
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"'', true", "delete window.WebAssembly, false"})
    void theDropsAreTheDesktopsWithAndWithoutVectorCode(String browser, boolean vectors, Gpu gpu) {
        try (Tab tab = new Tab(chromium.protocol, WIDTH, HEIGHT).prepare(browser)) {
            assertThat(tab.load(site.address("lab=metaballs&preset=mercury" + STILL)))
                    .isEqualTo("ready");
            assertThat(tab.complaints()).isEmpty();
            assertThat(Pictures.psnr(tab.picture(), desktop(gpu, "metaballs", "mercury")))
                    .isGreaterThan(40);
            // A drop of strength 8, from a distance of 2 along y: the value, and the gradient.
            assertThat(tab.eval("""
                            var row = (...numbers) => Float32Array.of(...numbers), out = [row(0), row(0), row(0), row(0)];
                            var sum = (name, results) => afterglow.sumField(name, row(1, 2, 3, 8), 1, [row(1), row(4), row(3)], 1, results);
                            String(sum('values', out.slice(0, 1)) && sum('gradients', out.slice(1)) && out.join())
                            """)).isEqualTo(vectors ? "2,0,-2,0" : "false");
            // A box whose nearest corner is at (1, 2, 3) from a drop of strength 56, and whose farthest is at (2, 4,
            // 6).
            assertThat(tab.eval("""
                            var near = [row(2), row(4), row(6)], far = [row(3), row(6), row(9)], bounds = [row(0), row(0)];
                            var bound = (corners, result) => afterglow.sumField('overGaps', row(1, 2, 3, 56), 1, corners, 1, [result]);
                            String(bound([...near, ...far], bounds[0]) && bound([...far, ...near], bounds[1]) && bounds.join())
                            """)).isEqualTo(vectors ? "4,1" : "false");
        }
    }

    @Test
    void theVectorCodeIsItsSourceAssembled() {
        Path fresh = folder.resolve("field.wasm");
        Programs.run(
                "wat2wasm", Project.ROOT.resolve("web/src/main/wat/field.wat").toString(), "-o", fresh.toString());
        assertThat(site.program().resolve("field.wasm"))
                .as("run scripts/generate wasm")
                .hasSameBinaryContentAs(fresh);
    }

    @Tag("exhaustive")
    @Test
    void whatNeedsMissingFloatsSaysSo() {
        try (Tab tab = without("EXT_color_buffer_float")) {
            tab.load(site.address("lab=shadow-maps&preset=variance" + STILL));
            assertThat(tab.complaints()).anyMatch(line -> line.contains("needs floating-point colour"));
        }
        try (Tab tab = without("EXT_color_buffer.*")) {
            assertThat(tab.load(site.address(""))).isEqualTo("error");
            assertThat(tab.eval("document.body.innerText")).contains("EXT_color_buffer_float", "Update the browser");
        }
    }

    @Tag("exhaustive")
    @Test
    void theDefaultViewsRunInFirefox(Gpu gpu) throws IOException {
        Programs.need("firefox-esr");
        try (BrowserProcess firefox = BrowserProcess.firefox(folder.resolve("firefox"))) {
            Protocol line = firefox.protocol;
            line.call("", "session.new", "capabilities", Map.of());
            String context = line.call("", "browsingContext.getTree")
                    .get("contexts")
                    .get(0)
                    .getString("context");
            UnaryOperator<String> eval = script -> line.call(
                            "",
                            "script.evaluate",
                            "expression",
                            script,
                            "target",
                            Map.of("context", context),
                            "awaitPromise",
                            true)
                    .get("result")
                    .getString("value", "");
            line.call(
                    "",
                    "browsingContext.setViewport",
                    "context",
                    context,
                    "viewport",
                    Map.of("width", WIDTH, "height", HEIGHT));
            line.call("", "browsingContext.navigate", "context", context, "url", site.address(""), "wait", "complete");
            Runnable settle = () -> Tab.await(
                    "Firefox",
                    () -> !eval.apply("document.documentElement.dataset.state").equals("loading"));
            settle.run();
            for (Lab lab : Labs.CATALOGUE.labs()) {
                eval.apply(
                        "new Promise(done => { addEventListener('hashchange', done, {once: true}); location.hash = 'lab="
                                + lab.id() + STILL + "'; }).then(() => '')");
                settle.run();
                assertThat(
                                eval.apply(
                                        "document.documentElement.dataset.state + document.getElementById('problem').textContent"))
                        .isEqualTo("ready");
                byte[] png = Base64.getDecoder()
                        .decode(line.call("", "browsingContext.captureScreenshot", "context", context)
                                .getString("data"));
                assertThat(Pictures.psnr(
                                new ImageIoCodec().decode(png, "screenshot"),
                                desktop(gpu, lab.id(), lab.presets().get(0).id())))
                        .as(lab.id())
                        .isGreaterThan(LEAST_DECIBELS);
            }
        }
    }

    private static Tab without(String extensions) {
        return new Tab(chromium.protocol, WIDTH, HEIGHT).prepare("""
                const real = WebGL2RenderingContext.prototype.getExtension;
                WebGL2RenderingContext.prototype.getExtension = function (name) { return /^(%s)$/.test(name) ? null : real.call(this, name); };
                """.formatted(extensions));
    }
}

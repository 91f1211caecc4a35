package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.bench.Bench;
import dev.afterglow.bench.Goal;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.cli.CpuCost;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.testing.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The site in Chromium on the desktop's own driver: what the menu needs downloaded, and each lab's script time. */
final class WebBench implements Bench.Case {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 270;
    private static final int WARM_UP_FRAMES = 120;
    private static final int FRAMES = 61;
    /** A machine's speed swings for seconds at a time, so the sides take turns, and each one's best round counts. */
    static final int ROUNDS = 6;

    private static final double MOST_TIMES_THE_DESKTOP = 4;
    private static final double ALWAYS_ALLOWED_MS = 5;

    /**
     * As in {@link CpuCost}, the calls that draw are counted and not made. A frame is the one callback in which the
     * page draws; were it to draw in another task too, that time would be missed, so such draws are counted apart.
     */
    static final String STOPWATCH = """
            window.timed = {times: [], draws: 0, strayDraws: 0, inFrame: false};
            const gl = WebGL2RenderingContext.prototype;
            for (const name of ['drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced']) {
              gl[name] = () => timed.inFrame ? timed.draws++ : timed.strayDraws++;
            }
            for (const name of ['clear', 'clearBufferfv', 'blitFramebuffer', 'generateMipmap']) {
              gl[name] = () => timed.draws += timed.inFrame;
            }
            const request = requestAnimationFrame;
            window.requestAnimationFrame = callback => request(now => {
              timed.draws = 0;
              timed.inFrame = true;
              const start = performance.now();
              callback(now);
              timed.inFrame = false;
              // An event keeps the page from resting, so that a still picture has frames to time as well.
              window.afterglow?.events.push({kind: 'shown'});
              if (timed.draws) {
                timed.times.push(performance.now() - start);
              }
            });
            """;

    @Override
    public void run(Gpu gpu) throws IOException {
        Path folder = Bench.scratch();
        try (PublishedSite site = PublishedSite.write(folder);
                BrowserProcess chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
                Tab tab = new Tab(chromium.protocol, WIDTH, HEIGHT).prepare(STOPWATCH)) {
            assertThat(tab.load(site.address(""))).isEqualTo("ready");
            List<String> needed = tab.requests().stream()
                    .filter(url -> !url.contains("textures/menu/"))
                    .toList();
            Bench.figure(
                    "web-menu",
                    site.gzippedBytes(needed) / 1e6,
                    Goal.atMost(3),
                    "MB gzipped, of all files until the menu is usable. Its pictures, which fill in afterwards, are left out");
            for (Lab lab : Labs.CATALOGUE.labs()) {
                double scriptMs = Double.POSITIVE_INFINITY;
                double desktopMs = Double.POSITIVE_INFINITY;
                for (int round = 0; round < ROUNDS; round++) {
                    scriptMs = Math.min(scriptMs, scriptMs(tab, "lab=" + lab.id() + "&ui=0&quality=high"));
                    // The page has nothing to do while the desktop is timed.
                    tab.go("");
                    LabScreen screen = Pictures.open(gpu, Setup.of(lab), Quality.HIGH, WIDTH, HEIGHT);
                    desktopMs =
                            Math.min(desktopMs, CpuCost.measure(screen, true).millis());
                    screen.dispose();
                }
                Bench.row(
                        "web-script-" + lab.id(),
                        desktopMs,
                        scriptMs,
                        Goal.atMost(Math.max(MOST_TIMES_THE_DESKTOP, ALWAYS_ALLOWED_MS / desktopMs)),
                        "the desktop's CPU time for a frame, on all cores; Chromium's script time, on one. At high, with no drawing on either side; the target is 4 times, or 5 ms");
            }
        }
    }

    /** The median, in a tab that has the {@link #STOPWATCH}. */
    static double scriptMs(Tab tab, String link) {
        assertThat(tab.go(link)).isEqualTo("ready");
        tab.eval("timed.times = []; timed.strayDraws = 0; ''");
        tab.awaitTrue("timed.times.length >= " + (WARM_UP_FRAMES + FRAMES));
        assertThat(tab.eval("String(timed.strayDraws)"))
                .as("draws outside a frame")
                .isEqualTo("0");
        tab.complaints().stream().findFirst().ifPresent(complaint -> System.err.println(link + ": " + complaint));
        return Bench.median(
                Stream.of(tab.eval("timed.times.slice(-" + FRAMES + ").join()").split(","))
                        .map(Double::valueOf)
                        .toList());
    }
}

package dev.afterglow.lwjgl3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.bench.Bench;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Pictures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cost of ten times the work. In each row the small job stands first and the large one second, so the last
 * column is that cost. Triangles are in {@code adjacency-scale}.
 */
final class ScalingBench implements Bench.Case {
    @Override
    public void run(Gpu gpu) {
        for (Lab lab : Labs.CATALOGUE.labs()) {
            // The gallery's default is a cached still, which would measure nothing.
            Setup setup = lab.id().equals("filters") ? Setup.of(lab, lab.preset("toon")) : Setup.of(lab);
            compare(
                    "pixels-scale-" + lab.id(),
                    Pictures.open(gpu, setup, Quality.LOW, 405, 228),
                    Pictures.open(gpu, setup, Quality.LOW, 1280, 720));
        }
        Lab particles = Labs.CATALOGUE.find("particles");
        compare(
                "particles-scale",
                Pictures.open(gpu, Pictures.setup(particles, "fireworks", "count=50000"), Quality.MEDIUM, 1280, 720),
                Pictures.open(gpu, Pictures.setup(particles, "fireworks", "count=500000"), Quality.MEDIUM, 1280, 720));
        try {
            recording(Files.createTempDirectory("afterglow-bench"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void compare(String id, LabScreen small, LabScreen large) {
        Bench.compare(id, small::drawLive, large::drawLive);
        small.dispose();
        large.dispose();
    }

    /** Whole runs of the command in a heap that a hundred of the frames would overflow. */
    private static void recording(Path folder) throws IOException {
        double[] millis = new double[2];
        for (int run = 0; run < 2; run++) {
            String frames = run == 0 ? "100" : "1000";
            ProcessBuilder record = Cli.process(
                    folder,
                    List.of("-Xmx64m"),
                    "record",
                    "tv",
                    "-o",
                    "a.mp4",
                    "--size=640x360",
                    "--quality=low",
                    "--fps=1",
                    "--seconds=" + frames);
            millis[run] = Bench.millis(() -> assertThat(Cli.run(record).exit()).isZero());
        }
        Bench.row("record-scale", millis[0], millis[1]);
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}

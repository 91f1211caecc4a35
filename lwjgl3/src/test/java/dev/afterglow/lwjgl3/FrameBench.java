package dev.afterglow.lwjgl3;

import dev.afterglow.bench.Bench;
import dev.afterglow.bench.Goal;
import dev.afterglow.lab.FrameCost;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.param.Ids;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.testing.Pictures;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Each lab's default view at 1280 by 720: a frame at each tier in copies, and the CPU's share at the highest. */
final class FrameBench implements Bench.Case {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int WARM_UP_FRAMES = 4;
    private static final int FRAMES = 11;
    private static final float STEP_SECONDS = 1 / 30f;
    private static final Map<Quality, Integer> MOST_COPIES =
            Map.of(Quality.LOW, 15, Quality.MEDIUM, 40, Quality.HIGH, 45);

    @Override
    public void run(Gpu gpu) {
        for (Lab lab : Labs.CATALOGUE.labs()) {
            // A copy's time drifts, so it is taken beside every tier, and the median counts.
            List<Double> copyMs = new ArrayList<>();
            Map<Quality, Double> frameMs = new EnumMap<>(Quality.class);
            for (Quality tier : Quality.values()) {
                LabScreen screen = Pictures.open(gpu, Setup.of(lab), tier, WIDTH, HEIGHT);
                frameMs.put(tier, frameMs(screen));
                copyMs.add(FrameCost.copyMs(gpu, WIDTH, HEIGHT));
                if (tier == Quality.HIGH) {
                    CpuCost cpu = CpuCost.measure(screen, gpu.capabilities().isSoftware());
                    Bench.figure(
                            "cpu-" + lab.id(),
                            cpu.millis(),
                            Goal.atMost(4),
                            "ms of a frame at high without the renderer's work; " + cpu.drawCalls() + " draw calls");
                }
                screen.dispose();
            }
            frameMs.forEach((tier, millis) -> Bench.row(
                    "frame-" + Ids.of(tier) + "-" + lab.id(),
                    Bench.median(copyMs),
                    millis,
                    Goal.atMost(MOST_COPIES.get(tier)),
                    "a copy; a frame"));
        }
    }

    private static double frameMs(LabScreen screen) {
        List<Double> times = new ArrayList<>();
        while (times.size() < WARM_UP_FRAMES + FRAMES) {
            times.add(Bench.millis(() -> screen.render(STEP_SECONDS)));
        }
        return Bench.median(times.subList(WARM_UP_FRAMES, times.size()));
    }
}

package dev.afterglow.lwjgl3.cli;

import com.badlogic.gdx.Gdx;
import com.sun.management.ThreadMXBean;
import dev.afterglow.lab.FrameCost;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.window.Size;
import dev.afterglow.param.Ids;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Measures frame and pass times, graphics memory and overdraw.")
final class BenchCommand extends JsonCommand {
    private static final int FRAMES = 50;

    private record Measured(String id, double openMs, long gpuBytes, Overdraw overdraw, FrameCost frame, CpuCost cpu) {}

    @Parameters(paramLabel = "LAB", description = "The labs to run (all).")
    private List<String> labs = new ArrayList<>();

    @Mixin
    private LabOptions labOptions = new LabOptions();

    @Override
    public void run() {
        List<Lab> chosen = labs.isEmpty()
                ? Labs.CATALOGUE.labs()
                : labs.stream().map(Labs.CATALOGUE::find).toList();
        List<Setup> setups = chosen.stream().map(labOptions::setup).toList();
        Size size = options().size();
        options().offscreen(host -> {
            String renderer = host.gpu().capabilities().renderer();
            // The time of a copy drifts with the load on the machine, so we measure it before and after every lab and
            // use the median.
            List<Double> copies = new ArrayList<>();
            List<Measured> costs = new ArrayList<>();
            copies.add(FrameCost.copyMs(host.gpu(), size.width(), size.height()));
            for (Setup setup : setups) {
                long start = System.nanoTime();
                LabScreen screen = open(setup, host.gpu(), host, options().quality(), size);
                costs.add(new Measured(
                        setup.lab().id(),
                        (System.nanoTime() - start) / 1e6,
                        screen.gpuBytes(),
                        Overdraw.measure(host.gpu(), screen),
                        FrameCost.measure(screen, FRAMES, allocation()),
                        CpuCost.measure(screen, host.gpu().capabilities().isSoftware())));
                screen.dispose();
                copies.add(FrameCost.copyMs(host.gpu(), size.width(), size.height()));
            }
            Collections.sort(copies);
            double copyMs = (copies.get(copies.size() / 2) + copies.get((copies.size() - 1) / 2)) / 2;
            report(
                    "%s, %dx%d, quality %s; a copy takes %.2f ms",
                    renderer, size.width(), size.height(), Ids.of(options().quality()), copyMs);
            List<Object> rows = costs.stream().map(cost -> row(cost, copyMs)).toList();
            if (json) {
                printJson("renderer", renderer, "copyMs", copyMs, "labs", rows);
            }
        });
    }

    /**
     * Opens a lab and waits for its first frame, because a driver may put off compiling shaders until they are used.
     */
    static LabScreen open(Setup setup, Gpu gpu, Host host, Quality quality, Size size) {
        LabScreen screen = setup.open(gpu, quality, host);
        screen.resize(size.width(), size.height());
        screen.drawLive();
        Gdx.gl.glFinish();
        return screen;
    }

    private Object row(Measured measured, double copyMs) {
        FrameCost cost = measured.frame();
        CpuCost cpu = measured.cpu();
        double copies = cost.frameMs() / copyMs;
        report(
                "%-22s %8.2f ms %6.1f copies   p99 %.2f ms, %d bytes a frame, CPU %.2f ms, %d draw calls, opens in %.0f ms, %.1f MB, %.2f fragments a pixel",
                measured.id(),
                cost.frameMs(),
                copies,
                cost.p99Ms(),
                cost.bytesPerFrame(),
                cpu.millis(),
                cpu.drawCalls(),
                measured.openMs(),
                measured.gpuBytes() / 1e6,
                measured.overdraw().fragmentsPerPixel());
        Map<String, Double> fragments = measured.overdraw().byPass();
        cost.passMs()
                .forEach((pass, ms) -> report(
                        "  %-20s %8.2f ms %6.1f %13.2f fragments",
                        pass, ms, ms / copyMs, fragments.getOrDefault(pass, 0.0)));
        return JsonText.object(
                "id", measured.id(),
                "frameMs", cost.frameMs(),
                "p99Ms", cost.p99Ms(),
                "copies", copies,
                "bytesPerFrame", cost.bytesPerFrame(),
                "openMs", measured.openMs(),
                "cpuMs", cpu.millis(),
                "drawCalls", cpu.drawCalls(),
                "gpuBytes", measured.gpuBytes(),
                "fragmentsPerPixel", measured.overdraw().fragmentsPerPixel(),
                "passMs", cost.passMs());
    }

    private void report(String format, Object... values) {
        if (!json) {
            System.out.println(String.format(Locale.ROOT, format, values));
        }
    }

    /**
     * Counts the bytes allocated by all threads that exist now, including a lab's workers. Reading the counters
     * allocates too, and that amount is subtracted.
     */
    private static LongSupplier allocation() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] ids = threads.getAllThreadIds();
        long[] asking = {0};
        return () -> {
            long before = threads.getCurrentThreadAllocatedBytes();
            long total = 0;
            for (long id : ids) {
                total += Math.max(0, threads.getThreadAllocatedBytes(id));
            }
            asking[0] += threads.getCurrentThreadAllocatedBytes() - before;
            return total - asking[0];
        };
    }
}

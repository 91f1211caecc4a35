package dev.afterglow.bench;

import dev.afterglow.lwjgl3.GlContext;
import dev.afterglow.render.Driver;
import dev.afterglow.render.Gpu;
import dev.afterglow.testing.Gl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs benchmarks for {@code scripts/bench}. A benchmark is a class named {@code *Bench} among the tests that
 * implements {@link Case}. Rows go to standard output; all else goes to standard error.
 */
public final class Bench {
    private static final long WARM_UP_NANOS = 1_000_000_000L;
    private static final long MEASURE_NANOS = 2_000_000_000L;
    private static final int FEWEST_ROUNDS = 5;

    /** One or more rows. */
    public interface Case {
        void run(Gpu gpu);
    }

    private Bench() {}

    public static void main(String[] classNames) throws ReflectiveOperationException {
        Gl.start();
        for (String name : classNames) {
            var constructor = Class.forName(name).asSubclass(Case.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            Gpu gpu = GlContext.newGpu(false);
            constructor.newInstance().run(gpu);
            gpu.dispose();
        }
    }

    /** Times the two in turn, after a warm-up and each with glFinish, and prints their medians as a row. */
    public static void compare(String id, Runnable ours, Runnable baseline) {
        for (Runnable work : List.of(ours, baseline)) {
            long end = System.nanoTime() + WARM_UP_NANOS;
            do {
                millis(work);
            } while (System.nanoTime() < end);
        }
        List<Double> oursMs = new ArrayList<>();
        List<Double> baselineMs = new ArrayList<>();
        long end = System.nanoTime() + MEASURE_NANOS;
        while (oursMs.size() < FEWEST_ROUNDS || System.nanoTime() < end) {
            oursMs.add(millis(ours));
            baselineMs.add(millis(baseline));
        }
        row(id, median(oursMs), median(baselineMs));
    }

    public static void row(String id, double oursMs, double baselineMs) {
        System.out.printf(Locale.ROOT, "%s\t%.3f\t%.3f\t%.2f%n", id, oursMs, baselineMs, baselineMs / oursMs);
    }

    public static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    public static double millis(Runnable work) {
        return Driver.PORTABLE.time(work) / 1e6;
    }
}

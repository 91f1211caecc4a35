package dev.afterglow.bench;

import com.badlogic.gdx.files.FileHandle;
import dev.afterglow.lwjgl3.GlContext;
import dev.afterglow.render.Driver;
import dev.afterglow.render.Gpu;
import dev.afterglow.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs benchmarks for {@code scripts/bench}. A benchmark is a class named {@code *Bench} in this module that
 * implements {@link Case}. Rows go to standard output; all else goes to standard error. The exit code is 1 if a row
 * misses its target.
 */
public final class Bench {
    private static final long WARM_UP_NANOS = 1_000_000_000L;
    private static final long MEASURE_NANOS = 2_000_000_000L;
    private static final int FEWEST_ROUNDS = 5;

    /**
     * After about 5,000 calls, the JIT compiler folds the work into the benchmark's own code, which changes its speed. Only
     * the quicker side would get that far, so the warm-up stops well short of it.
     */
    private static final int MOST_WARM_UP_ROUNDS = 1000;

    private static boolean missed;

    /** One or more rows. */
    public interface Case {
        void run(Gpu gpu) throws IOException;
    }

    private Bench() {}

    public static void main(String[] classNames) throws ReflectiveOperationException, IOException {
        Gl.start();
        for (String name : classNames) {
            var constructor = Class.forName(name).asSubclass(Case.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            Gpu gpu = GlContext.newGpu(false);
            constructor.newInstance().run(gpu);
            gpu.dispose();
        }
        System.exit(missed ? 1 : 0);
    }

    /** Times the two in turn, after a warm-up and each with glFinish, and prints their medians as a row. */
    public static void compare(String id, Runnable ours, Runnable baseline, Goal goal, String sides) {
        compare(id, ours, baseline, FEWEST_ROUNDS, goal, sides);
    }

    /** The same for long work whose time varies, of which a steady median needs more rounds. */
    public static void compare(String id, Runnable ours, Runnable baseline, int fewestRounds, Goal goal, String sides) {
        for (Runnable work : List.of(ours, baseline)) {
            long end = System.nanoTime() + WARM_UP_NANOS;
            for (int round = 0; round < MOST_WARM_UP_ROUNDS && System.nanoTime() < end; round++) {
                millis(work);
            }
        }
        List<Double> oursMs = new ArrayList<>();
        List<Double> baselineMs = new ArrayList<>();
        long end = System.nanoTime() + MEASURE_NANOS;
        while (oursMs.size() < fewestRounds || System.nanoTime() < end) {
            oursMs.add(millis(ours));
            baselineMs.add(millis(baseline));
        }
        row(id, median(oursMs), median(baselineMs), goal, sides);
    }

    /**
     * The figure is the second time divided by the first.
     *
     * @param sides what the two are, and how they differ
     */
    public static void row(String id, double firstMs, double secondMs, Goal goal, String sides) {
        print(id, String.format(Locale.ROOT, "%.3f\t%.3f", firstMs, secondMs), secondMs / firstMs, goal, sides);
    }

    /** A row whose figure is no ratio. */
    public static void figure(String id, double value, Goal goal, String meaning) {
        print(id, "-\t-", value, goal, meaning);
    }

    /** A folder that is deleted when the benchmark ends. */
    public static Path scratch() throws IOException {
        Path folder = Files.createTempDirectory("afterglow-bench");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> new FileHandle(folder.toFile()).deleteDirectory()));
        return folder;
    }

    public static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    public static double millis(Runnable work) {
        return Driver.PORTABLE.time(work) / 1e6;
    }

    private static void print(String id, String times, double figure, Goal goal, String words) {
        boolean met = goal.isMet().test(figure);
        missed |= !met;
        String verdict = goal.equals(Goal.NONE) ? "-" : met ? "met" : "MISSED";
        System.out.printf(Locale.ROOT, "%s\t%s\t%.2f\t%s\t%s\t%s%n", id, times, figure, goal.text(), verdict, words);
    }
}

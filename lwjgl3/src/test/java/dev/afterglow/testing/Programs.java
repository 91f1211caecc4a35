package dev.afterglow.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Other programs that tests use. {@code scripts/test} installs them; elsewhere a missing one skips its tests. */
public final class Programs {
    private Programs() {}

    public static void need(String name) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, name).canExecute());
        assertThat(found || !Boolean.getBoolean("afterglow.requireGl"))
                .as(name + " is installed")
                .isTrue();
        assumeTrue(found, name + " is not installed");
    }

    public static Cli run(String... command) {
        need(command[0]);
        return Cli.run(new ProcessBuilder(command));
    }

    /** Waits for something that another process does. The limit, AFTERGLOW_TEST_WAIT seconds, only keeps a failure from hanging. */
    public static void await(String what, BooleanSupplier condition) {
        await(() -> what, condition);
    }

    public static <T> void awaitValue(T expected, Supplier<T> actual) {
        await(() -> expected + ", but it is " + actual.get(), () -> expected.equals(actual.get()));
    }

    private static void await(Supplier<String> what, BooleanSupplier condition) {
        long end = System.nanoTime()
                + TimeUnit.SECONDS.toNanos(
                        Integer.parseInt(System.getenv().getOrDefault("AFTERGLOW_TEST_WAIT", "300")));
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as(() -> "waiting for " + what.get()).isLessThan(end);
            LockSupport.parkNanos(50_000_000);
        }
    }
}

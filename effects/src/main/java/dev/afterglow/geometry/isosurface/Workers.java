package dev.afterglow.geometry.isosurface;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks between the calling thread and the JDK's common {@code ForkJoinPool}. */
final class Workers {
    interface Task {
        /** Does one task. No other task uses the workspace at the same time. */
        void run(int number, Workspace work);
    }

    private final Workspace[] workspaces;

    /** At most {@code count} tasks will run at once. */
    Workers(int count) {
        workspaces = Stream.generate(Workspace::new).limit(count).toArray(Workspace[]::new);
    }

    /** Makes room in every workspace for a slab with this many edges. */
    void reserve(int edges) {
        for (Workspace work : workspaces) {
            if (work.vertexOnEdge.length < edges) {
                work.vertexOnEdge = new int[edges];
            }
        }
    }

    /** Runs the tasks from 0 to {@code count - 1}. It returns, or throws what a task threw, only when all have ended. */
    void run(int count, Task task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        // Tasks differ in cost, so each worker takes the next one whenever it is free.
        IntStream.range(0, Math.min(count, workspaces.length)).parallel().forEach(worker -> {
            try {
                int number = next.getAndIncrement();
                while (number < count) {
                    task.run(number, workspaces[worker]);
                    number = next.getAndIncrement();
                }
            } catch (RuntimeException | Error e) {
                // A parallel stream would throw at once, while other workers were still writing to their slabs.
                failure.set(e);
            }
        });
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }
}

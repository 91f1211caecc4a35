package dev.afterglow.ui.exercise;

import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.exercise.RunningExercise;
import dev.afterglow.io.Message;
import dev.afterglow.lab.MemoryLimits;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Keeps an exercise running at a quality for which there is graphics memory. */
final class LiveExercise implements Disposable {
    private record Opened(Gpu scope, Quality tier, RunningExercise running) {}

    private final Gpu gpu;
    private final MemoryLimits limits;
    private final Consumer<Message> notices;
    private final BiFunction<Gpu, Quality, RunningExercise> opening;
    private Opened opened;

    /** @param opening makes the exercise in a scope and at a tier */
    LiveExercise(
            Gpu gpu,
            MemoryLimits limits,
            Quality wanted,
            Consumer<Message> notices,
            BiFunction<Gpu, Quality, RunningExercise> opening) {
        this.gpu = gpu;
        this.limits = limits;
        this.notices = notices;
        this.opening = opening;
        opened = open(wanted);
    }

    /** Returns the exercise as it runs now. A recovery replaces it. */
    RunningExercise running() {
        return opened.running();
    }

    /**
     * Opens the exercise anew at a lower quality if a failure was a lack of memory, and returns whether it did. The answer
     * is read from its file again.
     */
    boolean recoverFrom(Throwable failure) {
        if (!limits.lowerAfter(failure, opened.tier(), notices)) {
            return false;
        }
        // The old one goes first, because there is no memory for both.
        running().abandon();
        dispose();
        opened = open(opened.tier());
        return true;
    }

    @Override
    public void dispose() {
        opened.scope().dispose();
    }

    private Opened open(Quality wanted) {
        return limits.open(
                wanted, tier -> gpu.inScope(scope -> new Opened(scope, tier, opening.apply(scope, tier))), notices);
    }
}

package dev.afterglow.ui;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.lab.Host;
import dev.afterglow.render.Gpu;
import dev.afterglow.ui.widgets.Notices;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The host in a window: slow work runs beside the frames, and whatever fails becomes a notice. */
@Internal
public final class WindowHost implements Host {
    private static final long SLICE_BUDGET_NANOS = 25_000_000;
    private static final long LAST_WORK_NANOS = 60_000_000_000L;

    /** Each may hold a large file in memory. */
    private static final int MOST_AT_ONCE = 2;

    private record Sliced(Gpu scope, Slices slices, Notices.Activity activity) {}

    private final AppContext app;
    private final Queue<Runnable> finished = new ArrayDeque<>();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final List<Sliced> sliced = new ArrayList<>();
    private int running;

    WindowHost(AppContext app) {
        this.app = app;
    }

    @Override
    public PictureCodec pictures() {
        return app.desktop.pictures();
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public void background(Message label, Job job) {
        Notices.Activity activity = app.notices.begin(label);
        waiting.add(() -> {
            Runnable result;
            try {
                result = job.run(activity);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
                result = () -> app.report(e);
            }
            synchronized (finished) {
                finished.add(result);
                finished.add(() -> {
                    running--;
                    app.notices.end(activity);
                });
            }
        });
        startWaiting();
    }

    @Override
    public void sliced(Message label, Function<Gpu, Slices> work) {
        app.attempt(() ->
                sliced.add(app.gpu.inScope(scope -> new Sliced(scope, work.apply(scope), app.notices.begin(label)))));
    }

    @Override
    public void notice(Message message) {
        app.notices.show(message, false);
    }

    @Override
    public void chooseSaveFile(String suggestedName, Consumer<Path> chosen) {
        if (app.isOnPage()) {
            chosen.accept(Screenshots.folder().resolve(suggestedName));
        } else {
            app.dialog(FileDialog.save(app, suggestedName, chosen));
        }
    }

    boolean isBusy() {
        return running > 0 || !waiting.isEmpty() || !sliced.isEmpty();
    }

    /** Once a frame. Returns whether background work came to an end. */
    boolean update() {
        boolean ended = false;
        for (Runnable next = nextFinished(); next != null; next = nextFinished()) {
            ended = true;
            app.attempt(next);
        }
        startWaiting();
        Sliced work = sliced.isEmpty() ? null : sliced.get(0);
        if (work != null && (!app.attempt(() -> slice(work)) || work.activity.isDone())) {
            sliced.remove(work);
            app.notices.end(work.activity);
            work.scope.dispose();
        }
        return ended;
    }

    /** Lets what is going on finish, for a while, so that quitting loses no picture that is being saved. */
    void finishSaving() {
        long end = System.nanoTime() + LAST_WORK_NANOS;
        try {
            while (isBusy() && System.nanoTime() < end) {
                update();
                Thread.sleep(1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (isBusy()) {
            app.desktop.log(Message.of("window.abandoned").in(app.language()));
        }
    }

    private void startWaiting() {
        while (running < MOST_AT_ONCE && !waiting.isEmpty()) {
            running++;
            app.desktop.background(waiting.remove());
        }
    }

    private @Nullable Runnable nextFinished() {
        synchronized (finished) {
            return finished.poll();
        }
    }

    private static void slice(Sliced work) {
        long end = System.nanoTime() + SLICE_BUDGET_NANOS;
        do {
            work.activity.report(work.slices.next());
        } while (!work.activity.isDone() && System.nanoTime() < end);
    }
}

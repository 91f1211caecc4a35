package dev.afterglow.ui;

import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.io.Message;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.lab.Host;
import dev.afterglow.render.Gpu;
import dev.afterglow.ui.widgets.Notices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;

/** The host in a window: slow work runs beside the frames, and whatever fails becomes a notice. */
final class WindowHost implements Host, Disposable {
    private static final long SLICE_BUDGET_NANOS = 25_000_000;
    private static final long LAST_WORK_NANOS = 60_000_000_000L;

    private record Sliced(Gpu scope, Slices slices, Notices.Activity activity) {}

    private final AppContext app;
    private final Queue<Runnable> finished = new ConcurrentLinkedQueue<>();
    private final List<Sliced> sliced = new ArrayList<>();
    private final ExecutorService workers = Executors.newFixedThreadPool(2, task -> {
        Thread thread = new Thread(task, "afterglow-loader");
        thread.setDaemon(true);
        return thread;
    });
    private int running;

    WindowHost(AppContext app) {
        this.app = app;
    }

    @Override
    public PictureCodec pictures() {
        return app.desktop().pictures();
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public void background(Message label, Job job) {
        Notices.Activity activity = app.notices().begin(label);
        running++;
        workers.execute(() -> {
            try {
                finished.add(job.run(activity));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
                finished.add(() -> app.report(e));
            } finally {
                finished.add(() -> {
                    running--;
                    app.notices().end(activity);
                });
            }
        });
    }

    @Override
    public void sliced(Message label, Function<Gpu, Slices> work) {
        app.attempt(() -> sliced.add(app.gpu()
                .inScope(scope ->
                        new Sliced(scope, work.apply(scope), app.notices().begin(label)))));
    }

    @Override
    public void notice(Message message) {
        app.notices().show(message, false);
    }

    @Override
    public void chooseSaveFile(String suggestedName, Consumer<Path> chosen) {
        app.dialog(FileDialog.save(app, suggestedName, chosen));
    }

    boolean isBusy() {
        return running > 0 || !sliced.isEmpty();
    }

    /** Once a frame. Returns whether background work came to an end. */
    boolean update() {
        boolean ended = !finished.isEmpty();
        for (Runnable next = finished.poll(); next != null; next = finished.poll()) {
            app.attempt(next);
        }
        Sliced work = sliced.isEmpty() ? null : sliced.get(0);
        if (work != null && (!app.attempt(() -> slice(work)) || work.activity.isDone())) {
            sliced.remove(work);
            app.notices().end(work.activity);
            work.scope.dispose();
        }
        return ended;
    }

    /** Lets what is going on finish, for a while, so that quitting loses no picture that is being saved. */
    void finishSaving() {
        long end = System.nanoTime() + LAST_WORK_NANOS;
        while (isBusy() && System.nanoTime() < end) {
            update();
            LockSupport.parkNanos(1_000_000);
        }
        if (isBusy()) {
            app.desktop().log(Message.of("window.abandoned").in(app.language()));
        }
    }

    @Override
    public void dispose() {
        workers.shutdownNow();
    }

    private static void slice(Sliced work) {
        long end = System.nanoTime() + SLICE_BUDGET_NANOS;
        do {
            work.activity.report(work.slices.next());
        } while (!work.activity.isDone() && System.nanoTime() < end);
    }
}

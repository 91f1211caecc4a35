package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.Disposable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share numbered tasks with their caller. Executors and parallel streams allocate for every task; this
 * allocates nothing. The caller waits for the tasks and not for the threads, so one that wakes late delays nobody.
 */
final class ThreadPool implements Disposable {
    /** Waking a parked thread takes about this long, so a shorter wait is better spent spinning. */
    private static final long SPIN_NANOS = 50_000;

    /** One job, cut into numbered parts. */
    interface Job {
        /** @param worker from 0 up to the pool's size; no two tasks run with the same one at once */
        void run(int task, int worker);
    }

    private final Thread[] helpers;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile Job job = (task, worker) -> {};
    private volatile Thread caller = Thread.currentThread();
    private volatile @Nullable Throwable failure;
    private volatile boolean disposed;

    /** @param size the number of workers, of which the caller is one */
    ThreadPool(int size) {
        helpers = new Thread[size - 1];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = new Thread(() -> serve(worker), "isosurface-" + worker);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    /** Returns when all tasks have ended, and throws what one of them threw. */
    void run(int tasks, Job work) {
        job = work;
        caller = Thread.currentThread();
        failure = null;
        unfinished.set(tasks);
        unclaimed.set(tasks);
        for (int i = 0; i < Math.min(helpers.length, tasks - 1); i++) {
            LockSupport.unpark(helpers[i]);
        }
        work(0);
        long since = System.nanoTime();
        while (unfinished.get() > 0) {
            pause(since);
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Returns once the threads have ended. From then on the caller does all tasks itself. */
    @Override
    public void dispose() {
        disposed = true;
        boolean interrupted = false;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve(int worker) {
        while (!disposed) {
            work(worker);
            long since = System.nanoTime();
            while (unclaimed.get() == 0 && !disposed) {
                pause(since);
            }
        }
    }

    private void work(int worker) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            if (unclaimed.compareAndSet(left, left - 1)) {
                try {
                    job.run(left - 1, worker);
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                if (unfinished.decrementAndGet() == 0 && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }

    private static void pause(long since) {
        if (System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }
}

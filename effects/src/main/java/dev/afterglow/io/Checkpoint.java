package dev.afterglow.io;

import org.jspecify.annotations.Nullable;

/**
 * A place in work that must stay on the GL thread, such as opening a lab, at which a window may show a frame. Reaching
 * one costs next to nothing while nobody listens.
 */
@Internal
public final class Checkpoint {
    private static @Nullable Thread thread;
    private static @Nullable Runnable listener;

    private Checkpoint() {}

    /** Whether reaching one on this thread may show a frame. */
    public static boolean isWatched() {
        return listener != null && Thread.currentThread() == thread;
    }

    public static void reach() {
        Runnable listening = listener;
        if (listening != null && isWatched()) {
            // Showing a frame may reach a checkpoint too.
            listener = null;
            try {
                listening.run();
            } finally {
                listener = listening;
            }
        }
    }

    /** Does the work, and calls back at each checkpoint that this thread reaches in it. */
    public static void during(Runnable work, Runnable callback) {
        thread = Thread.currentThread();
        listener = callback;
        try {
            work.run();
        } finally {
            listener = null;
        }
    }
}

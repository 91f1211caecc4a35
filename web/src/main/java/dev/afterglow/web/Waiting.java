package dev.afterglow.web;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;

/** Lets Java code wait for the browser. TeaVM suspends the calling thread, and the page goes on meanwhile. */
final class Waiting {
    private Waiting() {}

    @Async
    static native Browser.@Nullable Event on(Request request);

    /** Starts the work. */
    interface Request {
        void start(Browser.Reply reply);
    }

    @SuppressWarnings("UnusedMethod") // the body of the method above
    private static void on(Request request, AsyncCallback<Browser.@Nullable Event> callback) {
        request.start(result -> callback.complete(result));
    }
}

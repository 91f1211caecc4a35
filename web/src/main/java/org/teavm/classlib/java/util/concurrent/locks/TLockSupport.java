package org.teavm.classlib;

/** Stands in for {@code LockSupport}. With one processor a thread pool has no thread, so nobody ever waits. */
public final class TLockSupport {
    private TLockSupport() {}

    public static void park() {
        throw new IllegalStateException("A page has no other thread to wait for");
    }

    public static void unpark(Thread thread) {}
}

package dev.afterglow.io;

/** Where slow work reports how far it is. May be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** From 0 to 1. */
    void report(float fraction);

    /** The share of this progress that one stage of the work takes. */
    default Progress part(float from, float to) {
        return fraction -> report(from + (to - from) * fraction);
    }
}

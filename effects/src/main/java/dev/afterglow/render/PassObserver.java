package dev.afterglow.render;

/** Sees every pass of a frame. Passes that the observer itself runs are not reported. */
@FunctionalInterface
public interface PassObserver {
    /** @param commands the pass itself, to be run exactly once; {@link Frame#stats} then describes it */
    void onPass(Pass pass, Surface target, Runnable commands);
}

package dev.afterglow.param;

/** The pair of arrow keys that changes a parameter while it is shown. */
public enum Arrows {
    NONE,
    UP_DOWN,
    LEFT_RIGHT
}

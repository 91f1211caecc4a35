package dev.afterglow.web;

/** Remembers the arguments with which one piece of GL's state was last set. It starts out knowing nothing. */
final class LastCall {
    private final double[] arguments = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

    boolean differs(double only) {
        return differs(only, 0, 0, 0);
    }

    boolean differs(double first, double second) {
        return differs(first, second, 0, 0);
    }

    /** Returns whether a call with these arguments would change anything, and takes it as made. */
    boolean differs(double first, double second, double third, double fourth) {
        if (arguments[0] == first && arguments[1] == second && arguments[2] == third && arguments[3] == fourth) {
            return false;
        }
        arguments[0] = first;
        arguments[1] = second;
        arguments[2] = third;
        arguments[3] = fourth;
        return true;
    }
}

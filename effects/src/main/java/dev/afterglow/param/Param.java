package dev.afterglow.param;

import dev.afterglow.io.Internal;
import dev.afterglow.io.UserError;
import java.util.function.Predicate;

/**
 * The declaration of one parameter; {@link Params} holds the values. The methods that return {@code P} belong to
 * the declaration and are not to be called later.
 *
 * @param <T> the type of its values
 * @param <P> the subclass, so that a declaration keeps its type through a chain of calls
 */
public abstract sealed class Param<T, P extends Param<T, P>>
        permits FloatParam, IntParam, BoolParam, ChoiceParam, TextParam {
    private final String id;
    private final String type;
    private final T initial;
    private Arrows arrows = Arrows.NONE;
    private boolean sticky;
    private Predicate<Params> shown = params -> true;

    Param(String id, String type, T initial) {
        this.id = id;
        this.type = type;
        this.initial = initial;
    }

    public P arrows(Arrows pair) {
        arrows = pair;
        return self();
    }

    /** Hides the control, and frees its arrow keys, while the parameter has no effect. */
    public P shownWhen(Predicate<Params> condition) {
        shown = condition;
        return self();
    }

    /** It describes the user's files, so choosing a preset leaves it alone. */
    @Internal
    public P sticky() {
        sticky = true;
        return self();
    }

    @Internal
    public boolean isSticky() {
        return sticky;
    }

    public String id() {
        return id;
    }

    public T initial() {
        return initial;
    }

    public Arrows arrows() {
        return arrows;
    }

    public boolean isShown(Params params) {
        return shown.test(params);
    }

    /** {@code float}, {@code int}, {@code bool}, {@code choice} or {@code text}. */
    public String type() {
        return type;
    }

    /** The values that it takes, for a reference. */
    public abstract String allowed();

    public String initialText() {
        return format(initial);
    }

    /** Throws a {@link UserError} that says what is allowed. */
    public abstract T parse(String text);

    /** The inverse of {@link #parse}. */
    public String format(T value) {
        return value.toString();
    }

    /** The value one press of an arrow key away; the direction is 1 or -1. */
    abstract T nudge(T value, int direction);

    @SuppressWarnings("unchecked") // each permitted subclass names itself as P
    private P self() {
        return (P) this;
    }
}

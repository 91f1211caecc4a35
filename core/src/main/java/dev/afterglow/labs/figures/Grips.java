package dev.afterglow.labs.figures;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The things in a figure that can be dragged or pressed. All that they do is set parameters, so the picture follows a
 * drag exactly as it follows a link, a key or a show.
 */
final class Grips {
    static final float HANDLE_RADIUS = 0.28f;

    /** The radius of the dashed ring that marks a handle. */
    static final float RING_RADIUS = 0.5f;

    /** How far from a handle a press still takes it. On a phone this makes a target 45 points across. */
    private static final float REACH = 1;

    /** How far from a track or a button a press still takes it. */
    private static final float AREA_REACH = 0.45f;

    private static final int RING_DASHES = 8;
    private static final float FIRST_DASH_DEGREES = -5;
    private static final float BUTTON_HEIGHT = 0.8f;
    private static final float BUTTON_PADDING = 0.25f;

    /**
     * A point that can be dragged.
     *
     * @param ring the colour of the dashed ring that marks it, or null for a slider's knob, which needs none
     */
    record Handle(Vector2 place, @Nullable Color ring, Consumer<Vector2> moveTo) {}

    /** A rectangle that is told where it is pressed, and where the pointer then moves. */
    private record PressArea(Rectangle bounds, Consumer<Vector2> pressAt) {}

    private final LabScreen screen;
    private final Drawing drawing;
    private final SheetLabels labels;
    private final List<Handle> handles = new ArrayList<>();
    private final List<PressArea> areas = new ArrayList<>();
    private final Vector2 dashStart = new Vector2();
    private final Vector2 dashEnd = new Vector2();
    private @Nullable Consumer<Vector2> dragged;

    Grips(LabScreen screen, Drawing drawing, SheetLabels labels) {
        this.screen = screen;
        this.drawing = drawing;
        this.labels = labels;
    }

    /** Forgets the layout. A drag that has begun goes on. */
    void clear() {
        handles.clear();
        areas.clear();
    }

    List<Handle> handles() {
        return handles;
    }

    /** Adds a disc whose place is two parameters. */
    void handle(FloatParam x, FloatParam y, Color color) {
        handle(new Vector2(screen.params().get(x), screen.params().get(y)), color, mover(x, y));
    }

    /** Returns what sets two parameters to a place on the sheet. */
    Consumer<Vector2> mover(FloatParam x, FloatParam y) {
        return to -> {
            setFinely(x, to.x);
            setFinely(y, to.y);
        };
    }

    /** Adds a disc that can be dragged. */
    void handle(Vector2 place, Color color, Consumer<Vector2> moveTo) {
        drawing.disc(place, HANDLE_RADIUS + Drawing.HAIRLINE, Ink.PAGE);
        drawing.disc(place, HANDLE_RADIUS, color);
        ring(place, color, moveTo);
    }

    /** Adds only a ring that can be dragged, for a place whose contents must stay in view. */
    void ring(Vector2 place, Color color, Consumer<Vector2> moveTo) {
        handles.add(new Handle(place, color, moveTo));
        labels.keepClear(place, RING_RADIUS);
    }

    /** Adds an area that takes the presses which miss every handle. */
    void area(Rectangle bounds, Consumer<Vector2> pressAt) {
        areas.add(new PressArea(bounds, pressAt));
    }

    /** Adds a slider whose track runs from one x to another, with a label above it. */
    void slider(FloatParam param, String label, float left, float right, float y) {
        float span = param.max() - param.min();
        float share = (screen.params().get(param) - param.min()) / span;
        slider(label, left, right, y, share, to -> set(param, param.snap(param.min() + to * span)));
    }

    void slider(IntParam param, String label, float left, float right, float y) {
        float span = param.max() - param.min();
        float share = (screen.params().get(param) - param.min()) / span;
        slider(label, left, right, y, share, to -> setNearest(param, param.min() + to * span));
    }

    /** Adds a button that starts at x and gives a parameter this value. Returns where the next one may start. */
    <T> float button(Param<T, ?> param, T value, String label, float x, float y) {
        boolean chosen = screen.params().get(param).equals(value);
        float width = labels.width(label, SheetLabels.SMALL) + 2 * BUTTON_PADDING;
        Rectangle bounds = new Rectangle(x, y - BUTTON_HEIGHT / 2, width, BUTTON_HEIGHT);
        drawing.rounded(bounds, 0.2f, chosen ? Ink.TEXT : Ink.PANEL);
        labels.left(label, x + BUTTON_PADDING, y, SheetLabels.SMALL, chosen ? Ink.PAGE : Ink.MUTED);
        labels.keepClear(bounds);
        area(bounds, anywhere -> set(param, value));
        return x + width + 0.15f;
    }

    <T> void set(Param<T, ?> param, T value) {
        screen.params().set(param, value);
        screen.hold(param);
    }

    /** Sets a number to the hundredth, which is finer than a key's step and still short in a link. */
    void setFinely(FloatParam param, float value) {
        set(param, MathUtils.clamp(Math.round(100 * value) / 100f, param.min(), param.max()));
    }

    void setNearest(IntParam param, float value) {
        set(param, MathUtils.clamp(Math.round(value), param.min(), param.max()));
    }

    /** Takes hold of the nearest thing within reach of a point, and returns whether there is one. */
    boolean press(Vector2 point) {
        dragged = null;
        float nearest = REACH;
        for (Handle handle : handles) {
            if (handle.place.dst(point) < nearest) {
                nearest = handle.place.dst(point);
                // The handle keeps its distance from the pointer, so that it neither jumps nor hides under a finger.
                Vector2 offset = handle.place.cpy().sub(point);
                dragged = to -> handle.moveTo.accept(to.cpy().add(offset));
            }
        }
        if (dragged == null) {
            pressNearestArea(point);
        }
        return dragged != null;
    }

    void drag(Vector2 point) {
        if (dragged != null) {
            dragged.accept(point);
        }
    }

    /** Adds the handles' rings to the drawing. Call it last, so that nothing covers them. */
    void addRings() {
        for (Handle handle : handles) {
            if (handle.ring != null) {
                addRing(handle.place, handle.ring);
            }
        }
    }

    /** Each dash has a dark edge, so that it shows on any ground. */
    private void addRing(Vector2 centre, Color color) {
        for (int i = 0; i < RING_DASHES; i++) {
            dashStart.set(RING_RADIUS, 0).rotateDeg(FIRST_DASH_DEGREES + 360f * i / RING_DASHES);
            dashEnd.set(dashStart).rotateDeg(150f / RING_DASHES).add(centre);
            dashStart.add(centre);
            drawing.line(dashStart, dashEnd, 0.14f, Ink.PAGE);
            drawing.line(dashStart, dashEnd, 0.07f, color);
        }
    }

    private void pressNearestArea(Vector2 point) {
        float nearest = AREA_REACH;
        for (PressArea area : areas) {
            float away = SheetLabels.nearestIn(area.bounds, point).dst(point);
            if (away < nearest) {
                nearest = away;
                dragged = area.pressAt;
            }
        }
        drag(point);
    }

    private void slider(String label, float left, float right, float y, float share, Consumer<Float> slideTo) {
        Vector2 knob = new Vector2(MathUtils.lerp(left, right, share), y);
        Consumer<Vector2> move = to -> slideTo.accept((to.x - left) / (right - left));
        labels.centred(label, (left + right) / 2, y + 0.75f, SheetLabels.NORMAL, Ink.TEXT);
        drawing.line(new Vector2(left, y), new Vector2(right, y), Drawing.BOLD, Ink.RULE);
        drawing.line(new Vector2(left, y), knob, Drawing.BOLD, Ink.MUTED);
        drawing.disc(knob, HANDLE_RADIUS, Ink.TEXT);
        handles.add(new Handle(knob, null, move));
        area(new Rectangle(left, y - HANDLE_RADIUS, right - left, 2 * HANDLE_RADIUS), move);
    }
}

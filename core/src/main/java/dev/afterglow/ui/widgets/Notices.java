package dev.afterglow.ui.widgets;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.Progress;
import dev.afterglow.lab.Semantics;
import dev.afterglow.lab.WidgetFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Messages and progress bars at the top of the window. They outlive any layout, so they are kept as data. */
@Internal
public final class Notices {
    /** The name of a widget near the top of the window that the notices stay below. */
    public static final String KEEP_CLEAR = "keep-clear";

    private static final float TOP = 56;
    private static final float SECONDS_SHOWN = 4;
    private static final float SECONDS_PER_CHARACTER = 0.05f;
    private static final int MOST_SHOWN = 4;

    /**
     * These messages outlast their screen. They say where the user's work went, that it could not be kept, or what to do on
     * the screens that follow.
     */
    private static final Set<String> LASTING = Set.of(
            "app.saved",
            "answers.exported",
            "show.changes-kept",
            "file.unwritable",
            "window.full",
            "window.preferences",
            "show.how-to-insert");

    /** Work that is going on. Its progress may be reported from any thread. */
    public static final class Activity implements Progress {
        private final Message label;
        private volatile float done;

        private Activity(Message label) {
            this.label = label;
        }

        @Override
        public void report(float fraction) {
            done = fraction;
        }

        public boolean isDone() {
            return done >= 1;
        }
    }

    private record Note(Message message, boolean bad, double until, long frame) {}

    private final UnaryOperator<Message> wording;
    private final List<Note> notes = new ArrayList<>();
    private final List<Activity> activities = new ArrayList<>();
    private @Nullable Message standing;
    private double now;
    private long frame;
    private boolean changed;

    /** @param wording puts each message as the platform's user should read it */
    public Notices(UnaryOperator<Message> wording) {
        this.wording = wording;
    }

    public void show(Message message, boolean bad) {
        // A notice replaces an earlier one of its kind, such as "Saved". Each different failure keeps its own card.
        notes.removeIf(
                note -> bad ? note.message.equals(message) : note.message.key().equals(message.key()));
        notes.add(new Note(
                message,
                bad,
                now + SECONDS_SHOWN + SECONDS_PER_CHARACTER * message.toString().length(),
                frame));
        if (notes.size() > MOST_SHOWN) {
            notes.remove(0);
        }
        changed = true;
    }

    public void withdraw(String key) {
        changed |= notes.removeIf(note -> note.message.key().equals(key));
    }

    /**
     * Returns the step that takes away the notices of the present screen. It spares any that have not been on show yet,
     * because those say why the screen is being left, or are about the next one.
     */
    public Runnable leaving() {
        List<Note> outgoing = notes.stream()
                .filter(note -> note.frame < frame && !LASTING.contains(note.message.key()))
                .toList();
        return () -> changed |= notes.removeAll(outgoing);
    }

    /** Shows an error for as long as its cause lasts. Null takes it away. */
    public void stand(@Nullable Message error) {
        changed |= !Objects.equals(error, standing);
        standing = error;
    }

    public Activity begin(Message label) {
        Activity activity = new Activity(label);
        activities.add(activity);
        changed = true;
        return activity;
    }

    public void end(Activity activity) {
        changed |= activities.remove(activity);
    }

    public void advance(float seconds) {
        frame++;
        now += Math.min(seconds, 0.25f);
        changed |= notes.removeIf(note -> note.until < now);
    }

    public Actor build(WidgetFactory widgets) {
        Table layer = Semantics.announced(widgets.layer().top().padTop(TOP));
        layer.setTouchable(Touchable.disabled);
        changed = true;
        return WidgetFactory.everyFrame(layer, () -> {
            if (changed) {
                changed = false;
                fill(layer, widgets);
            }
            if (layer.hasChildren()) {
                keepClear(layer);
            }
        });
    }

    private static void keepClear(Table layer) {
        Actor kept = layer.getStage().getRoot().findActor(KEEP_CLEAR);
        float top = TOP;
        if (kept != null && kept.getWidth() > 0) {
            top = layer.getHeight() - kept.localToStageCoordinates(new Vector2()).y + 8;
        }
        if (top != layer.getPadTop()) {
            layer.padTop(top).invalidate();
        }
    }

    private void fill(Table layer, WidgetFactory widgets) {
        layer.clearChildren();
        if (standing != null) {
            card(layer, widgets, standing, true);
        }
        for (Activity activity : activities) {
            card(layer, widgets, activity.label, false)
                    .add(widgets.progress(() -> activity.done))
                    .growX()
                    .padTop(8);
        }
        notes.forEach(note -> card(layer, widgets, note.message, note.bad));
    }

    private Table card(Table layer, WidgetFactory widgets, Message message, boolean bad) {
        Table card = widgets.panel("sheet").pad(12, 16, 12, 16);
        Label text = widgets.label(wording.apply(message).in(widgets.language()), "default");
        text.setColor(bad ? Theme.WARNING : Color.WHITE);
        float width = MathUtils.clamp(text.getPrefWidth() + 2, 200, Math.min(520, widgets.width() - 56));
        text.setWrap(true);
        card.add(text).width(width).row();
        layer.add(card).padBottom(8).row();
        return card;
    }
}

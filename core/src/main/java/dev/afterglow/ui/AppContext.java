package dev.afterglow.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.WidgetFactory;
import dev.afterglow.render.Gpu;
import dev.afterglow.ui.widgets.Notices;
import dev.afterglow.ui.widgets.WidgetLayer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What views may ask of the application. */
@Internal
public interface AppContext {
    Gpu gpu();

    Desktop desktop();

    Catalogue catalogue();

    UserPreferences preferences();

    Notices notices();

    ShaderEdits edits();

    Host host();

    WidgetLayer widgetLayer();

    Navigator navigator();

    boolean hasDialog();

    void screenshot();

    /** Adds this view to the user's show. */
    void addStep(LabScreen lab);

    /** Whether the view stands without its widgets. */
    boolean hidesWidgets();

    /** Whether files are being loaded or saved. */
    boolean isBusy();

    /** A show that does not loop has ended, or every step has failed. */
    void showEnded(int failures, int steps);

    /** Puts something over the view until Esc; null closes it. */
    void dialog(@Nullable Function<WidgetFactory, Actor> dialog);

    /** Makes all widgets anew before the next frame. */
    void relayout();

    /** Shows and logs a failure, and carries on. Under --gl-debug a GL error ends the program instead. */
    void report(Throwable failure);

    /** Returns false, having reported why, if the work fails. */
    default boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            report(e);
            return false;
        }
    }

    default Language language() {
        return preferences().get(UserPreferences.LANGUAGE);
    }

    default boolean isOnPage() {
        return desktop().page() != null;
    }

    /** Tells a page's screen readers what a view shows now. */
    default void describe(View view) {
        Page page = desktop().page();
        if (page != null) {
            page.describe(view.description(language()), language());
        }
    }

    default void switchLanguage() {
        preferences().set(UserPreferences.LANGUAGE, language().next());
        relayout();
    }
}

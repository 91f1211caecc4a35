package dev.afterglow.ui;

import com.badlogic.gdx.Game;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.render.Gpu;
import dev.afterglow.ui.shell.AppScreen;
import dev.afterglow.ui.shell.Hud;
import dev.afterglow.ui.shell.Reporter;
import dev.afterglow.ui.widgets.Notices;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Owns the screen that is on show. It alone replaces that screen and disposes it, and it fades from each one to the next. */
final class ScreenSwitcher {
    private final Game game;
    private final Hud hud;
    private final Reporter reporter;
    private final Notices notices;
    private final Fade fade;
    private @Nullable AppScreen current;
    private @Nullable Supplier<AppScreen> next;
    private Runnable withdrawOldNotices = () -> {};

    ScreenSwitcher(Game game, Gpu gpu, LastPicture lastPicture, Hud hud, Reporter reporter, Notices notices) {
        this.game = game;
        this.hud = hud;
        this.reporter = reporter;
        this.notices = notices;
        fade = new Fade(gpu, lastPicture);
    }

    /** Returns the screen that is on show. There is one from the first {@link #switchNow} on. */
    AppScreen current() {
        return Objects.requireNonNull(current, "No screen has been shown yet");
    }

    /** Asks for another screen, which is made at the end of the frame. A later request replaces this one. */
    void request(Supplier<AppScreen> opening) {
        if (next == null) {
            withdrawOldNotices = notices.leaving();
        }
        next = opening;
    }

    void cancel() {
        next = null;
    }

    boolean isSwitching() {
        return next != null;
    }

    /** Keeps the window's picture, for the next screen to fade in from. */
    void beginFade() {
        reporter.attempt(fade::begin);
    }

    boolean isFading() {
        return !fade.isOver();
    }

    void drawFade(float delta) {
        fade.draw(delta);
    }

    /** Makes the screen that was asked for, if any. If that fails, the present one stays, so a wrong file does not end a talk. */
    void switchNow() {
        Supplier<AppScreen> opening = next;
        next = null;
        if (opening != null) {
            // The next screen is made while this one is still there, and a phone has no memory for both.
            LabScreen lab = current == null ? null : current.lab();
            if (lab != null) {
                lab.freeTargets();
            }
            String left = current == null ? "" : current.place();
            // The notices stay if the place does, as when an exercise is opened again after its teacher has saved it.
            if (reporter.attempt(() -> replaceWith(opening.get()))
                    && !current().place().equals(left)) {
                withdrawOldNotices.run();
            }
        }
    }

    /** Disposes the screen without any further work, because the GL context has been lost. */
    void abandon() {
        current().dispose();
    }

    private void replaceWith(AppScreen opened) {
        AppScreen old = current;
        hud.focus().clear();
        hud.clear();
        hud.closeDialog();
        if (opened != old) {
            current = opened;
            game.setScreen(opened);
            if (old != null) {
                old.dispose();
            }
        }
    }
}

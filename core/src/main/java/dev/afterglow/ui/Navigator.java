package dev.afterglow.ui;

import com.badlogic.gdx.Gdx;
import dev.afterglow.exercise.Exercise;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.show.Link;
import dev.afterglow.ui.exercise.ExerciseScreens;
import dev.afterglow.ui.lab.LabScreens;
import dev.afterglow.ui.platform.Platform;
import dev.afterglow.ui.shell.AppScreen;
import dev.afterglow.ui.shell.Hud;
import dev.afterglow.ui.shell.Navigation;
import dev.afterglow.ui.shell.Reporter;
import dev.afterglow.ui.shell.UserPreferences;
import dev.afterglow.ui.show.ShowScreens;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides which screen a key, a button, a link or a dropped file leads to. */
@Internal
public final class Navigator implements Navigation {
    /** The factories for each kind of screen. */
    record Screens(
            Function<Navigation, AppScreen> menu, LabScreens labs, ShowScreens shows, ExerciseScreens exercises) {}

    private final ScreenSwitcher switcher;
    private final Screens screens;
    private final Catalogue catalogue;
    private final Platform platform;
    private final Hud hud;
    private final Reporter reporter;
    private final UserPreferences preferences;
    private final Launch.@Nullable Demo demo;
    private Link followed = Link.MENU;
    private boolean pinned;

    /** The lab that was asked for last. It counts only while the switch to it is still to come. */
    private @Nullable Lab nextLab;

    /** The link to a lab that was being opened when the context was lost. */
    private @Nullable Link interrupted;

    Navigator(
            ScreenSwitcher switcher,
            Screens screens,
            Catalogue catalogue,
            Platform platform,
            Hud hud,
            Reporter reporter,
            UserPreferences preferences,
            Launch.@Nullable Demo demo) {
        this.switcher = switcher;
        this.screens = screens;
        this.catalogue = catalogue;
        this.platform = platform;
        this.hud = hud;
        this.reporter = reporter;
        this.preferences = preferences;
        this.demo = demo;
    }

    /** Opens the screen that the part of an address after the # names, and says what it had to leave out. */
    public void open(String fragment) {
        open(Link.parse(fragment, catalogue, reporter::warn));
    }

    public void open(Link link) {
        followed = link;
        preferences.override(UserPreferences.QUALITY, link.quality());
        preferences.override(UserPreferences.LANGUAGE, link.language());
        hud.setMode(link.bare() ? Hud.Mode.BARE : Hud.Mode.FULL);
        pinned = false;
        openMenu();
        if (link.setup() != null) {
            openLab(link);
        } else if (link.read()) {
            reporter.attempt(() -> readShow(screens.shows().find(link.show()), link.step() - 1));
        } else if (!link.show().isEmpty()) {
            reporter.attempt(() -> startShow(screens.shows().find(link.show()), link.step() - 1));
        } else if (!link.exercise().isEmpty()) {
            reporter.attempt(() -> openExercise(screens.exercises().find(link.exercise())));
        }
        pinned = platform.isEmbedded() && !link.place().equals(Link.MENU.place());
    }

    /**
     * Opens the show that a site was published with, for an address that names no screen. On a phone, a show that has a text
     * for readers opens as an article.
     */
    public void openPublished(String fragment, String show) {
        open(fragment + "&show=" + show.replace("%", "%25").replace("&", "%26"));
        if (platform.isPhone() && !platform.isEmbedded() && !fragment.matches("(.*&)?read=.*")) {
            reporter.attempt(() -> {
                if (screens.shows().hasText(show)) {
                    readShow(screens.shows().find(show), followed.step() - 1);
                }
            });
        }
    }

    /** Goes on where another application has stopped, as after a lost context. */
    public void takeOver(Link link, boolean wasPinned) {
        open(link);
        pinned = wasPinned;
    }

    /** Returns the link to the screen as it is now. It names the quality and the language only if the last link did. */
    public Link link() {
        return inFollowedStyle(switcher.current().link());
    }

    private Link inFollowedStyle(Link link) {
        QualityChoice quality = followed.quality() == null ? null : preferences.get(UserPreferences.QUALITY);
        Language language = followed.language() == null ? null : hud.language();
        return link.with(quality, language, hud.mode() == Hud.Mode.BARE);
    }

    /** Returns the link at which to go on after a lost context. */
    public Link linkToRestore() {
        return interrupted != null ? inFollowedStyle(interrupted) : link();
    }

    /** Returns the link's {@link Link#place}, cheaply enough for every frame. */
    public String place() {
        return switcher.current().place();
    }

    /** Returns the user's own show file, if there is one. */
    public @Nullable Path showFile() {
        return screens.shows().file();
    }

    @Override
    public void openMenu() {
        if (isInMenu()) {
            switcher.cancel();
        } else {
            go(null, () -> screens.menu().apply(this));
        }
    }

    @Override
    public void openLab(Setup setup) {
        openLab(Link.of(setup, 0, false, null));
    }

    @Override
    public void openLab(Link link) {
        go(Objects.requireNonNull(link.setup()).lab(), () -> {
            try {
                return screens.labs().open(link, switcher.current(), this);
            } finally {
                interrupted = platform.isContextLost() ? link : null;
            }
        });
    }

    @Override
    public void resumeExercises() {
        openExercise(screens.exercises().firstOpen());
    }

    @Override
    public void openExercise(Exercise exercise) {
        go(null, () -> screens.exercises().open(exercise, this));
    }

    @Override
    public void resumeShow() {
        if (screens.shows().isOnStage()) {
            switcher.cancel();
        } else {
            go(null, () -> screens.shows().resume(this));
        }
    }

    @Override
    public void startShow(Path show, int step) {
        go(null, () -> screens.shows().open(show, step, this));
    }

    @Override
    public void readShow(Path show, int step) {
        go(null, () -> screens.shows().read(show, step, this));
    }

    @Override
    public void showEnded(int failures, int steps) {
        if (demo != null && failures == steps) {
            reporter.exit(UserError.of("show.steps-failed", failures, steps));
        } else if (demo != null && demo.once()) {
            reporter.exit(null);
        } else if (failures > 0) {
            reporter.warn(Message.of("show.steps-failed", failures, steps));
        }
        abandonScreen();
    }

    /** The current screen gets the files if it takes them, and otherwise the first lab that does. */
    @Override
    public void drop(List<Path> files) {
        DroppedFiles dropped = new DroppedFiles(files);
        Optional<Path> show = dropped.show();
        boolean inExercise = !switcher.current().link().exercise().isEmpty();
        if (show.isPresent()) {
            startShow(show.get(), -1);
        } else if (screens.exercises().areAnswers(files, inExercise)) {
            screens.exercises().restore(files, inExercise ? first -> {} : this::openExercise);
        } else if (!switcher.current().open(dropped.kind(), dropped.chosen())) {
            catalogue
                    .firstTaking(dropped.kind())
                    .ifPresent(lab -> openForDrop(Setup.of(lab).with(dropped.kind(), dropped.chosen())));
        }
    }

    /** A picture without widgets stays one in the other lab, at the same time, and paused if it was. */
    private void openForDrop(Setup setup) {
        Link now = link();
        if (now.bare()) {
            openLab(inFollowedStyle(Link.of(setup, now.time(), now.paused(), null)));
        } else {
            openLab(setup);
        }
    }

    @Override
    public boolean isPinned() {
        // A link that could not be opened has left the menu, which must go on working.
        return pinned && !isInMenu();
    }

    @Override
    public boolean hasLinks() {
        return platform.address() != null;
    }

    @Override
    public void copyLink() {
        Link link = link();
        Gdx.app.getClipboard().setContents(platform.address() + "#" + link);
        boolean hasFiles = link.setup() != null && !link.setup().files().isEmpty();
        reporter.inform(Message.of(hasFiles ? "window.link-without-files" : "window.link-copied"));
    }

    /** Shows the menu at once, so that there is a screen to stay on if the first one that is asked for fails. */
    void begin() {
        switcher.request(() -> screens.menu().apply(this));
        switcher.switchNow();
    }

    /** Goes back to the menu. Where there is no way further back, an embedding page gets the input again. */
    void leave() {
        if (isPinned() || isInMenu()) {
            platform.releaseInput();
        }
        openMenu();
    }

    /** Leaves a screen that cannot go on, even a pinned one. */
    void abandonScreen() {
        if (platform.isContextLost()) {
            // The screen is not to blame, and it comes back with the context.
            return;
        }
        pinned = false;
        hud.closeDialog();
        openMenu();
    }

    /** Opens the lab with this number, counted from 1, if there is one. */
    void openLab(int number) {
        if (number >= 1 && number <= catalogue.menu().size()) {
            openLab(Setup.of(catalogue.menu().get(number - 1)));
        }
    }

    /**
     * Opens the lab that is so many places after the current one. From the menu, forward leads to the first lab and
     * back to the last. Every key press counts, even if several arrive within one frame.
     */
    void stepLab(int places) {
        LabScreen open = switcher.current().lab();
        if (switcher.isSwitching() && nextLab != null) {
            openLab(Setup.of(catalogue.after(nextLab, places)));
        } else if (open != null) {
            openLab(Setup.of(catalogue.after(open.lab(), places)));
        } else {
            openLab(Setup.of(catalogue.after(catalogue.menu().get(0), Math.min(places, 0))));
        }
    }

    private boolean isInMenu() {
        return place().equals(Link.MENU.place());
    }

    private void go(@Nullable Lab lab, Supplier<AppScreen> opening) {
        if (isPinned()) {
            return;
        }
        pinned = false;
        // Hidden widgets stay hidden from one lab to the next, and nowhere else.
        if (lab == null && hud.mode() == Hud.Mode.HIDDEN) {
            hud.setMode(Hud.Mode.FULL);
        }
        nextLab = lab;
        switcher.request(opening);
    }
}

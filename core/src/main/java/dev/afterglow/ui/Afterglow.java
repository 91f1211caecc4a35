package dev.afterglow.ui;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.graphics.Cursor;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Sequence;
import dev.afterglow.lab.Setup;
import dev.afterglow.lab.WidgetFactory;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Surface;
import dev.afterglow.ui.exercise.ExerciseScreens;
import dev.afterglow.ui.lab.LabScreens;
import dev.afterglow.ui.menu.MenuScreen;
import dev.afterglow.ui.platform.Platform;
import dev.afterglow.ui.shell.AppScreen;
import dev.afterglow.ui.shell.GuardedInput;
import dev.afterglow.ui.shell.Hud;
import dev.afterglow.ui.shell.Navigation;
import dev.afterglow.ui.shell.Pointer;
import dev.afterglow.ui.shell.Reporter;
import dev.afterglow.ui.shell.Screenshots;
import dev.afterglow.ui.shell.UserPreferences;
import dev.afterglow.ui.shell.WindowHost;
import dev.afterglow.ui.shell.WindowMode;
import dev.afterglow.ui.show.ShowOptions;
import dev.afterglow.ui.show.ShowScreens;
import dev.afterglow.ui.widgets.Notices;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetOutline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The application. It is a libGDX {@link Game} whose screens are the menu, a lab, a show and an exercise. This class puts
 * the parts together and runs the frame: the screen, its widgets over it, and a fade from the screen before.
 */
public final class Afterglow extends Game {
    private final Catalogue catalogue;
    private final Platform platform;
    private final Launch launch;
    private final Gpu gpu;
    private final UserPreferences preferences;
    private final Reporter reporter;
    private final Hud hud;
    private final WindowHost host;
    private final WindowMode mode;
    private final Screenshots screenshots;
    private final ShowScreens shows;
    private final ExerciseScreens exercises;
    private final ScreenSwitcher switcher;
    private final Navigator navigator;
    private final Keyboard keyboard;
    private final InputMultiplexer input;
    private final HeldInput heldInput;
    private final Preparer preparer;
    private final Rest rest = new Rest();
    private String title = "";
    private boolean started;

    /** The GL context must exist already, so a backend calls this from its listener's {@code create}. */
    public Afterglow(Catalogue catalogue, Platform platform, Launch launch) {
        this.catalogue = catalogue;
        this.platform = platform;
        this.launch = launch;
        gpu = platform.newGpu();

        Notices notices = new Notices(platform::reword);
        List<Message> problems = new ArrayList<>();
        preferences = new UserPreferences(platform.preferencesFile(), problem -> {
            problems.add(problem);
            notices.show(problem, true);
        });
        preferences.override(UserPreferences.LANGUAGE, launch.language());
        preferences.override(UserPreferences.QUALITY, launch.quality());
        hud = new Hud(gpu, platform, preferences, notices);
        reporter = new Reporter(platform, notices, hud::language);
        // Only now is the language known in which to log them.
        problems.forEach(reporter::log);

        host = new WindowHost(gpu, platform, notices, reporter, hud);
        mode = new WindowMode(platform, launch.monitor());
        screenshots = new Screenshots(host, platform);
        shows = new ShowScreens(showOptions(launch), gpu, catalogue, platform, hud, reporter, preferences, mode);
        exercises = new ExerciseScreens(gpu, catalogue, platform, host, hud, reporter, preferences);
        Navigator.Screens screens = new Navigator.Screens(
                this::newMenu,
                new LabScreens(gpu, platform, hud, reporter, host, preferences, screenshots, shows::addStep),
                shows,
                exercises);
        LastPicture lastPicture = new LastPicture(gpu);
        switcher = new ScreenSwitcher(this, gpu, lastPicture, hud, reporter, notices);
        navigator = new Navigator(switcher, screens, catalogue, platform, hud, reporter, preferences, launch.demo());
        keyboard = new Keyboard(switcher, navigator, platform, hud, mode, screenshots);
        input = new GuardedInput(reporter::attempt, keyboard);
        heldInput = new HeldInput(input, () -> screen().defersInput(), rest::wake);
        preparer = new Preparer(gpu, lastPicture, platform.busyIndicator());
    }

    @Override
    public void create() {
        Gdx.input.setInputProcessor(heldInput);
        mode.setFullscreen(launch.fullscreen());
        navigator.begin();
        Launch.Demo demo = launch.demo();
        if (demo != null) {
            if (demo.presenter()) {
                reporter.attempt(() -> shows.openConsole(launch.monitor() == 0));
            }
            navigator.resumeShow();
        } else if (launch.lab() != null) {
            navigator.openLab(launch.lab());
        }
        switchScreens();
        shows.offerToResume(navigator);
    }

    /** This is also called with 0 by 0, while the window is minimised. */
    @Override
    public void resize(int width, int height) {
        rest.wake();
        if (isVisible()) {
            hud.resize();
            super.resize(width, height);
        }
    }

    @Override
    public void render() {
        render(Gdx.graphics.getDeltaTime());
    }

    /** Draws a frame that comes so many seconds after the last frame, or after the last call of {@link #idle}. */
    @Internal
    public void render(float delta) {
        long start = System.nanoTime();
        mode.update(delta);
        if (!preparer.isWorking()) {
            update(delta);
        }
        if (!isVisible()) {
            return;
        }
        if (preparer.isWorking()) {
            preparer.draw(delta);
        } else if (started) {
            playFrame(rest.secondsToPlay(delta));
            if (!Preparer.hasTimeLeft(start)) {
                // After a slow frame the window's events come first, and any preparation starts in the next one.
                return;
            }
        } else {
            // A screen is never drawn before it has been prepared, and the first one has no picture to fade from.
            started = true;
            Theme.drawBackdrop(gpu);
            beginPreparing();
        }
        preparer.advance();
    }

    /** Whether the next frame would look like the last, so that the backend may call {@link #idle} in its place. */
    @Internal
    public boolean isResting() {
        return rest.isResting();
    }

    /**
     * Does all that a frame does except drawing, while the application {@linkplain #isResting rests}. The rest ends if that
     * changes anything in the window.
     */
    @Internal
    public void idle(float delta) {
        mode.idle(delta);
        update(delta);
        float seconds = rest.secondsToPlay(delta);
        attemptOnScreen(() -> {
            keyboard.repeat(seconds);
            screen().idle(seconds);
            hud.idle(seconds);
            observe(seconds);
        });
    }

    /** Lets so many seconds pass, and draws a frame unless it would look like the last. Returns whether it did. */
    @Internal
    public boolean renderIfChanged(float delta) {
        if (!isResting()) {
            render(delta);
            return true;
        }
        idle(delta);
        boolean changed = !isResting();
        if (changed) {
            render(0);
        }
        return changed;
    }

    /** Ends a rest, because the backend has met something that may have changed the window. */
    @Internal
    public void wake() {
        rest.wake();
    }

    @Override
    public void dispose() {
        // A picture that is being saved is finished first.
        host.finishSaving();
        shows.close();
        platform.keepAwake(false);
        gpu.dispose();
    }

    /** Opens files that were dropped on the window. A failure is shown there. */
    public void drop(String[] names) {
        reporter.attempt(() -> drop(Stream.of(names).map(Path::of).toList()));
    }

    /** Opens pictures, models, a shader or a show on whichever screen suits them. */
    public void drop(List<Path> files) {
        rest.wake();
        if (heldInput.isHeld()) {
            heldInput.add(() -> reporter.attempt(() -> navigator.drop(files)));
        } else {
            navigator.drop(files);
        }
    }

    /** Carries out what the user has done to an element of the accessibility tree. It takes its turn among the keys. */
    @Internal
    public void operate(String command) {
        heldInput.deliver(() -> reporter.attempt(() -> hud.accessibility().operate(command)));
    }

    /** Whether a file is being loaded or saved. */
    public boolean isBusy() {
        return host.isBusy();
    }

    /** Returns the failure that the program ends with, or null if all went well. */
    public @Nullable UserError outcome() {
        return reporter.outcome();
    }

    public Gpu gpu() {
        return gpu;
    }

    public Platform platform() {
        return platform;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Host host() {
        return host;
    }

    /** Returns the lab that is on show, by itself or as the step of a show, or null if there is none. */
    public @Nullable LabScreen lab() {
        return screen().lab();
    }

    public void openMenu() {
        navigator.openMenu();
    }

    public void openLab(Setup setup) {
        navigator.openLab(setup);
    }

    /** Plays the show that was played last, or else the tour. */
    public void startShow() {
        navigator.resumeShow();
    }

    /** Asks for all widgets to be rebuilt before the next frame. */
    public void relayout() {
        hud.relayout();
    }

    /** Shows and logs a failure, and carries on. A backend calls this for failures in its own events. */
    public void report(Throwable failure) {
        reporter.report(failure);
    }

    /** Returns the navigator, which opens links and knows the link of the current screen. */
    @Internal
    public Navigator navigator() {
        return navigator;
    }

    /** Whether the screen that was asked for has been drawn. */
    @Internal
    public boolean isReady() {
        // Input is held from the start of a preparation until the frame that shows its result.
        return !heldInput.isHeld() && !switcher.isSwitching() && !hud.isStale() && screen().isReady();
    }

    /** Whether a screen is in the middle of its preparation, so that the next frame will show the last picture again. */
    @Internal
    public boolean isPreparing() {
        return preparer.isWorking();
    }

    /** Whether no file is loading, and the screen's picture is final. */
    @Internal
    public boolean isSettled() {
        return !isBusy() && screen().isSettled();
    }

    /** Whether the screen before this one still shows through. */
    @Internal
    public boolean isFading() {
        return switcher.isFading();
    }

    /**
     * Describes the window for scripts and tests, as JSON: the screen's {@code link}, whether it is {@code ready}, and its
     * {@code widgets}.
     */
    @Internal
    public String outline() {
        return WidgetOutline.describe(navigator.link().toString(), isReady() && isSettled(), hud.stage());
    }

    /** Draws the glyphs again, because a font has arrived that was missing. */
    @Internal
    public void fontsChanged() {
        hud.fontsChanged();
    }

    /** Lets go of everything once the context is lost, without finishing any work. */
    @Internal
    public void abandon() {
        switcher.abandon();
        platform.keepAwake(false);
        Gdx.graphics.setSystemCursor(Cursor.SystemCursor.Arrow);
        gpu.dispose();
    }

    AppScreen screen() {
        return switcher.current();
    }

    Hud hud() {
        return hud;
    }

    UserPreferences preferences() {
        return preferences;
    }

    /** Lets in what may change the screen. All of it waits while the screen is being prepared. */
    private void update(float delta) {
        heldInput.release();
        reporter.attempt(() -> shows.update(delta));
        if (!switcher.isSwitching()) {
            reporter.attempt(() -> exercises.update(delta, screen(), navigator));
        }
        if (host.update()) {
            rest.wake();
            screen().contentChanged();
        }
    }

    private void playFrame(float delta) {
        attemptOnScreen(() -> drawFrame(delta));
        reporter.attempt(() -> screenshots.takeIfWanted(screen()));
        if (switcher.isSwitching()
                && hud.mode() != Hud.Mode.BARE
                && !hud.reducedMotion().isOn()) {
            switcher.beginFade();
        }
        if (switcher.isSwitching() || screen().needsPreparing()) {
            preparer.keepPicture();
            beginPreparing();
        }
    }

    private void drawFrame(float delta) {
        keyboard.repeat(delta);
        screen().render(delta);
        hud.draw(screen(), delta);
        routeInput();
        switcher.drawFade(delta);
        showTitle();
        observe(delta);
    }

    /** A screen that fails is left for the menu. */
    private void attemptOnScreen(Runnable work) {
        if (!reporter.attempt(work)) {
            rest.wake();
            navigator.abandonScreen();
        }
    }

    private void observe(float delta) {
        boolean working = host.isBusy() || switcher.isSwitching() || switcher.isFading() || screen().needsPreparing();
        rest.observe(working ? null : screen().pictureState(), hud::hasChanged, delta);
    }

    private void beginPreparing() {
        rest.wake();
        heldInput.hold();
        preparer.begin(new Sequence()
                .then(this::switchScreens)
                .thenAll(() -> screen().needsPreparing() ? screen().preparation() : new Sequence())
                .thenAll(() -> hud.isStale() ? hud.warmingUp(screen()) : new Sequence())
                .onFailure(failure -> {
                    reporter.report(failure);
                    navigator.abandonScreen();
                }));
    }

    private void switchScreens() {
        switcher.switchNow();
        routeInput();
        showTitle();
        gpu.passRunner().restoreDefaults();
    }

    /** The keyboard gets each event first, then the widgets, and last the screen's picture. */
    private void routeInput() {
        Pointer pointer = screen().pointer();
        if (pointer == null) {
            input.setProcessors(keyboard, hud.stage());
        } else {
            input.setProcessors(keyboard, hud.stage(), pointer);
        }
    }

    private void showTitle() {
        String words = screen().title(hud.language());
        String wanted = words.isEmpty() ? "Afterglow" : "Afterglow — " + words;
        if (!wanted.equals(title)) {
            title = wanted;
            Gdx.graphics.setTitle(wanted);
        }
    }

    private AppScreen newMenu(Navigation navigation) {
        return new MenuScreen(
                gpu, catalogue.menu(), platform, hud, reporter, navigation, () -> shows.listLectures(navigation));
    }

    private static ShowOptions showOptions(Launch launch) {
        Launch.Demo demo = launch.demo();
        if (demo == null) {
            return new ShowOptions(launch.showFile(), null, false, false);
        }
        return new ShowOptions(launch.showFile(), demo.show(), demo.windowed(), demo.once());
    }

    private static boolean isVisible() {
        return Surface.WINDOW.width() > 0 && Surface.WINDOW.height() > 0;
    }

    /** @deprecated Use {@link #Afterglow(Catalogue, Platform, Launch)}. */
    @Deprecated
    public Afterglow(Catalogue catalogue, Desktop desktop, Launch launch) {
        this(catalogue, (Platform) desktop, launch);
    }

    /** @deprecated Use {@link #platform}. This works for an application that was made with a {@link Desktop}. */
    @Deprecated
    public Desktop desktop() {
        return (Desktop) platform;
    }

    /**
     * Leaves a show that has ended with this many of its steps failed.
     *
     * @deprecated A show's screen now does this by itself. To leave a show, call {@link #openMenu}.
     */
    @Deprecated
    public void showEnded(int failures, int steps) {
        navigator.showEnded(failures, steps);
    }

    /**
     * Puts a dialog over the screen until Esc is pressed. Null closes it.
     *
     * @deprecated The screens now open their dialogs themselves, so this is kept only for older programs.
     */
    @Deprecated
    public void dialog(@Nullable Function<WidgetFactory, Actor> dialog) {
        if (dialog == null) {
            hud.closeDialog();
        } else {
            hud.openDialog(dialog);
        }
    }
}

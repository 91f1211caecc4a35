package dev.afterglow.ui;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import dev.afterglow.io.Checkpoint;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.lab.WidgetFactory;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Surface;
import dev.afterglow.ui.show.ShowLauncher;
import dev.afterglow.ui.widgets.Notices;
import dev.afterglow.ui.widgets.WidgetLayer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application: one view at a time, its widgets over it, and a fade from each view to the next. */
public final class Afterglow extends Game implements AppContext {

    private final Catalogue catalogue;
    private final Desktop desktop;
    private final Launch launch;
    private final Gpu gpu;
    private final Notices notices = new Notices();
    private final UserPreferences preferences;
    private final WindowHost host;
    private final WidgetLayer widgetLayer;
    private final WindowMode mode;
    private final ShowLauncher shows;
    private final Navigator navigator;
    private final Fade fade;
    private final ShaderEdits edits;
    private final Keyboard keyboard;
    private final InputMultiplexer input = new GuardedInput(this);
    private final ShaderWatch shaderWatch = new ShaderWatch();

    private @Nullable Function<WidgetFactory, Actor> dialog;
    private @Nullable UserError outcome;
    private String title = "";
    private boolean stale = true;
    private boolean widgetsHidden;
    private boolean screenshotWanted;
    private boolean drawn;

    /** Needs the GL context, so a backend makes it in its listener's create. */
    public Afterglow(Catalogue catalogue, Desktop desktop, Launch launch) {
        this.catalogue = catalogue;
        this.desktop = desktop;
        this.launch = launch;
        gpu = desktop.newGpu();
        List<Message> early = new ArrayList<>();
        preferences = new UserPreferences(desktop.preferencesFile(), problem -> {
            early.add(problem);
            notices.show(problem, true);
        });
        preferences.override(UserPreferences.LANGUAGE, launch.language());
        preferences.override(UserPreferences.QUALITY, launch.quality());
        early.forEach(problem -> desktop.log(problem.in(preferences.get(UserPreferences.LANGUAGE))));
        widgetLayer = new WidgetLayer(
                gpu,
                Surface.WINDOW,
                desktop.glyphs(),
                desktop.page() != null,
                Gdx.input.isPeripheralAvailable(Input.Peripheral.MultitouchScreen));
        edits = new ShaderEdits(desktop, notices);
        fade = new Fade(gpu);
        mode = new WindowMode(desktop, launch.monitor());
        host = new WindowHost(this);
        shows = new ShowLauncher(this, launch, mode, this::press);
        keyboard = new Keyboard(this);
        navigator = new Navigator(this, shows);
    }

    @Override
    public void create() {
        Gdx.input.setInputProcessor(input);
        mode.setFullscreen(launch.fullscreen());
        Setup lab = launch.lab();
        if (launch.demo() != null) {
            startShow();
        } else if (lab != null) {
            openLab(lab);
        }
        setScreen(view().screen());
        switchView();
        shows.offerToResume();
    }

    /** Also called with 0 by 0, while the window is minimised. */
    @Override
    public void resize(int width, int height) {
        if (isVisible()) {
            stale |= widgetLayer.fit(Surface.WINDOW, Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
            view().resized();
        }
    }

    @Override
    public void render() {
        float delta = Gdx.graphics.getDeltaTime();
        mode.update(delta);
        attempt(() -> shows.update(delta));
        if (host.update()) {
            view().contentChanged();
        }
        if (!isVisible()) {
            return;
        }
        if (!drawn) {
            switchView();
            drawn = true;
        }
        if (!attempt(() -> drawFrame(delta))) {
            dialog(null);
            openMenu();
        }
        if (screenshotWanted && !view().needsPreparing()) {
            screenshotWanted = false;
            attempt(() -> Screenshots.take(host, desktop.now(), view().lab()));
        }
        if (navigator.isLeaving() && !navigator.bare) {
            attempt(fade::begin);
        }
        if (navigator.isLeaving() || view().needsPreparing()) {
            desktop.busy(this::prepareView);
        }
    }

    /** For files dropped on the window. */
    public void drop(String[] names) {
        attempt(() -> drop(Stream.of(names).map(Path::of).toList()));
    }

    @Override
    public boolean isBusy() {
        return host.isBusy();
    }

    public void drop(List<Path> files) {
        navigator.drop(files);
    }

    /** Why the program ends in failure, if it does. */
    public @Nullable UserError outcome() {
        return outcome;
    }

    @Override
    public void dispose() {
        // A picture that is being saved is finished first.
        host.finishSaving();
        shows.dispose();
        desktop.keepAwake(false);
        gpu.dispose();
    }

    @Override
    public Gpu gpu() {
        return gpu;
    }

    @Override
    public Desktop desktop() {
        return desktop;
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public UserPreferences preferences() {
        return preferences;
    }

    @Override
    public Notices notices() {
        return notices;
    }

    @Override
    public ShaderEdits edits() {
        return edits;
    }

    @Override
    public Host host() {
        return host;
    }

    @Override
    public WidgetLayer widgetLayer() {
        return widgetLayer;
    }

    @Override
    public Navigator navigator() {
        return navigator;
    }

    public void openMenu() {
        navigator.openMenu();
    }

    public void openLab(Setup setup) {
        navigator.openLab(setup);
    }

    /** Whether the view that was asked for has been drawn. */
    @Internal
    public boolean isReady() {
        return !navigator.isLeaving() && !stale && view().isReady();
    }

    /** A font has arrived that was not there when the glyphs were drawn. */
    @Internal
    public void fontsChanged() {
        widgetLayer.redrawFonts();
        stale = true;
    }

    @Internal
    @Override
    public boolean hidesWidgets() {
        return widgetsHidden || navigator.bare;
    }

    public void startShow() {
        navigator.startShow();
    }

    @Override
    public void showEnded(int failures, int steps) {
        Launch.Demo demo = launch.demo();
        if (demo != null && (demo.once() || failures == steps)) {
            outcome = failures == steps ? UserError.of("show.steps-failed", failures, steps) : null;
            Gdx.app.exit();
        } else if (failures > 0) {
            notices.show(Message.of("show.steps-failed", failures, steps), true);
        }
        openMenu();
    }

    @Override
    public void dialog(@Nullable Function<WidgetFactory, Actor> other) {
        dialog = other;
        stale = true;
    }

    @Override
    public void relayout() {
        stale = true;
    }

    @Override
    public void report(Throwable failure) {
        UserError error = UserError.from(failure);
        if (error.message().key().equals("gl.error")) {
            outcome = outcome == null ? error : outcome;
            Gdx.app.exit();
            return;
        }
        desktop.log(error.message().in(language()));
        if (System.getenv("AFTERGLOW_TRACE") != null) {
            error.printStackTrace();
        }
        // The audience is not shown a step's failure.
        if (!error.message().key().equals("show.step-failed")) {
            notices.show(error.message(), true);
        }
    }

    View view() {
        return navigator.view;
    }

    @Internal
    @Override
    public boolean hasDialog() {
        return dialog != null;
    }

    void toggleFullscreen() {
        mode.setFullscreen(!mode.isFullscreen());
    }

    void toggleWidgets() {
        widgetsHidden = !hidesWidgets() && view().lab() != null;
        navigator.bare = false;
        stale = true;
    }

    @Internal
    @Override
    public void screenshot() {
        screenshotWanted = true;
    }

    @Internal
    @Override
    public void addStep(LabScreen lab) {
        shows.add(lab);
    }

    private void drawFrame(float delta) {
        keyboard.repeat(delta);
        shaderWatch.update(this, view(), delta);
        notices.advance(delta);
        view().draw(delta);
        edits.frameDrawn();
        if (stale) {
            layOut();
        }
        widgetLayer.stage().act(Math.min(delta, 0.1f));
        widgetLayer.draw(Surface.WINDOW);
        fade.draw(delta);
        showTitle();
    }

    private void layOut() {
        stale = false;
        WidgetFactory widgets = widgetLayer.widgets(language());
        Stage stage = widgetLayer.stage();
        stage.clear();
        Actor content = view().layout(widgets);
        // An embedded show keeps its captions, and an exercise its task.
        content.setVisible(!(widgetsHidden || (navigator.bare && view() instanceof LabView)) || view().isInspecting());
        describe(view());
        stage.addActor(content);
        if (dialog != null) {
            stage.addActor(dialog.apply(widgets));
        }
        stage.addActor(notices.build(widgets));
        Pointer pointer = view().pointer();
        input.setProcessors(keyboard, stage, pointer != null ? pointer : new InputAdapter());
    }

    private void prepareView() {
        switchView();
        if (view().needsPreparing() && !attempt(view()::prepare)) {
            dialog(null);
            openMenu();
        } else if (stale && !isOnPage()) {
            attempt(this::warmUpWidgets);
        }
        gpu.frame().restoreDefaults();
    }

    /** New widgets bring glyphs to draw, and textures for which a driver may compile its shader anew. */
    private void warmUpWidgets() {
        layOut();
        Checkpoint.reach();
        widgetLayer.warmUp(Surface.WINDOW);
        Checkpoint.reach();
        stale = true;
    }

    private void switchView() {
        Supplier<View> opening = navigator.takeNext();
        if (opening == null) {
            return;
        }
        attempt(() -> {
            View opened = opening.get();
            widgetLayer.stage().clear();
            input.setProcessors(keyboard);
            if (opened != view()) {
                view().dispose();
            }
            navigator.view = opened;
            widgetsHidden &= opened instanceof LabView;
            dialog(null);
            setScreen(opened.screen());
            showTitle();
        });
        gpu.frame().restoreDefaults();
    }

    /** A key of the presenter's console. */
    private void press(int key) {
        input.keyDown(key);
        input.keyUp(key);
    }

    private void showTitle() {
        String lab = view().title(language());
        String wanted = lab.isEmpty() ? "Afterglow" : "Afterglow — " + lab;
        if (!wanted.equals(title)) {
            title = wanted;
            Gdx.graphics.setTitle(wanted);
        }
    }

    private static boolean isVisible() {
        return Surface.WINDOW.width() > 0 && Surface.WINDOW.height() > 0;
    }

    /** The user's show, if there is one. */
    @Internal
    public @Nullable Path showFile() {
        return shows.file();
    }

    /** Lets go of everything once the context is lost, without finishing any work. */
    @Internal
    public void abandon() {
        view().dispose();
        gpu.dispose();
    }
}

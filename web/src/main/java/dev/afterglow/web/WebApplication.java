package dev.afterglow.web;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.LifecycleListener;
import com.badlogic.gdx.utils.Clipboard;
import com.badlogic.gdx.utils.I18NBundle;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.io.Assets;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.UserError;
import dev.afterglow.labs.Labs;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.show.Link;
import dev.afterglow.show.ShowFile;
import dev.afterglow.ui.Afterglow;
import dev.afterglow.ui.Launch;
import dev.afterglow.ui.platform.ConsoleChannel;
import dev.afterglow.ui.platform.PageWording;
import dev.afterglow.ui.show.PresenterConsole;
import dev.afterglow.web.compiler.Partial;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The main loop in a page. It handles events, draws frames, and keeps the address in step with the screen. */
@Internal
@Partial
public abstract class WebApplication implements Application {
    /** How often the address is updated. Safari refuses more than a few changes of it in a second. */
    private static final float FOLLOW_SECONDS = 0.5f;

    private final Browser browser = Browser.get();
    private final WebPlatform platform = new WebPlatform();
    private final WebGraphics graphics = WebGraphics.create();
    private final WebInput input = WebInput.create();
    private final Queue<Runnable> posted = new ArrayDeque<>();
    private final List<Path> dropped = new ArrayList<>();
    private @Nullable Afterglow app;
    private Link shown = Link.MENU;
    private boolean arriving = true;
    private float sinceFollowed;
    private List<Integer> size = List.of();

    static native WebApplication create();

    public static void main(String[] arguments) {
        try {
            create().run();
        } catch (RuntimeException | Error e) {
            showFailure(UserError.from(e));
            e.printStackTrace();
        }
    }

    private static void showFailure(UserError failure) {
        Language language = Browser.get().language().equals("ru") ? Language.RU : Language.EN;
        Browser.get().setState("error", PageWording.of(failure.message()).in(language));
    }

    @Override
    public ApplicationType getType() {
        return ApplicationType.WebGL;
    }

    @Override
    public void postRunnable(Runnable work) {
        posted.add(work);
        browser.hurry();
    }

    /** Does nothing, because only the user closes a page. */
    @Override
    public void exit() {}

    @Override
    public void log(String tag, String message) {
        platform.log(tag + ": " + message);
    }

    @Override
    public void error(String tag, String message) {
        log(tag, message);
    }

    /** Does nothing, because a page is neither paused nor disposed. */
    @Override
    public void addLifecycleListener(LifecycleListener listener) {}

    @Override
    public void removeLifecycleListener(LifecycleListener listener) {}

    @Override
    public Clipboard getClipboard() {
        return new Clipboard() {
            @Override
            public boolean hasContents() {
                return false;
            }

            /** Returns nothing, because pasted text arrives as typed characters. */
            @Override
            public String getContents() {
                return "";
            }

            @Override
            public void setContents(String text) {
                browser.copy(text);
            }
        };
    }

    private void run() {
        Gdx.app = this;
        Gdx.graphics = graphics;
        Gdx.input = input;
        Gdx.files = WebFiles.create();
        Locale.setDefault(new Locale(browser.language()));
        I18NBundle.setSimpleFormatter(true);
        // libGDX reads this property when a list or a text field first asks about the modifier keys. TeaVM does not set
        // it.
        System.setProperty("os.arch", "js");
        // Files that become downloads are first written to the home folder.
        System.setProperty("user.home", WebPlatform.DROPPED.toString());
        SafeFile.createFolderFor(WebPlatform.DROPPED.resolve("download"));
        Assets.readFrom(WebAsset::new);
        Metaballs.sumWith(new WasmDropSums());
        SafeFile.observe(platform::changed);
        handleEvents();
        if (Browser.hasGl() && PageSelfTest.script().isWanted()) {
            connectGl();
            PageSelfTest.run(platform);
            return;
        }
        if (Browser.hasGl() && browser.fragment().startsWith("console=")) {
            runConsole();
        }
        if (!Browser.hasGl() || !start()) {
            new TextOnlyApplication(platform, publishedShow()).run();
        }
        open();
        while (true) {
            boolean frameIsDue = awaitWork(Objects.requireNonNull(app).isResting());
            try {
                handleEvents();
                if (frameIsDue) {
                    frame();
                }
            } catch (RuntimeException e) {
                // While the context is lost, GL's answers mean nothing, so the failures that they cause are ignored.
                if (!browser.isLost()) {
                    throw e;
                }
            }
        }
    }

    /** Waits until there is a frame to draw, and returns true, or until there are events that cannot wait for one. */
    private boolean awaitWork(boolean resting) {
        Browser.Event reason = Objects.requireNonNull(Waiting.on(reply -> browser.nextFrame(reply, resting)));
        if (!reason.getKind().equals("frame")) {
            return false;
        }
        graphics.delta = (float) reason.getX();
        return true;
    }

    /** Runs the presenter's console in this tab, and never returns. */
    private void runConsole() {
        PresenterConsole console = null;
        boolean mustDraw = true;
        while (true) {
            boolean frameIsDue = awaitWork(!mustDraw && console != null && !console.isAnimating());
            for (Browser.Event event = browser.nextEvent(); event != null; event = browser.nextEvent()) {
                mustDraw |= endsRest(event);
                if (event.getKind().equals("restored")) {
                    console = null;
                } else if (event.getKind().equals("fonts") && console != null) {
                    console.fontsChanged();
                } else if (event.getKind().equals("outline") && console != null) {
                    browser.answerOutline(console.outline());
                } else if (event.getKind().equals("control") && console != null) {
                    console.operate(event.getText());
                } else if (!input.handle(event)) {
                    handle(event);
                }
            }
            if (!frameIsDue) {
                continue;
            }
            if (console == null) {
                connectGl();
                console = new PresenterConsole(Labs.CATALOGUE, platform, platform);
            }
            mustDraw |= hasNewSize();
            if (mustDraw) {
                console.resize(graphics.getWidth(), graphics.getHeight());
            }
            if (console.update(graphics.delta) || mustDraw) {
                console.draw();
            }
            mustDraw = false;
            browser.setState("ready", "");
        }
    }

    /** A question changes nothing. A show and its console keep writing to each other, and see for themselves what is new. */
    private static boolean endsRest(Browser.Event event) {
        return !event.getKind().equals("outline") && !event.getKind().equals("message");
    }

    private static void connectGl() {
        Gdx.gl30 = WebGl.create();
        Gdx.gl20 = Gdx.gl30;
        Gdx.gl = Gdx.gl30;
    }

    private void frame() {
        for (int left = posted.size(); left > 0; left--) {
            posted.remove().run();
        }
        Afterglow running = Objects.requireNonNull(app);
        if (hasNewSize()) {
            running.resize(graphics.getWidth(), graphics.getHeight());
        }
        running.renderIfChanged(graphics.delta);
        if (running.isReady() && !browser.isLost() && !browser.isViewOutdated()) {
            follow(running);
        }
    }

    /** Returns whether the canvas has changed its size since the last call, which has also cleared it. */
    private boolean hasNewSize() {
        List<Integer> before = size;
        size = List.of(
                graphics.getWidth(),
                graphics.getHeight(),
                graphics.getBackBufferWidth(),
                graphics.getBackBufferHeight());
        return !size.equals(before);
    }

    private void follow(Afterglow running) {
        sinceFollowed += graphics.delta;
        if (arriving
                || sinceFollowed >= FOLLOW_SECONDS
                || !running.navigator().place().equals(shown.place())) {
            Link now = running.navigator().link();
            // An embed of the whole site keeps its address, or a reload would pin it to wherever the reader had gone.
            if (!browser.isEmbedded() || running.navigator().isPinned()) {
                browser.follow(now.toString(), !arriving && !now.place().equals(shown.place()));
            }
            browser.uncover();
            shown = now;
            arriving = false;
            sinceFollowed = 0;
        }
        if (running.isSettled() && !running.isFading()) {
            browser.setState("ready", "");
        }
    }

    /**
     * Creates the application, or says why the browser cannot run it and returns false. This is also called after a lost
     * context, which only the user's files survive.
     */
    private boolean start() {
        Afterglow before = app;
        Path show = before != null ? before.navigator().showFile() : publishedShow();
        // This comes first, so that deleting the lost context's objects cannot hit new ones with the same numbers.
        connectGl();
        if (before != null) {
            posted.clear();
            before.abandon();
        }
        Afterglow fresh = new Afterglow(Labs.CATALOGUE, platform, new Launch(null, null, show, false, 0, null, null));
        if (!fresh.gpu().capabilities().canDrawInto(ColorFormat.RGBA16F)) {
            showFailure(UserError.of("gl.no-floats", "scene"));
            return false;
        }
        fresh.create();
        app = fresh;
        size = List.of();
        return true;
    }

    /** Returns the show that the site was published with, or null if there is none. */
    private @Nullable Path publishedShow() {
        String name = browser.siteShow();
        if (name.isEmpty()) {
            return null;
        }
        return ShowFile.BUILT_IN.contains(name) ? Path.of(name) : WebPlatform.DROPPED.resolve(name);
    }

    private void open() {
        Afterglow running = Objects.requireNonNull(app);
        String fragment = browser.fragment();
        // A published talk opens on its show.
        boolean onShow =
                arriving && !browser.siteShow().isEmpty() && !fragment.matches("(.*&)?(lab|show|exercise|console)=.*");
        if (onShow) {
            running.navigator().openPublished(fragment, browser.siteShow());
        } else {
            running.navigator().open(fragment);
        }
        arriving = true;
    }

    private void handleEvents() {
        for (Browser.Event event = browser.nextEvent(); event != null; event = browser.nextEvent()) {
            Afterglow running = app;
            if (running != null && endsRest(event)) {
                running.wake();
            }
            if (event.getKind().equals("restored") && running != null) {
                Link link = running.navigator().linkToRestore();
                // A laptop also loses its context when it sleeps or meets a projector, and an exercise when an answer
                // hangs.
                if (running.gpu().savesMemory()
                        && !link.place().equals(Link.MENU.place())
                        && link.exercise().isEmpty()) {
                    platform.memoryLimits().lowerAfterLostContext();
                }
                boolean pinned = running.navigator().isPinned();
                if (!start()) {
                    new TextOnlyApplication(platform, publishedShow()).run();
                }
                Objects.requireNonNull(app).navigator().takeOver(link, pinned);
                arriving = true;
            } else if (running == null) {
                handle(event);
            } else if (!input.handle(event)) {
                try {
                    handle(event);
                } catch (RuntimeException | OutOfMemoryError e) {
                    running.report(e);
                }
            }
        }
    }

    private void handle(Browser.Event event) {
        Afterglow running = app;
        switch (event.getKind()) {
            case "message" ->
                platform.received.add(new ConsoleChannel.Packet(
                        event.getText(), event.getWidth() == 0 ? null : BrowserCodec.picture(event)));
            case "stored" ->
                WebPlatform.receive(Path.of(event.getText()), event.getBytes().copyToJavaArray());
            case "removed" -> WebPlatform.remove(Path.of(event.getText()));
            case "file" ->
                dropped.add(WebPlatform.receive(
                        WebPlatform.DROPPED.resolve(event.getText()),
                        event.getBytes().copyToJavaArray()));
            default -> {
                if (running != null) {
                    handle(event, running);
                }
            }
        }
    }

    private void handle(Browser.Event event, Afterglow running) {
        switch (event.getKind()) {
            case "dropped" -> {
                List<Path> files = List.copyOf(dropped);
                dropped.clear();
                running.drop(files);
            }
            case "unreadable" -> throw UserError.of("file.unreadable", event.getText(), Message.of("file.denied"));
            case "unstored" ->
                throw UserError.of(
                        "window.full", String.valueOf(Path.of(event.getText()).getFileName()));
            case "editor" -> running.relayout();
            case "address" -> open();
            case "outline" -> browser.answerOutline(running.outline());
            case "control" -> running.operate(event.getText());
            case "fonts" -> running.fontsChanged();
            default -> {}
        }
    }
}

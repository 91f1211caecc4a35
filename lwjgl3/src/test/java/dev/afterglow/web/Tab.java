package dev.afterglow.web;

import static dev.afterglow.web.Protocol.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.JsonWriter;
import dev.afterglow.io.Picture;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One tab of Chromium, worked by real input events. */
final class Tab implements AutoCloseable {
    static final int PATIENCE_SECONDS = Integer.getInteger("afterglow.patience", 300);

    private final Protocol browser;
    private final String target;
    private final String session;

    /** With storage of its own. */
    Tab(Protocol browser, int width, int height) {
        this(
                browser,
                browser.call(
                                "",
                                "Target.createTarget",
                                "url",
                                "about:blank",
                                "browserContextId",
                                browser.call("", "Target.createBrowserContext").getString("browserContextId"))
                        .getString("targetId"));
        size(width, height, 1, false);
    }

    /** Opens a tab that uses the profile's own storage and its cache on the disk, as an ordinary window does. */
    static Tab inProfile(Protocol browser, int width, int height) {
        String opened =
                browser.call("", "Target.createTarget", "url", "about:blank").getString("targetId");
        return new Tab(browser, opened).size(width, height, 1, false);
    }

    /** Opens a second tab that shares this one's storage. */
    Tab sibling(int width, int height) {
        String opened = browser.call(
                        "",
                        "Target.createTarget",
                        "url",
                        "about:blank",
                        "browserContextId",
                        context(),
                        "newWindow",
                        true)
                .getString("targetId");
        return new Tab(browser, opened).size(width, height, 1, false);
    }

    /** Waits for the tab that this one has opened on an address with these words. */
    Tab awaitOpened(String words) {
        String[] opened = {null};
        await("a tab on " + words, () -> {
            for (JsonValue info : browser.call("", "Target.getTargets").get("targetInfos")) {
                if (info.getString("url").contains(words)
                        && info.getString("browserContextId").equals(context())) {
                    opened[0] = info.getString("targetId");
                }
            }
            return opened[0] != null;
        });
        return new Tab(browser, opened[0]);
    }

    private String context() {
        return browser.call("", "Target.getTargetInfo", "targetId", target)
                .get("targetInfo")
                .getString("browserContextId");
    }

    Tab(Protocol browser, String target) {
        this.browser = browser;
        this.target = target;
        session = browser.call("", "Target.attachToTarget", "targetId", target, "flatten", true)
                .getString("sessionId");
        List.of("Page", "Runtime", "Log", "Network").forEach(domain -> call(domain + ".enable"));
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(end);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40));
        }
    }

    JsonValue call(String method, Object... parameters) {
        return browser.call(session, method, parameters);
    }

    Tab size(int width, int height, double pixelRatio, boolean touch) {
        call(
                "Emulation.setDeviceMetricsOverride",
                "width",
                width,
                "height",
                height,
                "deviceScaleFactor",
                pixelRatio,
                "mobile",
                touch);
        call("Emulation.setTouchEmulationEnabled", "enabled", touch);
        return this;
    }

    /** Runs before each page's own scripts. */
    Tab prepare(String script) {
        call("Page.addScriptToEvaluateOnNewDocument", "source", script);
        return this;
    }

    /** Loads a page anew, and returns its state once that is not "loading". */
    String load(String address) {
        begin(address);
        return settle();
    }

    /** Loads a page anew, and waits only until its first scripts have run. */
    void begin(String address) {
        navigate("Page.navigate", "url", "about:blank");
        navigate("Page.navigate", "url", address);
        awaitTrue("document.readyState !== 'loading'");
    }

    void reload() {
        navigate("Page.reload");
    }

    /** Runs a script that makes the page load a new document, and waits for that. */
    void follow(String script) {
        navigate("Runtime.evaluate", "expression", script);
    }

    /** Waits for the new document: a script that is sent before that may go down with the old one. */
    private void navigate(String method, Object... parameters) {
        take("Page.frameNavigated");
        call(method, parameters);
        await("the new document", () -> !take("Page.frameNavigated").isEmpty());
    }

    /** Goes to another view of the same page. */
    String go(String fragment) {
        eval("new Promise(done => { addEventListener('hashchange', done, {once: true}); location.hash = "
                + Protocol.json(fragment) + "; }).then(() => '')");
        return settle();
    }

    String settle() {
        await(
                "the page",
                () -> !eval("document.documentElement?.dataset.state ?? 'loading'")
                        .equals("loading"));
        return eval("document.documentElement.dataset.state");
    }

    String eval(String expression) {
        JsonValue answer = call(
                "Runtime.evaluate",
                "expression",
                expression,
                "awaitPromise",
                true,
                "returnByValue",
                true,
                "userGesture",
                true);
        assertThat(answer.has("exceptionDetails")).as("%s", answer).isFalse();
        return answer.get("result").getString("value", "");
    }

    void awaitTrue(String expression) {
        await(expression, () -> eval("String(!!(" + expression + "))").equals("true"));
    }

    /** Until so many more frames have been drawn. */
    Tab frames(int count) {
        for (int i = 0; i < count; i++) {
            eval("new Promise(requestAnimationFrame).then(() => '')");
        }
        return this;
    }

    /** @param key as a browser names it */
    Tab press(String key) {
        return type(key).frames(2);
    }

    /** Without waiting for a frame, which a tab that the key hides never draws. */
    Tab type(String key) {
        String code = key.matches("[a-zA-Z]")
                ? "Key" + key.toUpperCase(Locale.ROOT)
                : key.matches("\\d")
                        ? "Digit" + key
                        : Map.of(" ", "Space", ",", "Comma").getOrDefault(key, key);
        // Only with its number does a key scroll a page or move the focus.
        call(
                "Input.dispatchKeyEvent",
                "type",
                "keyDown",
                "key",
                key,
                "code",
                code,
                "windowsVirtualKeyCode",
                Map.of("PageDown", 34, "Tab", 9).getOrDefault(key, 0));
        call("Input.dispatchKeyEvent", "type", "keyUp", "key", key, "code", code);
        return this;
    }

    /** Presses a letter together with Ctrl. */
    void typeWithControl(String letter) {
        String capital = letter.toUpperCase(Locale.ROOT);
        call(
                "Input.dispatchKeyEvent",
                "type",
                "keyDown",
                "key",
                letter,
                "code",
                "Key" + capital,
                "windowsVirtualKeyCode",
                (int) capital.charAt(0),
                "modifiers",
                2);
    }

    /** Selects all in the editor, which has the focus, and types over it. */
    void replaceCode(String text) {
        typeWithControl("a");
        call("Input.insertText", "text", text);
    }

    Tab click(int x, int y) {
        return drag(x, y, x, y);
    }

    Tab drag(int x, int y, int toX, int toY) {
        stroke(x, y, toX, toY);
        return frames(2);
    }

    void wheel(int x, int y, int notches) {
        call("Input.dispatchMouseEvent", "type", "mouseMoved", "x", x, "y", y);
        if (notches != 0) {
            call(
                    "Input.dispatchMouseEvent",
                    "type",
                    "mouseWheel",
                    "x",
                    x,
                    "y",
                    y,
                    "deltaX",
                    0,
                    "deltaY",
                    100 * notches);
        }
    }

    /** Sends one event of a single finger. The end of a touch has no place. */
    void finger(String type, int... at) {
        call(
                "Input.dispatchTouchEvent",
                "type",
                type,
                "touchPoints",
                at.length == 0 ? List.of() : List.of(object("x", at[0], "y", at[1])));
    }

    /** Drags the mouse without waiting for a frame. */
    void stroke(int x, int y, int toX, int toY) {
        call("Input.dispatchMouseEvent", "type", "mouseMoved", "x", x, "y", y);
        call("Input.dispatchMouseEvent", "type", "mousePressed", "x", x, "y", y, "button", "left", "clickCount", 1);
        call("Input.dispatchMouseEvent", "type", "mouseMoved", "x", toX, "y", toY, "button", "left", "buttons", 1);
        call(
                "Input.dispatchMouseEvent",
                "type",
                "mouseReleased",
                "x",
                toX,
                "y",
                toY,
                "button",
                "left",
                "clickCount",
                1);
    }

    /** Each row is the place of every finger at one moment: x, y, and for a second finger x, y. */
    Tab touch(int[]... moments) {
        for (int[] at : moments) {
            call(
                    "Input.dispatchTouchEvent",
                    "type",
                    at == moments[0] ? "touchStart" : "touchMove",
                    "touchPoints",
                    IntStream.range(0, at.length / 2)
                            .mapToObj(finger -> object("x", at[2 * finger], "y", at[2 * finger + 1], "id", finger))
                            .toList());
            frames(1);
        }
        call("Input.dispatchTouchEvent", "type", "touchEnd", "touchPoints", List.of());
        return frames(2);
    }

    Tab tap(int x, int y) {
        return touch(new int[] {x, y});
    }

    Tab drop(Path... files) {
        release(files);
        return frames(2);
    }

    /** Drops files without waiting for a frame. */
    void release(Path... files) {
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            call(
                    "Input.dispatchDragEvent",
                    "type",
                    type,
                    "x",
                    100,
                    "y",
                    100,
                    "data",
                    object(
                            "items",
                            List.of(),
                            "files",
                            Stream.of(files).map(Path::toString).toList(),
                            "dragOperationsMask",
                            1));
        }
    }

    void saveDownloadsIn(Path folder) {
        browser.call(
                "",
                "Browser.setDownloadBehavior",
                "behavior",
                "allow",
                "downloadPath",
                folder.toString(),
                "browserContextId",
                context());
    }

    Picture picture() {
        return new ImageIoCodec()
                .decode(
                        Base64.getDecoder()
                                .decode(call("Page.captureScreenshot").getString("data")),
                        "screenshot");
    }

    /** What has gone to the console since the last call: errors, GL's warnings and the application's own log. */
    List<String> complaints() {
        return take("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded").stream()
                .map(event -> event.toJson(JsonWriter.OutputType.minimal))
                // A remark on speed, which reading pixels back always earns.
                .filter(text -> !text.contains("GPU stall due to ReadPixels"))
                .toList();
    }

    List<String> requests() {
        return take("Network.requestWillBeSent").stream()
                .map(event -> event.get("request").getString("url"))
                .toList();
    }

    @Override
    public void close() {
        browser.call("", "Target.closeTarget", "targetId", target);
    }

    private List<JsonValue> take(String... methods) {
        List<JsonValue> own = browser.events.stream()
                .filter(event -> session.equals(event.getString("sessionId", ""))
                        && List.of(methods).contains(event.getString("method")))
                .toList();
        browser.events.removeAll(own);
        return own.stream().map(event -> event.get("params")).toList();
    }
}

package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import dev.afterglow.io.Picture;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.lwjgl3.window.RealWindow;
import dev.afterglow.testing.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/**
 * A seat in WebKitGTK, which is Safari's engine. WebDriver only loads pages and runs scripts. Keys and clicks come from
 * xdotool, so that they count as a user's gestures, and pictures from the X screen, because WebDriver's are black.
 */
final class WebKitSeat extends BrowserSeat implements AutoCloseable {
    private static final Map<String, String> X_KEYS = Map.of(
            "PageDown",
            "Next",
            "PageUp",
            "Prior",
            "ArrowLeft",
            "Left",
            "ArrowRight",
            "Right",
            "ArrowUp",
            "Up",
            "ArrowDown",
            "Down",
            "Enter",
            "Return",
            " ",
            "space",
            ".",
            "period");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process manager;
    private final Process driver;
    private final Path folder;
    private final int width;
    private final int height;
    private String session;
    private int left;
    private int top;

    WebKitSeat(PublishedSite site, Path folder, int width, int height) throws IOException {
        super(site);
        Programs.need("WebKitWebDriver");
        this.folder = Files.createDirectories(folder);
        this.width = width;
        this.height = height;
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        manager = RealWindow.windowManager();
        ProcessBuilder builder = new ProcessBuilder("WebKitWebDriver", "--host=127.0.0.1", "--port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile());
        builder.environment().put("HOME", folder.toString());
        driver = builder.start();
        session = "http://127.0.0.1:" + port;
        Programs.await("WebKit's driver", this::isListening);
        session += "/session/" + send("/session", "capabilities", Map.of()).getString("sessionId");
        send("/timeouts", "script", 1000 * Tab.PATIENCE_SECONDS);
        fitWindow();
    }

    @Override
    void load(String address) {
        send("/url", "url", "about:blank");
        send("/url", "url", address);
    }

    @Override
    String eval(String expression) {
        JsonValue value = send("/execute/sync", "script", "return " + expression, "args", List.of());
        return value.isNull() ? "" : value.asString();
    }

    @Override
    Picture screenshot() {
        Path file = folder.resolve("screen.png");
        Programs.run(
                "import",
                "-silent",
                "-window",
                "root",
                "-crop",
                width + "x" + height + "+" + left + "+" + top,
                "PNG24:" + file);
        return new ImageIoCodec().read(file);
    }

    @Override
    public void key(String key) {
        input("keyup", "key " + X_KEYS.getOrDefault(key, key));
    }

    @Override
    public void drag(int x, int y, int toX, int toY) {
        input("pointerup", pointAt(x, y) + " mousedown 1 " + pointAt(toX, toY) + " sleep 0.05 mouseup 1");
    }

    @Override
    public void wheel(int x, int y, int notches) {
        if (notches == 0) {
            xdotool(pointAt(x, y));
            eval("clock.shown()");
        } else {
            input("wheel", pointAt(x, y) + " click " + (notches > 0 ? 5 : 4));
        }
    }

    /** Returns how many windows and tabs the browser has. */
    int windowCount() {
        return request(HttpRequest.newBuilder(URI.create(session + "/window/handles"))).size;
    }

    /** Runs xdotool without waiting for the page, which a dialog may keep from hearing of it. */
    String xdotool(String arguments) {
        return Programs.run(("xdotool " + arguments).split(" ")).out().strip();
    }

    @Override
    public void close() {
        Stream.concat(driver.descendants(), Stream.of(driver.toHandle()))
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
        driver.onExit().join();
        manager.destroy();
        manager.onExit().join();
    }

    /** Sends real input, and waits until the page has had the event that ends it. */
    private void input(String lastEvent, String arguments) {
        String count = "String(clock.count('" + lastEvent + "'))";
        String before = eval(count);
        xdotool(arguments);
        Programs.await(arguments, () -> !eval(count).equals(before));
    }

    private String pointAt(int x, int y) {
        return "mousemove " + (left + x) + " " + (top + y);
    }

    /** Gives the page the wanted size inside the browser's bars, and learns from the pointer where it lies on the screen. */
    private void fitWindow() {
        Programs.await("the window's size", () -> {
            String[] sizes = eval("[innerWidth, innerHeight].join()").split(",");
            int tooWide = Integer.parseInt(sizes[0]) - width;
            int tooHigh = Integer.parseInt(sizes[1]) - height;
            JsonValue outer = request(HttpRequest.newBuilder(URI.create(session + "/window/rect")));
            send(
                    "/window/rect",
                    "x",
                    0,
                    "y",
                    0,
                    "width",
                    outer.getInt("width") - tooWide,
                    "height",
                    outer.getInt("height") - tooHigh);
            return tooWide == 0 && tooHigh == 0;
        });
        eval("addEventListener('mousedown', event => window.at = [event.clientX, event.clientY].join())");
        xdotool("mousemove 200 200 click 1");
        Programs.await("the pointer", () -> !eval("window.at").isEmpty());
        String[] at = eval("window.at").split(",");
        left = 200 - Integer.parseInt(at[0]);
        top = 200 - Integer.parseInt(at[1]);
    }

    private boolean isListening() {
        try {
            request(HttpRequest.newBuilder(URI.create(session + "/status")));
            return true;
        } catch (CompletionException notYet) {
            return false;
        }
    }

    private JsonValue send(String command, Object... namesAndValues) {
        String body = Protocol.json(Protocol.object(namesAndValues));
        return request(
                HttpRequest.newBuilder(URI.create(session + command)).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private JsonValue request(HttpRequest.Builder request) {
        HttpResponse<String> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return new JsonReader().parse(response.body()).get("value");
    }
}

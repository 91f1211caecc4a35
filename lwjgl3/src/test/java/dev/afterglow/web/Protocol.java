package dev.afterglow.web;

import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.JsonWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * JSON commands and events over a WebSocket, as both Chromium's DevTools and Firefox's WebDriver BiDi speak them. Debian
 * has no driver for Firefox, and Playwright cannot drive a stock one.
 */
final class Protocol implements WebSocket.Listener {
    final List<JsonValue> events = new CopyOnWriteArrayList<>();

    private final Map<Integer, CompletableFuture<JsonValue>> waiting = new ConcurrentHashMap<>();
    private final StringBuilder message = new StringBuilder();
    private final WebSocket socket;
    private int lastId;

    Protocol(String address) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address), this)
                .join();
    }

    /** @param session empty for the browser itself */
    JsonValue call(String session, String method, Object... namesAndValues) {
        CompletableFuture<JsonValue> reply = new CompletableFuture<>();
        waiting.put(++lastId, reply);
        Map<String, Object> command =
                new HashMap<>(Map.of("id", lastId, "method", method, "params", object(namesAndValues)));
        if (!session.isEmpty()) {
            command.put("sessionId", session);
        }
        socket.sendText(json(command), true).join();
        JsonValue answer =
                reply.orTimeout(Tab.PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        if (answer.has("error")) {
            throw new AssertionError(method + ": " + answer);
        }
        return answer.get("result");
    }

    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(Protocol::json).collect(Collectors.joining(",", "[", "]"));
        }
        return JsonWriter.OutputType.json.quoteValue(value);
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            JsonValue json = new JsonReader().parse(message.toString());
            message.setLength(0);
            if (json.has("id")) {
                waiting.remove(json.getInt("id")).complete(json);
            } else {
                events.add(json);
            }
        }
        from.request(1);
        return null;
    }
}

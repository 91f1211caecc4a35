package dev.afterglow.lwjgl3.site;

import java.nio.file.Files;
import java.io.IOException;
import java.net.InetSocketAddress;
import dev.afterglow.io.Internal;
import java.util.Map;
import dev.afterglow.model.ModelReader;
import java.nio.file.Path;
import dev.afterglow.io.UserError;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;

/** Serves a folder to this machine alone, as any plain file server would. */
@Internal
public final class PreviewServer implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of("html", "text/html; charset=utf-8", "js", "text/javascript", "css", "text/css", "json", "application/json", "png", "image/png", "jpg", "image/jpeg", "txt", "text/plain; charset=utf-8");

    private final Path folder;
    private final HttpServer server;

    /** @param port 0 for any that is free */
    public PreviewServer(Path folder, int port) {
        this.folder = folder.toAbsolutePath().normalize();
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
        } catch (IOException e) {
            throw UserError.of("window.port", String.valueOf(port), String.valueOf(e.getMessage())).because(e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Path file = folder.resolve((path.endsWith("/") ? path + "index.html" : path).substring(1)).normalize();
            if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            exchange.getResponseHeaders().set("Content-Type", TYPES.getOrDefault(ModelReader.extension(file.toString()), "application/octet-stream"));
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        }
    }
}

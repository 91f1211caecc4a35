package dev.afterglow.web;

import com.badlogic.gdx.Files;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.afterglow.io.UserError;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** An asset of the site. Texts came with the page, and the rest is downloaded when it is read. */
final class WebAsset extends FileHandle {
    private final String path;

    WebAsset(String path) {
        super(path, Files.FileType.Classpath);
        this.path = path;
    }

    @Override
    public boolean exists() {
        return Browser.get().has(path);
    }

    @Override
    public byte[] readBytes() {
        String text = Browser.get().text(path);
        if (text != null) {
            return text.getBytes(StandardCharsets.UTF_8);
        } else if (!exists()) {
            throw new GdxRuntimeException("No asset " + path);
        }
        Browser.Event file = Waiting.on(reply -> Browser.get().download(path, reply));
        if (file == null) {
            throw UserError.of("window.download", path);
        }
        return file.getBytes().copyToJavaArray();
    }

    @Override
    public InputStream read() {
        return new ByteArrayInputStream(readBytes());
    }

    @Override
    public long length() {
        return 0;
    }

    @Override
    public FileHandle sibling(String name) {
        return new WebAsset(path.substring(0, path.lastIndexOf('/') + 1) + name);
    }
}

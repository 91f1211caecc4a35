package dev.afterglow.ui;

import com.badlogic.gdx.Gdx;
import dev.afterglow.exercise.TrialMarker;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.SafeFile;
import dev.afterglow.lab.ShaderFolder;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.ShaderFiles;
import dev.afterglow.ui.widgets.Notices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's own copies of shaders, which a lab in the window takes before the built-in ones, unless they are set aside. */
@Internal
public final class ShaderEdits implements ShaderFiles {
    private static final int CONTEXT_LOST_WEBGL = 0x9242;

    private final Desktop desktop;
    private final Notices notices;
    private final ShaderFolder folder;
    private final Path asideFile;
    private final TrialMarker trial;
    private final Set<String> aside = new TreeSet<>();
    private final Set<String> tried = new HashSet<>();
    private boolean loaded;
    private boolean onTrial;

    ShaderEdits(Desktop desktop, Notices notices) {
        this.desktop = desktop;
        this.notices = notices;
        folder = new ShaderFolder(desktop.preferencesFile().resolveSibling("shaders"));
        asideFile = desktop.preferencesFile().resolveSibling("shaders-aside.txt");
        trial = new TrialMarker(desktop.preferencesFile().resolveSibling("shaders-on-trial.txt"));
    }

    @Override
    public @Nullable String text(String path) {
        String text = aside.contains(path) ? null : folder.text(path);
        if (text != null && tried.add(text) && !onTrial) {
            onTrial = true;
            trial.begin();
        }
        return text;
    }

    /** Copies a shader into the user's folder, unless it is there, and opens it. */
    public void edit(String path, String original) {
        Path file = folder.file(path);
        if (!Files.exists(file)) {
            SafeFile.store(file, original);
        }
        setAside(List.of(path), false);
        boolean opened = desktop.edit(file);
        if (desktop.page() == null) {
            notices.show(Message.of(opened ? "window.editing" : "window.no-editor", file), !opened);
        }
    }

    /** Reads the folder again. A file that was set aside counts again once it is saved. */
    void refresh() {
        Map<String, String> before = new HashMap<>();
        aside.forEach(path -> before.put(path, folder.text(path)));
        folder.refresh();
        if (loaded) {
            setAside(
                    aside.stream()
                            .filter(path -> !Objects.equals(before.get(path), folder.text(path)))
                            .toList(),
                    false);
            return;
        }
        loaded = true;
        if (Files.exists(asideFile)) {
            ShaderFiles.read(asideFile).lines().filter(line -> !line.isBlank()).forEach(aside::add);
        }
        if (trial.wasLeft()) {
            setAside(folder.paths(), true);
            trial.end();
            notices.show(Message.of("window.edits-held"), true);
        }
    }

    /** After a frame: if GL gets through it, the shaders that were new in it do not hang. */
    void frameDrawn() {
        if (onTrial) {
            Gdx.gl.glFinish();
            if (desktop.page() == null || Gdx.gl.glGetError() != CONTEXT_LOST_WEBGL) {
                onTrial = false;
                trial.end();
            }
        }
    }

    /** Those of a scope's files that the user has a copy of. */
    List<String> within(Gpu scope) {
        return folder.paths().isEmpty()
                ? List.of()
                : scope.shaders().stream()
                        .flatMap(shader -> Stream.of(shader.vertex(), shader.fragment()))
                        .flatMap(source -> source.files().keySet().stream())
                        .filter(folder.paths()::contains)
                        .distinct()
                        .sorted()
                        .toList();
    }

    boolean areAside(Collection<String> paths) {
        return aside.containsAll(paths);
    }

    void setAside(Collection<String> paths, boolean on) {
        if (on) {
            // A save from just before would otherwise be taken for one that came after.
            folder.refresh();
        }
        if (on ? aside.addAll(paths) : aside.removeAll(paths)) {
            SafeFile.store(asideFile, String.join("\n", aside));
        }
    }
}

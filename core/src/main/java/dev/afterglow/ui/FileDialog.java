package dev.afterglow.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.utils.TimeUtils;
import dev.afterglow.io.UserError;
import dev.afterglow.param.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Open and Save, drawn in the window: it works in full screen, needs no helper program, and stops no frame. */
final class FileDialog {
    private static final int MOST_ENTRIES = 5000;
    private static final long DOUBLE_CLICK_MILLIS = 400;

    /** Where the last dialog of this run stood. */
    private static Path folder = Screenshots.folder();

    private final Shell shell;
    private final boolean saving;
    private final List<String> extensions;
    private final Consumer<Path> chosen;
    private String name;
    private long enteredAt;
    private @Nullable Path toReplace;

    private FileDialog(Shell shell, boolean saving, List<String> extensions, String name, Consumer<Path> chosen) {
        this.shell = shell;
        this.saving = saving;
        this.extensions = extensions;
        this.name = name;
        this.chosen = chosen;
    }

    static Function<Kit, Actor> open(Shell shell, List<String> extensions, Consumer<Path> chosen) {
        return new FileDialog(shell, false, extensions, "", chosen)::layout;
    }

    static Function<Kit, Actor> save(Shell shell, String suggested, Consumer<Path> chosen) {
        return new FileDialog(shell, true, List.of("png", "jpg", "jpeg"), suggested, chosen)::layout;
    }

    private Actor layout(Kit kit) {
        Table sheet = kit.panel("sheet").pad(24);
        sheet.defaults().spaceBottom(8);
        Table top = kit.table();
        top.add(kit.label(kit.text(saving ? "file.save" : "file.open"), "heading"))
                .expandX()
                .left();
        top.add(kit.button(kit.text("file.home"), "chip", () -> go(Path.of(System.getProperty("user.home")))))
                .padRight(4);
        top.add(kit.button(kit.text("file.up"), "chip", () -> go(folder.resolve(".."))));
        sheet.add(top).growX().row();
        sheet.add(kit.line(folder.toString(), "muted")).width(560).row();
        sheet.add(kit.scroll(entries(kit), false, true)).size(560, 320).row();

        TextField field = new TextField(name, kit.skin());
        field.setFocusTraversal(false);
        field.selectAll();
        field.setTextFieldListener((source, typed) -> {
            name = source.getText();
            if (typed == '\n' || typed == '\r') {
                confirm();
            }
        });
        // The list takes the focus when it is touched, and typing would then work the shortcuts.
        Runnable focus = () -> shell.canvas().stage().setKeyboardFocus(field);
        focus.run();
        Kit.everyFrame(field, focus);
        sheet.add(Kit.onChange(field, () -> name = field.getText()))
                .growX()
                .height(32)
                .row();

        Table buttons = kit.table();
        Label hint = kit.line(toReplace != null ? kit.text("file.exists") : kit.text("file.hint"), "muted");
        hint.setColor(toReplace != null ? Theme.WARNING : Color.WHITE);
        buttons.add(hint).growX().minWidth(0).prefWidth(0);
        buttons.add(kit.button(kit.text("file.cancel"), "default", () -> shell.dialog(null)))
                .padRight(8);
        buttons.add(kit.button(
                kit.text(toReplace != null ? "file.replace" : saving ? "file.save" : "file.open"),
                "primary",
                this::confirm));
        sheet.add(buttons).growX();
        return Help.scrim(kit, sheet);
    }

    private Actor entries(Kit kit) {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.limit(MOST_ENTRIES)
                    .map(file -> file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
                    .filter(this::isOffered)
                    .sorted(Comparator.<String, Boolean>comparing(entry -> !entry.endsWith("/"))
                            .thenComparing(String.CASE_INSENSITIVE_ORDER))
                    .forEach(names::add);
        } catch (IOException e) {
            shell.report(UserError.reading(folder, e));
        }
        var list = new com.badlogic.gdx.scenes.scene2d.ui.List<String>(kit.skin());
        list.getSelection().setRequired(false);
        list.setItems(names.toArray(String[]::new));
        list.setSelectedIndex(-1);
        return Kit.onClick(list, () -> {
            // The second half of a double click on a folder must not open what now lies there.
            String entry = TimeUtils.timeSinceMillis(enteredAt) < DOUBLE_CLICK_MILLIS ? null : list.getSelected();
            if (entry != null && entry.endsWith("/")) {
                go(folder.resolve(entry));
            } else if (entry != null) {
                name = entry;
                toReplace = null;
                confirm();
            }
        });
    }

    private boolean isOffered(String entry) {
        String extension = entry.substring(entry.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return !entry.startsWith(".") && (entry.endsWith("/") || extensions.contains(extension));
    }

    private void go(Path other) {
        folder = other.normalize();
        enteredAt = TimeUtils.millis();
        toReplace = null;
        shell.relayout();
    }

    private void confirm() {
        shell.attempt(() -> {
            Path file = resolve(name.strip());
            if (Files.isDirectory(file)) {
                name = "";
                go(file);
            } else if (saving && Files.exists(file) && !file.equals(toReplace)) {
                toReplace = file;
                shell.relayout();
            } else {
                shell.dialog(null);
                chosen.accept(file);
            }
        });
    }

    private static Path resolve(String typed) {
        try {
            return folder.resolve(
                    typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed);
        } catch (InvalidPathException e) {
            throw UserError.of("show.path", Ids.shortened(typed)).because(e);
        }
    }
}

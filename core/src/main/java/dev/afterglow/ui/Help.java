package dev.afterglow.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Function;

/** F1: every key. Each row is the text {@code keys.ID}: the keys, a bar, and what they do. */
final class Help {
    private static final List<String> EVERYWHERE = List.of(
            "labs",
            "digits",
            "menu",
            "orbit",
            "arrows",
            "pause",
            "preset",
            "inspector",
            "open",
            "append",
            "hide",
            "language",
            "demo",
            "screen",
            "quit");
    private static final List<String> IN_A_SHOW =
            List.of("next", "previous", "black", "hold", "camera", "give-back", "leave");
    private static final List<String> IN_THE_INSPECTOR = List.of("pass", "buffer", "frame", "source");

    private Help() {}

    static Function<Kit, Actor> dialog(Shell shell) {
        return kit -> {
            Table right = section(kit, "help.show", IN_A_SHOW);
            right.add(section(kit, "help.inspector", IN_THE_INSPECTOR))
                    .colspan(2)
                    .left()
                    .padTop(24);
            Table sheet = kit.panel("sheet").pad(24, 32, 24, 32);
            sheet.add(section(kit, "help.everywhere", EVERYWHERE)).top().padRight(32);
            sheet.add(right).top();
            return Kit.onClick(scrim(kit, sheet), () -> shell.dialog(null));
        };
    }

    /** Dims the window behind a dialog, and keeps clicks from it. */
    static Table scrim(Kit kit, Actor dialog) {
        Table scrim = kit.panel("white").background(kit.tint(new Color(0, 0, 0, 0.6f)));
        scrim.setFillParent(true);
        scrim.add(dialog);
        return scrim;
    }

    private static Table section(Kit kit, String heading, List<String> rows) {
        Table table = kit.table();
        table.add(kit.label(kit.text(heading), "heading"))
                .colspan(2)
                .left()
                .padBottom(8)
                .row();
        for (String row : rows) {
            String[] parts = kit.text("keys." + row).split("\\|", 2);
            table.add(kit.label(parts[0], "mono"))
                    .left()
                    .size(144, 28)
                    .getActor()
                    .setColor(Theme.ACCENT);
            table.add(kit.label(parts[1], "default")).left().expandX().row();
        }
        return table;
    }
}

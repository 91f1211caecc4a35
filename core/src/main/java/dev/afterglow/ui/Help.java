package dev.afterglow.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetFactory;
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

    static Function<WidgetFactory, Actor> dialog(AppContext app) {
        return widgets -> {
            Table right = section(widgets, "help.show", IN_A_SHOW);
            right.add(section(widgets, "help.inspector", IN_THE_INSPECTOR))
                    .colspan(2)
                    .left()
                    .padTop(24);
            Table sheet = widgets.panel("sheet").pad(24, 32, 24, 32);
            sheet.add(section(widgets, "help.everywhere", EVERYWHERE)).top().padRight(32);
            sheet.add(right).top();
            return WidgetFactory.onClick(scrim(widgets, sheet), () -> app.dialog(null));
        };
    }

    /** Dims the window behind a dialog, and keeps clicks from it. */
    static Table scrim(WidgetFactory widgets, Actor dialog) {
        Table scrim = widgets.panel("white").background(widgets.tint(new Color(0, 0, 0, 0.6f)));
        scrim.setFillParent(true);
        scrim.add(dialog);
        return scrim;
    }

    private static Table section(WidgetFactory widgets, String heading, List<String> rows) {
        Table table = widgets.table();
        table.add(widgets.label(widgets.text(heading), "heading"))
                .colspan(2)
                .left()
                .padBottom(8)
                .row();
        for (String row : rows) {
            String[] parts = widgets.text("keys." + row).split("\\|", 2);
            table.add(widgets.label(parts[0], "mono"))
                    .left()
                    .size(144, 28)
                    .getActor()
                    .setColor(Theme.ACCENT);
            table.add(widgets.label(parts[1], "default")).left().expandX().row();
        }
        return table;
    }
}

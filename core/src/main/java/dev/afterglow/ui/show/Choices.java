package dev.afterglow.ui.show;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import dev.afterglow.io.Internal;
import dev.afterglow.lab.WidgetFactory;
import dev.afterglow.show.Show;
import dev.afterglow.show.ShowFile;
import dev.afterglow.ui.AppContext;
import dev.afterglow.ui.Help;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The dialogs that lead to a show. */
@Internal
public final class Choices {
    private Choices() {}

    public static Function<WidgetFactory, Actor> lectures(AppContext app) {
        List<String> ids = ShowFile.BUILT_IN.subList(1, ShowFile.BUILT_IN.size());
        List<Show> shows =
                ids.stream().map(id -> ShowFile.builtIn(id, app.catalogue)).toList();
        return widgets -> {
            Table list = widgets.table();
            for (int i = 0; i < ids.size(); i++) {
                Path id = Path.of(ids.get(i));
                Button row = new Button(widgets.skin().get(TextButton.TextButtonStyle.class));
                row.pad(12, 16, 12, 16)
                        .add(widgets.label(String.valueOf(i + 1), "heading-accent"))
                        .padRight(16);
                row.add(widgets.paragraph(shows.get(i).title().in(widgets.language()), "lead"))
                        .growX();
                row.add(widgets.label(
                                widgets.text("show.steps", shows.get(i).steps().size()), "muted"))
                        .padLeft(8);
                list.add(WidgetFactory.onChange(row, () -> app.navigator.startShow(id, 0)))
                        .growX()
                        .padBottom(8)
                        .row();
            }
            Table sheet = sheet(widgets, widgets.text("menu.lectures"));
            sheet.add(widgets.scroll(list, false, true))
                    .width(Math.min(600, widgets.width() - 64))
                    .minHeight(0)
                    .row();
            sheet.add(widgets.action("inspector.close", () -> app.dialog(null))).right();
            return Help.scrim(widgets, sheet);
        };
    }

    static Function<WidgetFactory, Actor> resume(
            AppContext app, String show, int step, Runnable accept, Runnable decline) {
        return widgets -> {
            Table sheet = sheet(widgets, widgets.text("resume.question", show, String.valueOf(step)));
            Table buttons = widgets.table();
            buttons.add(widgets.action("resume.no", () -> {
                        decline.run();
                        app.dialog(null);
                    }))
                    .padRight(8);
            buttons.add(widgets.action("resume.yes", "primary", accept))
                    .getActor()
                    .setName(Help.DEFAULT_BUTTON);
            sheet.add(buttons).right();
            return Help.scrim(widgets, sheet);
        };
    }

    private static Table sheet(WidgetFactory widgets, String heading) {
        Table sheet = widgets.panel("sheet").pad(16, 24, 16, 24);
        sheet.add(widgets.label(heading, "heading")).left().padBottom(16).row();
        return sheet;
    }
}

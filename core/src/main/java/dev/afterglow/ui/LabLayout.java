package dev.afterglow.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.SelectBox;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import dev.afterglow.io.Texts;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Preset;
import dev.afterglow.param.Arrows;
import dev.afterglow.param.Ids;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.ui.widgets.ParamPanel;
import dev.afterglow.ui.widgets.StatusPlate;
import dev.afterglow.ui.widgets.TagLayer;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetFactory;
import java.util.ArrayList;
import java.util.List;

/** The widgets round a lab: its title, the foldable panel at the right, the caption and key hints at the bottom. */
record LabLayout(AppContext app, WidgetFactory widgets, LabView view, LabScreen screen, Texts texts) {
    private static final float PANEL_WIDTH = 288;

    Actor build() {
        Table page = widgets.layer().pad(12);
        page.add(topBar()).growX().colspan(2).row();
        Table left = widgets.table();
        Actor overlay = screen.controls().overlay(widgets.skin(), texts);
        left.add(overlay).grow().minSize(0).prefSize(0).row();
        left.add(status()).padTop(8).row();
        left.add(caption()).growX().padTop(8);
        page.add(left).grow().padTop(8);
        if (app.preferences().get(UserPreferences.PANEL)) {
            page.add(panel()).width(PANEL_WIDTH).top().minHeight(0).pad(8, 8, 0, 0);
        }
        Stack stack = new Stack(
                new TagLayer(widgets, "default", () -> screen.controls().tags(texts)), page);
        stack.setFillParent(true);
        return stack;
    }

    private Actor topBar() {
        Table name = widgets.panel("panel").pad(0, 12, 0, 12);
        name.add(widgets.label(texts.get("title"), "heading"));
        Label readout = name.add(widgets.label("", "mono")).padLeft(12).getActor();
        readout.setColor(Theme.MUTED);
        WidgetFactory.everyFrame(readout, () -> readout.setText(view.readout(widgets)));

        boolean open = app.preferences().get(UserPreferences.PANEL);
        Table bar = widgets.table();
        bar.defaults().height(32).spaceRight(8);
        bar.add(widgets.button(widgets.text("lab.menu"), "floating", app::openMenu));
        bar.add(name).expandX().left();
        bar.add(widgets.button(widgets.text("lab.inspect"), "floating", view::toggleInspector));
        bar.add(widgets.button(widgets.text(open ? "lab.fold" : "lab.unfold"), "floating", () -> {
            app.preferences().set(UserPreferences.PANEL, !open);
            app.relayout();
        }));
        return bar;
    }

    private Actor status() {
        StatusPlate plate = new StatusPlate(widgets, "mono");
        return WidgetFactory.everyFrame(
                plate, () -> plate.show(screen.controls().status(texts)));
    }

    private Actor caption() {
        Table bar = widgets.panel("panel").pad(8, 16, 8, 16);
        Label caption = bar.add(widgets.paragraph("", "lead")).growX().getActor();
        bar.row();
        Label hints = bar.add(widgets.line("", "muted"))
                .growX()
                .minWidth(0)
                .prefWidth(0)
                .padTop(2)
                .getActor();
        List<Object> shownFor = new ArrayList<>();
        Runnable refresh = () -> {
            List<Object> now = List.of(screen.preset(), screen.params().version());
            if (!now.equals(shownFor)) {
                shownFor.clear();
                shownFor.addAll(now);
                caption.setText(screen.lab().caption(screen.preset(), screen.params(), widgets.language()));
                hints.setText(
                        hint(Arrows.LEFT_RIGHT, "← → ") + hint(Arrows.UP_DOWN, "↑ ↓ ") + widgets.text("lab.hints"));
            }
        };
        refresh.run();
        return WidgetFactory.everyFrame(bar, refresh);
    }

    private String hint(Arrows pair, String keys) {
        return screen.params()
                .boundTo(pair)
                .map(param -> keys + ParamPanel.title(texts, param) + "   ·   ")
                .orElse("");
    }

    private Actor panel() {
        Table content = widgets.table().top().pad(12, 16, 12, 16);
        content.defaults().growX();
        HorizontalGroup actions = actions();
        if (actions.hasChildren()) {
            content.add(actions).padBottom(12).row();
        }
        section(content, "lab.presets", presets(false));
        section(content, "lab.mistakes", presets(true));
        content.add(widgets.label(widgets.text("lab.parameters"), "muted"))
                .padBottom(4)
                .row();
        content.add(new ParamPanel(app, widgets, texts, screen.params())).row();
        content.add(quality());
        Table panel = widgets.panel("panel");
        panel.add(widgets.scroll(content, false, true)).grow();
        return panel;
    }

    private void section(Table content, String heading, HorizontalGroup chips) {
        if (chips.hasChildren()) {
            content.add(widgets.label(widgets.text(heading), "muted"))
                    .padBottom(4)
                    .row();
            content.add(chips).padBottom(12).row();
        }
    }

    private HorizontalGroup presets(boolean mistakes) {
        HorizontalGroup chips = widgets.flow();
        for (Preset preset : screen.lab().presets()) {
            if (preset.isMistake() == mistakes) {
                TextButton chip = widgets.button(
                        texts.get("preset." + preset.id()), mistakes ? "mistake" : "chip", () -> view.choose(preset));
                chips.addActor(WidgetFactory.everyFrame(chip, () -> chip.setChecked(screen.preset() == preset)));
            }
        }
        return chips;
    }

    private HorizontalGroup actions() {
        HorizontalGroup buttons = widgets.flow();
        if (view.takesFiles()) {
            buttons.addActor(widgets.button(widgets.text("lab.open"), "default", view::chooseFile));
        }
        for (LabControls.Action action : screen.controls().actions()) {
            buttons.addActor(
                    widgets.button(texts.get("action." + action.id()), "default", () -> app.attempt(action.run())));
        }
        return buttons;
    }

    private Actor quality() {
        List<QualityChoice> choices = UserPreferences.QUALITY.choices();
        SelectBox<String> box = widgets.select(
                choices.stream()
                        .map(choice -> widgets.text("quality." + Ids.of(choice)))
                        .toList(),
                index -> app.preferences().set(UserPreferences.QUALITY, choices.get(index)));
        box.setSelectedIndex(app.preferences().get(UserPreferences.QUALITY).ordinal());
        Table row = widgets.table();
        row.add(widgets.label(widgets.text("lab.quality"), "muted")).expandX().left();
        row.add(box).width(152);
        return row;
    }
}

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
import java.util.ArrayList;
import java.util.List;

/** The widgets round a lab: its title, the foldable panel at the right, the caption and key hints at the bottom. */
record LabLayout(Shell shell, Kit kit, LabView view, LabScreen screen, Texts texts) {
    private static final float PANEL_WIDTH = 288;

    Actor build() {
        Table page = kit.layer().pad(12);
        page.add(topBar()).growX().colspan(2).row();
        Table left = kit.table();
        Actor overlay = screen.controls().overlay(kit.skin(), texts);
        left.add(overlay).grow().minSize(0).prefSize(0).row();
        left.add(status()).padTop(8).row();
        left.add(caption()).growX().padTop(8);
        page.add(left).grow().padTop(8);
        if (shell.settings().get(Settings.PANEL)) {
            page.add(panel()).width(PANEL_WIDTH).top().minHeight(0).pad(8, 8, 0, 0);
        }
        Stack stack =
                new Stack(new TagLayer(kit, "default", () -> screen.controls().tags(texts)), page);
        stack.setFillParent(true);
        return stack;
    }

    private Actor topBar() {
        Table name = kit.panel("panel").pad(0, 12, 0, 12);
        name.add(kit.label(texts.get("title"), "heading"));
        Label readout = name.add(kit.label("", "mono")).padLeft(12).getActor();
        readout.setColor(Theme.MUTED);
        Kit.everyFrame(readout, () -> readout.setText(view.readout(kit)));

        boolean open = shell.settings().get(Settings.PANEL);
        Table bar = kit.table();
        bar.defaults().height(32).spaceRight(8);
        bar.add(kit.button(kit.text("lab.menu"), "floating", shell::openMenu));
        bar.add(name).expandX().left();
        bar.add(kit.button(kit.text("lab.inspect"), "floating", view::toggleInspector));
        bar.add(kit.button(kit.text(open ? "lab.fold" : "lab.unfold"), "floating", () -> {
            shell.settings().set(Settings.PANEL, !open);
            shell.relayout();
        }));
        return bar;
    }

    private Actor status() {
        StatusPlate plate = new StatusPlate(kit, "mono");
        return Kit.everyFrame(plate, () -> plate.show(screen.controls().status(texts)));
    }

    private Actor caption() {
        Table bar = kit.panel("panel").pad(8, 16, 8, 16);
        Label caption = bar.add(kit.paragraph("", "lead")).growX().getActor();
        bar.row();
        Label hints = bar.add(kit.line("", "muted"))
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
                caption.setText(screen.lab().caption(screen.preset(), screen.params(), kit.language()));
                hints.setText(hint(Arrows.LEFT_RIGHT, "← → ") + hint(Arrows.UP_DOWN, "↑ ↓ ") + kit.text("lab.hints"));
            }
        };
        refresh.run();
        return Kit.everyFrame(bar, refresh);
    }

    private String hint(Arrows pair, String keys) {
        return screen.params()
                .boundTo(pair)
                .map(param -> keys + ParamPanel.title(texts, param) + "   ·   ")
                .orElse("");
    }

    private Actor panel() {
        Table content = kit.table().top().pad(12, 16, 12, 16);
        content.defaults().growX();
        HorizontalGroup actions = actions();
        if (actions.hasChildren()) {
            content.add(actions).padBottom(12).row();
        }
        section(content, "lab.presets", presets(false));
        section(content, "lab.mistakes", presets(true));
        content.add(kit.label(kit.text("lab.parameters"), "muted")).padBottom(4).row();
        content.add(new ParamPanel(shell, kit, texts, screen.params())).row();
        content.add(quality());
        Table panel = kit.panel("panel");
        panel.add(kit.scroll(content, false, true)).grow();
        return panel;
    }

    private void section(Table content, String heading, HorizontalGroup chips) {
        if (chips.hasChildren()) {
            content.add(kit.label(kit.text(heading), "muted")).padBottom(4).row();
            content.add(chips).padBottom(12).row();
        }
    }

    private HorizontalGroup presets(boolean mistakes) {
        HorizontalGroup chips = kit.flow();
        for (Preset preset : screen.lab().presets()) {
            if (preset.isMistake() == mistakes) {
                TextButton chip = kit.button(
                        texts.get("preset." + preset.id()), mistakes ? "mistake" : "chip", () -> view.choose(preset));
                chips.addActor(Kit.everyFrame(chip, () -> chip.setChecked(screen.preset() == preset)));
            }
        }
        return chips;
    }

    private HorizontalGroup actions() {
        HorizontalGroup buttons = kit.flow();
        if (view.takesFiles()) {
            buttons.addActor(kit.button(kit.text("lab.open"), "default", view::chooseFile));
        }
        for (LabControls.Action action : screen.controls().actions()) {
            buttons.addActor(
                    kit.button(texts.get("action." + action.id()), "default", () -> shell.attempt(action.run())));
        }
        return buttons;
    }

    private Actor quality() {
        List<QualityChoice> choices = Settings.QUALITY.choices();
        SelectBox<String> box = kit.select(
                choices.stream()
                        .map(choice -> kit.text("quality." + Ids.of(choice)))
                        .toList(),
                index -> shell.settings().set(Settings.QUALITY, choices.get(index)));
        box.setSelectedIndex(shell.settings().get(Settings.QUALITY).ordinal());
        Table row = kit.table();
        row.add(kit.label(kit.text("lab.quality"), "muted")).expandX().left();
        row.add(box).width(152);
        return row;
    }
}

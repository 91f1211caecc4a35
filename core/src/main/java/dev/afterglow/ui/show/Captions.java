package dev.afterglow.ui.show;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import dev.afterglow.inspect.PassRecord;
import dev.afterglow.io.Texts;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.show.Cue;
import dev.afterglow.show.Player;
import dev.afterglow.show.Step;
import dev.afterglow.ui.widgets.Legend;
import dev.afterglow.ui.widgets.StatusPlate;
import dev.afterglow.ui.widgets.TagLayer;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetFactory;
import java.util.List;

/** What a show writes over its picture, large enough for the back row. It depends on the cue alone. */
final class Captions extends Stack {
    private static final float APPEAR_SECONDS = 0.5f;
    private static final float TITLE_SECONDS = 3.5f;

    /** A longer text takes the next smaller type. */
    private static final int LONGEST_TITLE = 40;

    private static final int LONGEST_CAPTION = 200;

    private final WidgetFactory widgets;
    private final Table card;
    private final Label title;
    private final Table band;
    private final Label kicker;
    private final Cell<Label> kickerCell;
    private final TagLayer tagLayer;
    private final Label caption;
    private final StatusPlate statusPlate;
    private final Legend legend;
    private List<LabControls.Tag> tags = List.of();

    Captions(WidgetFactory widgets) {
        this.widgets = widgets;
        setTouchable(Touchable.disabled);
        title = centred("stage-title");
        card = widgets.table()
                .background(widgets.tint(new Color(0, 0, 0, 0.5f)))
                .pad(0, 64, 48, 64);
        card.add(title).growX().row();
        card.add(new Image(widgets.tint(Theme.ACCENT))).size(96, 4).padTop(8);

        kicker = centred("stage-kicker");
        kicker.setColor(Theme.ACCENT);
        caption = centred("stage-caption");
        band = widgets.table()
                .background(widgets.tint(new Color(0.02f, 0.02f, 0.035f, 0.72f)))
                .pad(12, 48, 16, 48);
        kickerCell = band.add(kicker).growX();
        band.row();
        band.add(caption).growX();

        statusPlate = new StatusPlate(widgets, "stage-mono");
        legend = new Legend(widgets);

        Table page = widgets.table();
        page.add(statusPlate).pad(24).minWidth(0).row();
        page.add(legend).expand().top().right().padRight(24).row();
        page.add(band).growX();
        tagLayer = new TagLayer(widgets, "heading", () -> tags);
        add(tagLayer);
        add(card);
        add(page);
    }

    void show(Cue cue, LabScreen screen, Player player) {
        Step step = cue.step();
        Texts texts = step.setup().lab().texts(widgets.language());
        PassRecord pass = player.pass();
        float appeared = ramp(cue.seconds() - 0.2);

        write(title, step.title().in(widgets.language()), LONGEST_TITLE, "stage-title", "title");
        card.getColor().a = title.getText().isEmpty()
                ? 0
                : Math.min(appeared, ramp(Math.min(TITLE_SECONDS, step.seconds()) - cue.seconds()));
        card.setVisible(card.getColor().a > 0);

        write(
                caption,
                pass != null ? pass.caption(texts) : step.caption().in(widgets.language()),
                LONGEST_CAPTION,
                "stage-caption",
                "lead");
        kicker.setText(
                pass != null
                        ? widgets.text(
                                "show.pass", cue.beat() + 1, step.passes().size(), pass.title(texts))
                        : "");
        kickerCell.setActor(pass != null ? kicker : null);
        band.setVisible(!caption.getText().isEmpty());
        band.getColor().a = appeared;

        boolean plain = pass == null && !card.isVisible();
        statusPlate.show(plain ? screen.controls().status(texts) : "");
        statusPlate.getColor().a = appeared;
        tagLayer.getColor().a = appeared;
        tags = plain ? screen.controls().tags(texts) : List.of();
        legend.setVisible(pass != null && legend.show(player.snapshot()));
    }

    private Label centred(String style) {
        Label label = widgets.paragraph("", style);
        label.setAlignment(Align.center);
        return label;
    }

    private void write(Label label, String text, int longest, String style, String smaller) {
        if (!label.textEquals(text)) {
            label.setStyle(widgets.skin().get(text.length() > longest ? smaller : style, Label.LabelStyle.class));
            label.setText(text);
        }
    }

    private static float ramp(double seconds) {
        return Interpolation.smooth.apply(MathUtils.clamp((float) seconds / APPEAR_SECONDS, 0, 1));
    }
}

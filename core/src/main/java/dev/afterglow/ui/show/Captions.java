package dev.afterglow.ui.show;

import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.afterglow.ui.widgets.CodeListing;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import dev.afterglow.render.Gpu;
import org.jspecify.annotations.Nullable;
import dev.afterglow.lab.Setup;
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
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import com.badlogic.gdx.scenes.scene2d.utils.Layout;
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
private static final int CODE_COLUMNS = 56;
private static final int MOST_LARGE_ROWS = 20;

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

    private final Gpu gpu;
    private final Container<Actor> codePane = new Container<>();
    private @Nullable Step codeOf;

    Captions(WidgetFactory widgets, Gpu gpu) { this.widgets = widgets; this.gpu = gpu;
        setTouchable(Touchable.disabled);
        title = centred("stage-title");
        // The scene is dimmed, and the title has a plate of its own, so that nothing moves behind the letters.
        Table plate = widgets.table().background(widgets.tint(Theme.BACKDROP)).pad(widgets.isCompact() ? 16 : 32, 32, widgets.isCompact() ? 16 : 36, 32);
        plate.add(title).growX().row();
        plate.add(new Image(widgets.tint(Theme.ACCENT))).size(96, 4).padTop(8);
        card = widgets.table().background(widgets.tint(new Color(0, 0, 0, 0.45f))).padBottom(48);
        card.add(plate).growX();

        kicker = centred("stage-kicker");
        kicker.setColor(Theme.ACCENT);
        caption = centred("stage-caption");
        band = widgets.table()
                .background(widgets.tint(new Color(0.02f, 0.02f, 0.035f, 0.8f))).pad(12, widgets.isCompact() ? 16 : 48, 16, widgets.isCompact() ? 16 : 48);
        kickerCell = band.add(kicker).growX();
        band.row();
        band.add(caption).growX();

        statusPlate = new StatusPlate(widgets, "stage-mono");
        legend = new Legend(widgets);

        Table page = widgets.table();
        Table scene = widgets.table();
        scene.add(statusPlate).pad(24).minWidth(0).row();
        scene.add(legend).expand().top().right().padRight(24);
        Table beside = widgets.table();
        beside.add(scene).grow().minSize(0).prefSize(0);
        beside.add(codePane.fill()).growY().minHeight(0).prefHeight(0).width(codeWidth(1 - Player.BESIDE_CODE));
        page.add(beside).grow().row();
        page.add(band).growX();
        tagLayer = new TagLayer(widgets, "stage-kicker", () -> tags);
        Table tagged = widgets.table();
        tagged.add(tagLayer).grow();
        tagged.add().width(codeWidth(1 - Player.BESIDE_CODE));
        add(tagged);
        add(card);
        add(page);
    }

    void show(Cue cue, LabScreen screen, Player player) {
        Step step = cue.step();
        Texts texts = step.setup().lab().texts(widgets.language());
        PassRecord pass = player.pass();
        showCode(step);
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
                "stage-caption", "stage-small");
        kicker.setText(
                pass != null
                        ? widgets.text(
                                "show.pass", cue.beat() + 1, step.passes().size(), pass.title(texts))
                        : "");
        kickerCell.setActor(pass != null ? kicker : null);
        band.setVisible(!caption.getText().isEmpty());
        band.getColor().a = appeared;

        boolean plain = pass == null && !card.isVisible();
Setup other = step.compare();
        statusPlate.show(plain && other == null && step.code() == null ? screen.controls().status(texts) : "");
        statusPlate.getColor().a = appeared;
        tagLayer.getColor().a = appeared;
        tags = !plain ? List.of() : other == null ? screen.controls().tags(texts) : List.of(
                new LabControls.Tag(texts.get("preset." + step.setup().preset().id()), Player.wipe(cue) / 2, 0.93f),
                new LabControls.Tag(texts.get("preset." + other.preset().id()), (1 + Player.wipe(cue)) / 2, 0.93f));
        legend.setVisible(pass != null && legend.show(player.snapshot()));
    }

    private Value codeWidth(float share) {
        return new Value() {
            @Override
            public float get(@Nullable Actor cell) {
                return codePane.getActor() == null ? 0 : share * getWidth();
            }
        };
    }

    private void showCode(Step step) {
        if (step == codeOf) {
            return;
        }
        codeOf = step;
        Step.Code code = step.code();
        Table pane = code == null ? null : widgets.table().background(widgets.tint(Theme.SHEET)).pad(8, 20, 8, 20);
        if (code != null && pane != null) {
            List<String> lines = code.lines(gpu);
            boolean many = lines.stream().mapToInt(line -> 1 + line.length() / CODE_COLUMNS).sum() > MOST_LARGE_ROWS;
            pane.add(widgets.label(code.file(), "stage-mono")).left().padBottom(12).getActor().setColor(Theme.ACCENT);
            pane.row();
            pane.add(new CodeListing(widgets, lines, code.first(), many ? "code" : "stage-code", true)).growX();
        }
        codePane.setActor(pane);
        getChildren().forEach(child -> ((Layout) child).invalidate());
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

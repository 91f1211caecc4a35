package dev.afterglow.ui.inspector;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import dev.afterglow.inspect.Attachment;
import dev.afterglow.inspect.Inspection;
import dev.afterglow.inspect.PassRecord;
import dev.afterglow.inspect.StateText;
import dev.afterglow.io.Texts;
import dev.afterglow.param.Ids;
import dev.afterglow.ui.widgets.WidgetFactory;
import java.util.List;
import java.util.Locale;

/** What the chosen pass does: its caption, its buffers, its cost and its GL state. */
final class PassDetails extends Container<ScrollPane> {
    private final WidgetFactory widgets;
    private final Texts texts;
    private final Inspection inspection;
    private final Table content;
    private final Label cost;
    private List<Object> builtFor = List.of();

    PassDetails(WidgetFactory widgets, Texts texts, Inspection inspection) {
        this.widgets = widgets;
        this.texts = texts;
        this.inspection = inspection;
        content = widgets.table().top().pad(12, 16, 12, 16);
        cost = widgets.paragraph("", "mono");
        setActor(widgets.scroll(content, false, true));
        background(widgets.skin().getDrawable("sheet")).fill();
    }

    @Override
    public void act(float delta) {
        super.act(delta);
        PassRecord pass = inspection.pass();
        List<Object> now = List.of(
                pass.id(), pass.pass(), pass.width(), inspection.snapshot().attachment());
        if (!now.equals(builtFor)) {
            builtFor = now;
            build(pass);
        }
        cost.setText(widgets.text(
                "details.cost",
                pass.drawCalls(),
                String.valueOf(pass.triangles()),
                String.format(Locale.ROOT, "%.2f", pass.nanos() / 1e6)));
    }

    private void build(PassRecord pass) {
        content.clearChildren();
        wide(
                widgets.paragraph(
                        widgets.text(
                                "details.place",
                                inspection.index() + 1,
                                inspection.list().passes().size(),
                                pass.id()),
                        "muted"),
                0);
        wide(widgets.paragraph(pass.title(texts), "heading"), 4);
        wide(widgets.paragraph(pass.caption(texts), "default"), 8);
        HorizontalGroup buffers = widgets.flow();
        for (Attachment buffer : Attachment.of(pass.target())) {
            String name =
                    widgets.text("buffer." + Ids.of(buffer.kind())) + (buffer.index() > 0 ? " " + buffer.index() : "");
            TextButton chip = widgets.button(name, "chip", () -> inspection.choose(buffer));
            buffers.addActor(WidgetFactory.everyFrame(
                    chip,
                    () -> chip.setChecked(buffer.equals(inspection.snapshot().attachment()))));
        }
        wide(buffers, 12);
        fact("details.work", cost);
        StateText.of(pass, widgets.texts()).forEach((key, value) -> fact(key, widgets.paragraph(value, "mono")));
    }

    private void wide(Actor actor, float gap) {
        content.add(actor).colspan(2).growX().padBottom(gap).row();
    }

    private void fact(String key, Label value) {
        content.add(widgets.label(widgets.text(key), "muted")).top().left().pad(0, 0, 6, 12);
        content.add(value).growX().top().padBottom(6).row();
    }
}

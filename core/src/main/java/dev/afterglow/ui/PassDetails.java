package dev.afterglow.ui;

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
import java.util.List;
import java.util.Locale;

/** What the chosen pass does: its caption, its buffers, its cost and its GL state. */
final class PassDetails extends Container<ScrollPane> {
    private final Kit kit;
    private final Texts texts;
    private final Inspection inspection;
    private final Table content;
    private final Label cost;
    private List<Object> builtFor = List.of();

    PassDetails(Kit kit, Texts texts, Inspection inspection) {
        this.kit = kit;
        this.texts = texts;
        this.inspection = inspection;
        content = kit.table().top().pad(12, 16, 12, 16);
        cost = kit.paragraph("", "mono");
        setActor(kit.scroll(content, false, true));
        background(kit.skin().getDrawable("sheet")).fill();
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
        cost.setText(kit.text(
                "details.cost",
                pass.drawCalls(),
                String.valueOf(pass.triangles()),
                String.format(Locale.ROOT, "%.2f", pass.nanos() / 1e6)));
    }

    private void build(PassRecord pass) {
        content.clearChildren();
        wide(
                kit.paragraph(
                        kit.text(
                                "details.place",
                                inspection.index() + 1,
                                inspection.list().passes().size(),
                                pass.id()),
                        "muted"),
                0);
        wide(kit.paragraph(pass.title(texts), "heading"), 4);
        wide(kit.paragraph(pass.caption(texts), "default"), 8);
        HorizontalGroup buffers = kit.flow();
        for (Attachment buffer : Attachment.of(pass.target())) {
            String name =
                    kit.text("buffer." + Ids.of(buffer.kind())) + (buffer.index() > 0 ? " " + buffer.index() : "");
            TextButton chip = kit.button(name, "chip", () -> inspection.choose(buffer));
            buffers.addActor(Kit.everyFrame(
                    chip,
                    () -> chip.setChecked(buffer.equals(inspection.snapshot().attachment()))));
        }
        wide(buffers, 12);
        fact("details.work", cost);
        StateText.of(pass, kit.texts()).forEach((key, value) -> fact(key, kit.paragraph(value, "mono")));
    }

    private void wide(Actor actor, float gap) {
        content.add(actor).colspan(2).growX().padBottom(gap).row();
    }

    private void fact(String key, Label value) {
        content.add(kit.label(kit.text(key), "muted")).top().left().pad(0, 0, 6, 12);
        content.add(value).growX().top().padBottom(6).row();
    }
}

package dev.afterglow.ui.inspector;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import dev.afterglow.inspect.Inspection;
import dev.afterglow.render.Shader;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of the shaders that the chosen pass used, with line numbers. */
final class SourceView extends Table {
    private final WidgetFactory widgets;
    private final Inspection inspection;
    private @Nullable List<Shader> builtFor;

    SourceView(WidgetFactory widgets, Inspection inspection) {
        this.widgets = widgets;
        this.inspection = inspection;
        setBackground(widgets.skin().getDrawable("sheet"));
        pad(12, 16, 12, 16);
    }

    @Override
    public void act(float delta) {
        super.act(delta);
        List<Shader> shaders = inspection.pass().shaders();
        if (!shaders.equals(builtFor)) {
            builtFor = shaders;
            Map<String, String> files = new LinkedHashMap<>();
            shaders.forEach(shader -> files.putAll(shader.fragment().files()));
            shaders.forEach(shader -> files.putAll(shader.vertex().files()));
            build(files, files.keySet().stream().findFirst().orElse(""));
        }
    }

    private void build(Map<String, String> files, String open) {
        clearChildren();
        if (files.isEmpty()) {
            add(widgets.label(widgets.text("inspector.no-shader"), "default"));
            return;
        }
        HorizontalGroup tabs = widgets.flow();
        for (String file : files.keySet()) {
            TextButton tab = widgets.button(file, "chip", () -> build(files, file));
            tab.setChecked(file.equals(open));
            tabs.addActor(tab);
        }
        Table code = widgets.table().top().left();
        List<String> lines = files.getOrDefault(open, "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int comment = line.contains("//") ? line.indexOf("//") : line.length();
            Table parts = widgets.table();
            parts.add(widgets.label(line.substring(0, comment), "mono"));
            parts.add(widgets.label(line.substring(comment), "mono")).getActor().setColor(Theme.ACCENT);
            code.add(widgets.label(String.valueOf(i + 1), "mono"))
                    .right()
                    .height(17)
                    .padRight(16)
                    .getActor()
                    .setColor(Color.GRAY);
            code.add(parts).left().row();
        }
        add(tabs).growX().padBottom(8).row();
        add(widgets.scroll(code, true, true)).grow();
    }
}

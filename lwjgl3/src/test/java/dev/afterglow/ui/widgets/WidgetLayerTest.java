package dev.afterglow.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.afterglow.io.Language;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Surface;
import dev.afterglow.testing.Gl;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Gl.class)
class WidgetLayerTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWidgetThatOutlivesItsFontsCanStillBeMeasured(boolean layerGoesToo, Gpu gpu) {
        WidgetLayer layer = new WidgetLayer(gpu, Surface.WINDOW);
        Label label = new Label("M", layer.widgets(Language.EN).skin());
        float before = label.getPrefWidth();
        if (layerGoesToo) {
            layer.dispose();
        } else {
            layer.redrawFonts();
        }
        label.setText("MЖ∇M");
        assertThat(label.getPrefWidth()).isGreaterThan(2 * before);
    }
}

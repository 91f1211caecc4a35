package dev.afterglow.labs.stencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.math.Vector2;
import dev.afterglow.io.Language;
import dev.afterglow.io.UserError;
import dev.afterglow.testing.Headless;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Headless.class)
class PolygonCornersTest {
    @ParameterizedTest
    @ValueSource(strings = {"0,1 -1,-1 1.5,-1", " 0, 1;−1 ,-1 ;\n1.50,-1; ", "0,1\u00a0-1,-1\t+1.5,-1e0"})
    void readsPointsAsPeopleTypeThem(String text) {
        assertThat(PolygonCorners.parse(text).format()).isEqualTo("0,1 -1,-1 1.5,-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "a,b", "0,5,0,5", "NaN,0", "0,3.1", "1,", ",", "1e999,0"})
    void namesTheWrongPoint(String pair) {
        assertThatThrownBy(() -> PolygonCorners.parse("0,0;" + pair + ";1,1"))
                .isInstanceOfSatisfying(UserError.class, error -> {
                    assertThat(error.isWrongCall()).isTrue();
                    assertThat(error.getMessage()).contains("Point 2", '"' + pair + '"', "from -3 to 3");
                    assertThat(error.message().in(Language.RU)).contains("Точка 2");
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 65})
    void refusesTooFewAndTooMany(int count) {
        assertThatThrownBy(() -> PolygonCorners.parse("0,0 ".repeat(count)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(count + " points")
                .hasMessageContaining("from 3 to 64");
    }

    @Test
    void whateverADragMakesCanBeReadBack() {
        Random random = new Random(1);
        PolygonCorners points = PolygonCorners.parse(StencilParams.POINTS.initial());
        for (int i = 0; i < 200; i++) {
            Vector2 to = new Vector2(random.nextFloat(-9, 9), random.nextFloat(-9, 9));
            points = points.moved(random.nextInt(points.size()), to);
            PolygonCorners read = PolygonCorners.parse(points.format());
            for (int corner = 0; corner < points.size(); corner++) {
                assertThat(read.get(corner).dst(points.get(corner))).isLessThan(0.001f);
            }
        }
    }
}

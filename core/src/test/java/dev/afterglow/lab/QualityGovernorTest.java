package dev.afterglow.lab;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.render.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class QualityGovernorTest {
    /** Plays a minute or so on a machine with the given cost of a frame, and returns each change of rung. */
    private static List<String> play(QualityGovernor governor, ToDoubleFunction<QualityGovernor> seconds) {
        List<String> rungs = new ArrayList<>(List.of(governor.tier() + " " + governor.scale()));
        for (int frame = 0; frame < 4000; frame++) {
            governor.frame((float) seconds.applyAsDouble(governor));
            String now = governor.tier() + " " + governor.scale();
            if (!now.equals(rungs.get(rungs.size() - 1))) {
                rungs.add(now);
            }
        }
        return rungs;
    }

    @Test
    void itLowersTheTierAndThenTheScaleUntilFramesFit() {
        assertThat(play(
                        new QualityGovernor(false),
                        at -> at.tier().pick(50, 90, 200) / 1000.0 * at.scale() * at.scale()))
                .containsExactly("HIGH 1.0", "MEDIUM 1.0", "LOW 1.0", "LOW 0.8");
    }

    @Test
    void aRungThatIsTooSlowAboveOneThatIsFastIsTriedOnlyOnceMore() {
        assertThat(play(new QualityGovernor(false), at -> at.tier() == Quality.HIGH ? 0.05 : 0.01))
                .containsExactly("HIGH 1.0", "MEDIUM 1.0", "HIGH 1.0", "MEDIUM 1.0");
    }

    @Test
    void stallsChangeNothing() {
        Random random = new Random(1);
        assertThat(play(new QualityGovernor(false), at -> random.nextInt(20) == 0 ? 1 : 0.016))
                .hasSize(1);
    }
}

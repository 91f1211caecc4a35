package dev.afterglow.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afterglow.render.History;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryDriverTest {
    /** Remembers which steps it holds. */
    private static final class Tape implements History {
        final List<Long> kept = new ArrayList<>();
        long drawn;

        @Override
        public double span() {
            return 0.1;
        }

        @Override
        public void keep() {
            kept.add(drawn);
        }

        @Override
        public void forget() {
            kept.clear();
        }
    }

    private final Tape tape = new Tape();
    private final HistoryDriver driver = new HistoryDriver();

    private void exact(double time) {
        driver.rebuild(
                tape,
                time,
                Integer.MAX_VALUE,
                instant -> tape.drawn = Math.round(instant * HistoryDriver.STEPS_PER_SECOND));
    }

    @Test
    void aSeekRunsTheStepsBeforeIt() {
        exact(1);
        assertThat(tape.kept).containsExactly(27L, 28L, 29L);
        exact(0.5);
        assertThat(tape.kept).containsExactly(12L, 13L, 14L);
        assertThat(driver.elapsed(0.5)).isCloseTo(1 / 30f, within(1e-6f));
    }

    @Test
    void exactFramesAtAnyRateHaveTheStepsThatASeekGives() {
        IntStream.rangeClosed(0, 150).forEach(frame -> exact(frame / 144.0));
        List<Long> played = List.copyOf(tape.kept);
        driver.reset();
        exact(150 / 144.0);
        assertThat(tape.kept).isEqualTo(played).containsExactly(27L, 28L, 29L, 30L, 31L);
    }

    @Test
    void aPausedFrameIsNotKeptAgain() {
        exact(1);
        driver.play(tape, 1);
        assertThat(tape.kept).hasSize(3);
        driver.play(tape, 1.01);
        driver.play(tape, 1.01);
        assertThat(tape.kept).hasSize(4);
        assertThat(driver.canPlay(0.9)).isFalse();
    }
}

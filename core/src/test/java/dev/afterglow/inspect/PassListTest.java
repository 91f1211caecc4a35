package dev.afterglow.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afterglow.render.Pass;
import dev.afterglow.render.TargetSpec;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PassListTest {
    private static List<Integer> groupSizes(String... ids) {
        List<PassRecord> passes = IntStream.range(0, ids.length)
                .mapToObj(i -> new PassRecord(
                        new Pass(ids[i]),
                        Collections.frequency(List.of(ids).subList(0, i + 1), ids[i]),
                        Collections.frequency(List.of(ids), ids[i]),
                        TargetSpec.of("t"),
                        1,
                        1,
                        0,
                        0,
                        0,
                        List.of()))
                .toList();
        return new PassList(passes).groups().stream().map(PassList.Group::size).toList();
    }

    @Test
    void alternatingRepeatsFoldTogetherAndSuccessiveOnesApart() {
        assertThat(groupSizes("ambient", "count", "add", "count", "add", "count", "add", "tone"))
                .containsExactly(1, 6, 1);
        assertThat(groupSizes("down", "down", "down", "up", "up")).containsExactly(3, 2);
    }

    @Test
    void aChoiceIsReadInAnyCase() {
        assertThat(PassChoice.parse("Add-Light.2:Stencil")).isEqualTo(new PassChoice("add-light", 2, "stencil"));
        assertThatThrownBy(() -> PassChoice.parse("a:dept")).hasMessageContaining("Did you mean \"depth\"");
    }

    @Test
    void everyStencilValueHasAColourOfItsOwn() {
        assertThat(IntStream.range(0, 256).map(StencilPalette::rgb).distinct().count())
                .isEqualTo(256);
    }
}

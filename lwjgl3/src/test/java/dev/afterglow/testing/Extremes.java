package dev.afterglow.testing;

import dev.afterglow.lab.Lab;
import dev.afterglow.lab.Setup;
import dev.afterglow.param.BoolParam;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import java.util.List;
import java.util.stream.Stream;

/** The values at which a parameter is most likely to break something. */
public final class Extremes {
    private Extremes() {}

    public static List<String> of(Param<?, ?> param) {
        if (param instanceof FloatParam number) {
            return List.of(number.format(number.min()), number.format(number.max()));
        }
        if (param instanceof IntParam number) {
            return List.of(number.format(number.min()), number.format(number.max()));
        }
        if (param instanceof ChoiceParam<?> choice) {
            return choice.ids();
        }
        return param instanceof BoolParam ? List.of("false", "true") : List.of(param.initialText());
    }

    /** A preset in which the parameter has an effect, with one other parameter changed if that is what it takes. */
    public static Setup whereItMatters(Lab lab, Param<?, ?> param) {
        Stream<Setup> changed = lab.presets().stream()
                .flatMap(preset -> lab.params().stream()
                        .flatMap(other -> of(other).stream().map(value -> {
                            Setup setup = Setup.of(lab, preset);
                            setup.values().parse(other, value);
                            return setup;
                        })));
        return Stream.concat(lab.presets().stream().map(preset -> Setup.of(lab, preset)), changed)
                .filter(setup -> param.isShown(setup.values()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(param.id() + " is never shown"));
    }
}

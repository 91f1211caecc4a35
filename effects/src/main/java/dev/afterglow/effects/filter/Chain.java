package dev.afterglow.effects.filter;

import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.param.Ids;
import dev.afterglow.param.Param;
import dev.afterglow.param.Params;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Filters in order, written as on the command line: {@code median:radius=2 hsl:hue=90,saturation=150 invert}. */
public record Chain(List<Step> steps) {
    public static final Chain EMPTY = new Chain(List.of());

    private static final int MOST_STEPS = 64;

    /** A space before a letter begins a step. Other spaces part a kernel's weights, or are the typist's habit. */
    private static final Pattern STEP_BREAK = Pattern.compile("(?<![:,=]) (?=\\p{L})");

    /** A comma before a digit is a decimal comma. */
    private static final Pattern SETTING_BREAK = Pattern.compile(",(?! ?[-−+.\\d])");

    public Chain {
        steps = List.copyOf(steps);
    }

    /** Whether the text holds no step. Unlike parsing it allocates nothing, so it can be asked every frame. */
    static boolean isEmpty(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Throws a {@link UserError} that says what is allowed. */
    public static Chain parse(String text) {
        String plain = text.replaceAll("[\"']", "").replaceAll("[\\s\\p{Z}]+", " ").strip();
        if (plain.isEmpty()) {
            return EMPTY;
        }
        String[] steps = STEP_BREAK.split(plain);
        if (steps.length > MOST_STEPS) {
            throw UserError.wrongCall("filter.too-long", String.valueOf(steps.length), MOST_STEPS);
        }
        return new Chain(Arrays.stream(steps).map(Chain::parseStep).toList());
    }

    /** What a set that declares {@link FilterParams#ALL} asks for. */
    public static Chain of(Params values) {
        Chain written = parse(values.get(FilterParams.CHAIN));
        return FilterParams.usesFilter(values)
                ? written.then(Step.of(values.get(FilterParams.FILTER), values))
                : written;
    }

    public Chain then(Step step) {
        return new Chain(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** See {@link Step#scaled}. */
    public Chain scaled(float scale) {
        return new Chain(steps.stream().map(step -> step.scaled(scale)).toList());
    }

    public int reach() {
        return steps.stream().mapToInt(Step::reach).sum();
    }

    public int cost() {
        return steps.stream().mapToInt(Step::cost).sum();
    }

    @Override
    public String toString() {
        return steps.stream().map(Step::toString).collect(Collectors.joining(" "));
    }

    private static Step parseStep(String text) {
        String[] parts = text.split(":", 2);
        Filter filter = Ids.find(Message.of("id.filter"), parts[0], List.of(Filter.values()), Filter::id);
        Params values = new Params(filter.params());
        Set<Param<?, ?>> given = new HashSet<>();
        for (String setting : SETTING_BREAK.split(parts.length > 1 ? parts[1] : "")) {
            if (setting.isBlank()) {
                continue;
            }
            String[] sides = setting.split("=", 2);
            Param<?, ?> param =
                    Ids.find(Message.of("filter.key", filter.id()), sides[0], values.declared(), Filter::key);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw UserError.wrongCall("filter.no-value", Ids.shortened(text), filter.id(), Filter.key(param));
            }
            values.parse(param, sides[1]);
            given.add(param);
        }
        if (given.contains(FilterParams.KERNEL_PRESET) && given.contains(FilterParams.KERNEL_WEIGHTS)) {
            throw UserError.wrongCall("filter.preset-and-weights");
        }
        return Step.of(filter, values);
    }
}

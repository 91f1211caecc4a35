package dev.afterglow.param;

import dev.afterglow.io.Message;
import java.util.List;

/** One constant of an enum. {@code TWO_PASS} has the id {@code two-pass}, unless the enum is {@link Named}. */
public final class ChoiceParam<E extends Enum<E>> extends Param<E, ChoiceParam<E>> {
    /** For ids that are no Java names, such as {@code 1/2} or {@code 1024}. */
    public interface Named {
        String id();
    }

    private final List<E> choices;

    public ChoiceParam(String id, E initial) {
        super(id, "choice", initial);
        choices = List.of(initial.getDeclaringClass().getEnumConstants());
    }

    public List<E> choices() {
        return choices;
    }

    public List<String> ids() {
        return choices.stream().map(this::format).toList();
    }

    @Override
    public String allowed() {
        return String.join(", ", ids());
    }

    @Override
    public E parse(String text) {
        return Ids.find(Message.of("id.value", id()), text, choices, this::format);
    }

    @Override
    public String format(E value) {
        return value instanceof Named named ? named.id() : Ids.of(value);
    }

    @Override
    E nudge(E value, int direction) {
        return choices.get(Math.floorMod(value.ordinal() + direction, choices.size()));
    }
}

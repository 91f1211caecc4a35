package dev.afterglow.param;

import dev.afterglow.io.UserError;
import java.util.function.Consumer;

/** Text with a syntax of its own. */
public final class TextParam extends Param<String, TextParam> {
    private final Consumer<String> check;

    /** @param check throws a {@link UserError} for text that is not allowed */
    public TextParam(String id, String initial, Consumer<String> check) {
        super(id, "text", initial);
        this.check = check;
    }

    @Override
    public String allowed() {
        return "text";
    }

    @Override
    public String parse(String text) {
        check.accept(text.strip());
        return text.strip();
    }

    @Override
    String nudge(String value, int direction) {
        return value;
    }
}

package dev.afterglow.param;

import dev.afterglow.io.UserError;
import java.util.Locale;

/** A switch. */
public final class BoolParam extends Param<Boolean, BoolParam> {
    public BoolParam(String id, boolean initial) {
        super(id, "bool", initial);
    }

    @Override
    public String allowed() {
        return "true, false";
    }

    @Override
    public Boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> throw UserError.wrongCall("param.bool", id(), Ids.shortened(text));
        };
    }

    @Override
    Boolean nudge(Boolean value, int direction) {
        return direction > 0;
    }
}

package org.teavm.classlib;

import java.util.ArrayList;
import java.util.List;
/** Stands in for as much of {@code StringJoiner} as the TOML parser uses. */
public final class TStringJoiner {
    private final List<String> parts = new ArrayList<>();
    private final String between;

    public TStringJoiner(CharSequence between) {
        this.between = between.toString();
    }

    public TStringJoiner add(CharSequence part) {
        parts.add(part.toString());
        return this;
    }

    @Override
    public String toString() {
        return String.join(between, parts);
    }
}

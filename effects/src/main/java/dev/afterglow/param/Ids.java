package dev.afterglow.param;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds things by id in any letter case, and says what would have been right. */
public final class Ids {
    private Ids() {}

    /** {@code DEPTH_PASS} as {@code depth-pass}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** @param kind the message that names what is looked for, such as "lab" */
    public static <T> T find(Message kind, String wanted, Collection<T> all, Function<T, String> id) {
        for (T candidate : all) {
            if (id.apply(candidate).equalsIgnoreCase(wanted.strip())) {
                return candidate;
            }
        }
        throw unknown(kind, wanted, all.stream().map(id).toList());
    }

    public static UserError unknown(Message kind, String wanted, List<String> right) {
        return closest(wanted, right)
                .map(nearest ->
                        UserError.wrongCall("id.unknown", kind, shortened(wanted), nearest, String.join(", ", right)))
                .orElseGet(() -> UserError.wrongCall("id.none", kind, shortened(wanted)));
    }

    /** The one that a slip of the finger would have made this text of. */
    @Internal
    public static Optional<String> misspelt(String wanted, List<String> right) {
        return closest(wanted, right).filter(id -> distance(wanted, id) <= Math.min(2, id.length() / 3));
    }

    /** The right id. A mere slip of the finger is reported and mended; anything further off throws. */
    @Internal
    public static String nearest(Message kind, String wanted, List<String> right, Consumer<Message> problems) {
        try {
            return find(kind, wanted, right, id -> id);
        } catch (UserError e) {
            String meant = misspelt(wanted, right).orElseThrow(() -> e);
            problems.accept(e.message());
            return meant;
        }
    }

    /** A value as it can stand in a one-line message. */
    public static String shortened(String value) {
        return shortened(value.replaceAll("\\p{Cntrl}", " "), 60);
    }

    @Internal
    public static String shortened(String text, int length) {
        return text.length() > length ? text.substring(0, length) + "…" : text;
    }

    private static Optional<String> closest(String wanted, List<String> right) {
        return right.stream().min(Comparator.comparingInt(id -> distance(wanted, id)));
    }

    /** Levenshtein's edit distance, from the text in lower case. */
    private static int distance(String wanted, String b) {
        String a = shortened(wanted).toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}

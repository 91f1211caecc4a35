package dev.afterglow.model;

import dev.afterglow.io.Internal;
import dev.afterglow.io.UserError;
import dev.afterglow.param.Ids;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A cursor over the words and numbers of an ASCII file, which makes no string for a plain number. */
@Internal
public final class AsciiScanner {
    private static final int LONGEST_WORD = 64;
    private static final int DASH_BYTES = 3;
    /** Below this, a double takes one more digit exactly. Later decimals are dropped: no float would keep them. */
    private static final double ROOM_FOR_A_DIGIT = 1e14;

    private static final double[] POWERS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private final byte[] bytes;
    private final ModelBuilder model;
    private int start;
    private int at;

    public AsciiScanner(byte[] bytes, int from, ModelBuilder model) {
        this.bytes = bytes;
        this.model = model;
        at = from;
    }

    /** Moves to the next word, on whichever line. */
    public boolean next() {
        start = skipBlanks();
        at = endOfWord(start);
        return at > start;
    }

    /** Whether the word is this one, given in lower case, in any case. */
    public boolean is(String word) {
        boolean same = at - start == word.length();
        for (int i = 0; same && i < word.length(); i++) {
            same = (bytes[start + i] | 0x20) == word.charAt(i);
        }
        return same;
    }

    public void skipLine() {
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
    }

    /** The next word, with a decimal point or comma. */
    public double number() {
        start = skipBlanks();
        if (start == bytes.length) {
            throw model.error("cut-short");
        }
        int i = bytes[start] == '-' ? start + 1 : start;
        double digits = 0;
        int count = 0;
        int point = -1;
        for (; i < bytes.length; i++) {
            if (bytes[i] >= '0' && bytes[i] <= '9') {
                if (digits < ROOM_FOR_A_DIGIT || point < 0) {
                    digits = 10 * digits + (bytes[i] - '0');
                    count++;
                }
            } else if ((bytes[i] == '.' || bytes[i] == ',') && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        at = endOfWord(i);
        int power = (point < 0 ? 0 : point - count) + (i < at ? exponent(i) : 0);
        if (count == 0 || Math.abs(power) >= POWERS.length || followsDash()) {
            return unusualNumber();
        }
        double size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
        return bytes[start] == '-' ? -size : size;
    }

    /** The text {@code model.KEY}, with the line and the word. */
    public UserError wrong(String key) {
        int line = 1;
        for (int i = 0; i < start; i++) {
            line += bytes[i] == '\n' ? 1 : 0;
        }
        return model.error(key, String.valueOf(line), Ids.shortened(word()));
    }

    private int skipBlanks() {
        int i = at;
        while (i < bytes.length && isBlank(bytes[i])) {
            i++;
        }
        return i;
    }

    private int endOfWord(int from) {
        int i = from;
        while (i < bytes.length && !isBlank(bytes[i])) {
            i++;
        }
        return i;
    }

    /** Of an ending such as e-05; out of range for any other. */
    private int exponent(int from) {
        int other = 2 * POWERS.length;
        if ((bytes[from] | 0x20) != 'e'
                || at - from < 3
                || at - from > 5
                || (bytes[from + 1] != '-' && bytes[from + 1] != '+')) {
            return other;
        }
        int value = 0;
        for (int i = from + 2; i < at; i++) {
            if (bytes[i] < '0' || bytes[i] > '9') {
                return other;
            }
            value = 10 * value + bytes[i] - '0';
        }
        return bytes[from + 1] == '-' ? -value : value;
    }

    /** Also with a typeset minus, or a comma: blanks part the numbers, so that can only be a decimal sign. */
    public static double parse(String word) {
        String plain = word.replace(',', '.').replace('\u2212', '-');
        try {
            return Double.parseDouble(plain);
        } catch (NumberFormatException e) {
            // How C libraries print the normal of a face without area.
            if (plain.matches("(?i)[-+]?(nan|inf).*")) {
                return Double.NaN;
            }
            throw e;
        }
    }

    private double unusualNumber() {
        start -= followsDash() ? DASH_BYTES : 0;
        try {
            return parse(word());
        } catch (NumberFormatException e) {
            throw wrong("obj-number").because(e);
        }
    }

    /** The typeset minus and all dashes end in one of eight bytes, in UTF-8 and in Windows' code pages. No blank does. */
    private boolean followsDash() {
        return (bytes[start - 1] & 0xf8) == 0x90;
    }

    private String word() {
        return new String(bytes, start, Math.min(at - start, LONGEST_WORD), StandardCharsets.UTF_8);
    }

    /** Bytes above ASCII are byte-order marks and no-break spaces, or lie in names that nobody reads. */
    private static boolean isBlank(byte value) {
        return value <= ' ';
    }
}

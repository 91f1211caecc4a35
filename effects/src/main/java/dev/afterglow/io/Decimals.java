package dev.afterglow.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, with a point in every locale, and with neither an exponent nor trailing zeros. */
@Internal
public final class Decimals {
    private Decimals() {}

    /** Rounded to so many places after the point. */
    public static String places(double value, int count) {
        return plain(BigDecimal.valueOf(value).setScale(count, RoundingMode.HALF_UP));
    }

    /** Rounded to so many significant digits. */
    public static String digits(double value, int count) {
        return plain(new BigDecimal(value).round(new MathContext(count)));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}

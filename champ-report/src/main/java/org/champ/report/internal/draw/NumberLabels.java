package org.champ.report.internal.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as readers want them, the same in every locale and on every JDK. */
public final class NumberLabels {
    private static final int MOST_PLAIN_DIGITS = 7;
    private static final int LEAST_PLAIN_EXPONENT = -4;

    private NumberLabels() {}

    /** Four significant digits. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** At most this many significant digits; a whole part of ordinary size keeps all of its own. */
    public static String rounded(double value, int digits) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        BigDecimal exact = new BigDecimal(value);
        int wholeDigits = exact.precision() - exact.scale();
        int kept = wholeDigits <= MOST_PLAIN_DIGITS ? Math.max(digits, wholeDigits) : digits;
        return text(exact.round(new MathContext(kept)));
    }

    /** The two ends of an interval, with the digits that it takes to tell them apart. */
    public static String interval(double min, double max) {
        int digits = digitsApart(min, max);
        return rounded(min, digits) + (min == max ? "" : " to " + rounded(max, digits));
    }

    /** A number with the digits that it takes to tell it from both its neighbours. */
    public static String between(double below, double value, double above) {
        return rounded(value, Math.max(digitsApart(below, value), digitsApart(value, above)));
    }

    private static int digitsApart(double first, double second) {
        int digits = 3;
        while (first != second && digits < 17 && rounded(first, digits).equals(rounded(second, digits))) {
            digits++;
        }
        return digits;
    }

    /** A whole number with commas between its thousands. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A count and its noun, such as "1 domain" or "2 communities". */
    public static String counted(long value, String noun) {
        String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return count(value) + " " + (value == 1 ? noun : plural);
    }

    static String text(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        String text = exponent >= LEAST_PLAIN_EXPONENT && exponent < MOST_PLAIN_DIGITS
                ? bare.toPlainString()
                : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }
}

package org.champ.io.internal.text;

import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.core.io.NumberInput;

/** Reads and writes numbers with a decimal point. What is not a number is NaN, or {@link #NOT_AN_INDEX}. */
public final class Numerals {
    public static final long NOT_AN_INDEX = -1;

    private static final int MAX_INDEX_DIGITS = 18;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private static final CharMatcher FULL_WIDTH = CharMatcher.inRange('\uff10', '\uff19');

    private Numerals() {}

    /** The value of digits without a sign or a leading zero, so that {@code 007} stays a name. */
    public static long index(byte[] bytes, int start, int end) {
        if (!digitsMakeAnIndex(bytes, start, end)) {
            return NOT_AN_INDEX;
        }
        long value = 0;
        for (int at = start; at < end; at++) {
            if (!isDigit(bytes[at])) {
                return NOT_AN_INDEX;
            }
            value = 10 * value + (bytes[at] - '0');
        }
        return value;
    }

    public static long index(String text) {
        if (text.isEmpty() || !isDigit(text.charAt(0))) {
            return NOT_AN_INDEX;
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return index(bytes, 0, bytes.length);
    }

    /** The correctly rounded value. Up to 15 digits and their power of ten are exact, so one division gives it. */
    public static double parse(byte[] bytes, int start, int end) {
        int at = afterSign(bytes, start, end);
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; at < end && (isDigit(bytes[at]) || (bytes[at] == '.' && point < 0)); at++) {
            if (bytes[at] == '.') {
                point = digits;
            } else {
                mantissa = 10 * mantissa + (bytes[at] - '0');
                digits++;
            }
        }
        if (digits == 0 || (at < end && !isExponent(bytes, at, end))) {
            return Double.NaN;
        }
        if (at < end || digits > EXACT_DIGITS) {
            return NumberInput.parseDouble(new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), true);
        }
        double magnitude = mantissa / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
        return bytes[start] == '-' ? -magnitude : magnitude;
    }

    public static double parse(String text) {
        byte[] bytes = narrowed(text.strip().replace('\u2212', '-')).getBytes(StandardCharsets.ISO_8859_1);
        return parse(bytes, 0, bytes.length);
    }

    /** East Asian keyboards type digits and signs in full width. */
    public static String narrowed(String text) {
        return FULL_WIDTH.matchesAnyOf(text) ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    }

    /** 1 for a word that says true, 0 for one that says false, and else NaN. */
    public static double flag(String text) {
        return text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : Double.NaN;
    }

    public static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 0x1p53;
    }

    /** A stored number as a label: whole numbers have no point, and NaN is the empty, missing value. */
    public static String label(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return isWhole(value) ? Long.toString((long) value) : Double.toString(value);
    }

    /** A whole number that was written as a float, such as {@code 3.0} or {@code 1e+05}, in plain digits. */
    public static String plainIfWhole(String text) {
        boolean writtenAsFloat = text.contains(".") || text.contains("e+") || text.contains("E+");
        double value = writtenAsFloat ? parse(text) : Double.NaN;
        return isWhole(value) ? label(value) : text;
    }

    /** Whether all texts are whole numbers, however written. Only then is {@code 1.0} surely the name {@code 1}. */
    public static boolean areWhole(List<String> texts) {
        return texts.stream().allMatch(text -> isWhole(parse(text)));
    }

    /** Whether the texts count up by one from 0 or from 1, as the index column of pandas or R does. */
    public static boolean isCounter(List<String> texts) {
        long first = texts.isEmpty() ? NOT_AN_INDEX : index(texts.get(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, texts.size()).allMatch(row -> index(texts.get(row)) == first + row);
    }

    /** The names 1, 2, 3 and so on. */
    public static List<String> fromOne(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    static boolean digitsMakeAnIndex(byte[] bytes, int start, int end) {
        int length = end - start;
        return length > 0 && length <= MAX_INDEX_DIGITS && (bytes[start] != '0' || length == 1);
    }

    private static boolean isExponent(byte[] bytes, int start, int end) {
        int firstDigit = afterSign(bytes, start + 1, end);
        int at = firstDigit;
        while (at < end && isDigit(bytes[at])) {
            at++;
        }
        return (bytes[start] == 'e' || bytes[start] == 'E') && at > firstDigit && at == end;
    }

    private static int afterSign(byte[] bytes, int at, int end) {
        return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}

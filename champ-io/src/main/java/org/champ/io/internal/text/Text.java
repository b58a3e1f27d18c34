package org.champ.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import com.google.common.collect.Iterables;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.champ.core.Message;
import org.champ.internal.Numbers;

/** Decodes and tidies users' text. */
public final class Text {

    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.anyOf("\ufeff\u200b"));
    private static final Pattern DECORATION = Pattern.compile("(?<=.)[(\\[][^(\\[]*[)\\]]$|[^\\p{L}\\p{N}]");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Set<String> MISSING = Set.of("", "NA", "NaN", "nan", "N/A", "#N/A", "<NA>", "NULL", "None");
    private static final Pattern MISSING_NUMBER =
            Pattern.compile("(?i)n[./]?a\\.?|nan|null|none|missing|#(?:DIV/0|NUM|REF|VALUE)!|[-.?\u2013]");
    private static final int QUOTED_LENGTH = 60;
    private static final int LISTED_ITEMS = 12;

    private Text() {}

    /** A string of a binary file, which states no character set: UTF-8 where it is valid as that, else Windows-1252. */
    public static String decode(byte[] bytes, int start, int end) {
        return new String(
                bytes,
                start,
                end - start,
                Charset.forName(Utf8.isWellFormed(bytes, start, end - start) ? "UTF-8" : "windows-1252"));
    }

    /** The text without padding, with plain spaces for no-break ones, and with each accent in its one composed form. */
    public static String tidy(String text) {
        String trimmed = PADDING.trimFrom(text);
        return CharMatcher.ascii().matchesAllOf(trimmed)
                ? trimmed
                : Normalizer.normalize(trimmed.replace('\u00a0', ' '), Normalizer.Form.NFC);
    }

    /** A heading as it is compared: lower-case letters and digits, without a unit in brackets. */
    public static String key(String heading) {
        return DECORATION.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The text with 0 for each of its numbers, so that {@code user17} and {@code user5} agree. */
    public static String pattern(String text) {
        return DIGITS.matcher(text).replaceAll("0");
    }

    /** Whether this is how some program writes a missing value. A node may still have such a name. */
    public static boolean isMissing(String value) {
        return MISSING.contains(value);
    }

    /** Whether this is how some program or person marks a gap among numbers. */
    public static boolean isMissingNumber(String value) {
        return isMissing(value) || MISSING_NUMBER.matcher(value).matches();
    }

    /** The position of a name, failing that in another case, or −1. */
    public static int find(String name, List<String> names) {
        return names.contains(name) ? names.indexOf(name) : Iterables.indexOf(names, name::equalsIgnoreCase);
    }

    public static boolean areDistinct(List<String> texts) {
        return Set.copyOf(texts).size() == texts.size();
    }

    /** A piece of a file as a message shows it: in quotes, short and printable. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + CharMatcher.javaIsoControl().replaceFrom(shown, '?') + "'";
    }

    /** The first few of some names, for a message. */
    public static String list(Collection<String> names) {
        String shown = names.stream().limit(LISTED_ITEMS).map(Text::quote).collect(Collectors.joining(", "));
        return names.size() > LISTED_ITEMS ? shown + " and " + (names.size() - LISTED_ITEMS) + " more" : shown;
    }

    /** Gives a note with a count and its noun in place of its {@code {}}, unless there is nothing to count. */
    public static void tally(Consumer<Message> notes, String wording, long count, String noun) {
        if (count > 0) {
            notes.accept(Message.of(wording, Numbers.counted(count, noun)));
        }
    }
}

package org.champ.io.internal.shape;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.champ.io.network.ReadOptions;
import org.champ.io.network.ReadOptions.DateOrder;

/** Reads dates and times of day in their usual spellings, with English names of months. */
public final class Dates {
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<=\\d)t|(?<!\\d))(\\d\\d?)(?::(\\d\\d)|(?= ?[ap]m\\b))(?::(\\d\\d(?:[.,]\\d+)?))? ?([ap]m)? ?((?:z|utc|gmt)?([-+]\\d\\d(?::?\\d\\d)?)?)");
    private static final Pattern FIELD = Pattern.compile(
            "\\d+|(?<![a-z])(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])");
    private static final Pattern FILLER =
            Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b|\\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)t(\\d\\d)(\\d\\d)(\\d\\d)?");
    static final Pattern YEAR_LAST = Pattern.compile("(?<!\\d)(\\d\\d)(\\d\\d)((?:19|20)\\d\\d)(?!\\d)");
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

    /** A leap year, for a day and a month without one. */
    private static final int ANY_YEAR = 2000;

    private Dates() {}

    /** The letters around a date, such as {@code calls} in a file's name. */
    public static String otherLetters(String text) {
        return FIELD.matcher(TIME.matcher(plain(text)).replaceFirst(""))
                .replaceAll("")
                .replaceAll("\\P{L}", "");
    }

    /** The orders of day and month to try. */
    public static List<DateOrder> orders(ReadOptions options) {
        return options.dateOrder().map(List::of).orElse(List.of(DateOrder.DMY, DateOrder.MDY));
    }

    /** A date and time as it was written. Without an offset it is in UTC. */
    public record Moment(LocalDateTime local, Optional<ZoneOffset> offset) {
        Instant instant() {
            return local.toInstant(offset.orElse(ZoneOffset.UTC));
        }

        /** Since 1970. */
        public double seconds() {
            return local.toEpochSecond(offset.orElse(ZoneOffset.UTC)) + local.get(ChronoField.NANO_OF_SECOND) / 1e9;
        }
    }

    /** A year of four digits and a month's name stand for themselves in any order. */
    public static Optional<Moment> moment(String text, DateOrder order) {
        Matcher time = TIME.matcher(plain(text));
        boolean timed = time.find();
        List<String> fields = FIELD.matcher(timed ? plain(text).replace(time.group(), " ") : plain(text))
                .results()
                .map(MatchResult::group)
                .toList();
        try {
            Optional<LocalDate> day = fields.isEmpty() && timed ? Optional.of(LocalDate.EPOCH) : day(fields, order);
            if (!timed) {
                return day.map(date -> new Moment(date.atStartOfDay(), Optional.empty()));
            }
            int hour = Integer.parseInt(time.group(1));
            LocalTime clock = LocalTime.of(
                    time.group(4) == null ? hour : hour % 12 + (time.group(4).equals("pm") ? 12 : 0),
                    time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
            long nanos = time.group(3) == null
                    ? 0
                    : Math.round(1e9 * Double.parseDouble(time.group(3).replace(',', '.')));
            Optional<ZoneOffset> offset = Optional.of(time.group(5))
                    .filter(zone -> !zone.isEmpty())
                    .map(zone -> ZoneOffset.of(Objects.requireNonNullElse(time.group(6), "Z")));
            return day.map(date -> new Moment(date.atTime(clock).plusNanos(nanos), offset));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> day(List<String> fields, DateOrder order) {
        String form = fields.stream()
                .map(field -> Character.isLetter(field.charAt(0))
                        ? "M"
                        : field.length() == 4 ? "Y" : field.length() <= 2 ? "n" : "?")
                .collect(Collectors.joining());
        String roles = switch (form) {
            case "Ynn", "YMn" -> "YMD";
            case "nMY" -> "DMY";
            case "MnY", "Mnn" -> "MDY";
            case "nMn" -> order == DateOrder.YMD ? "YMD" : "DMY";
            case "nnY" -> order == DateOrder.YMD ? "" : order.name();
            case "nnn" -> fields.get(order.name().indexOf('Y')).length() == 2 ? order.name() : "";
            case "YM", "MY", "M" -> form;
            case "nM" -> "DM";
            case "Mn" -> order == DateOrder.DMY && fields.get(1).length() == 2 ? "MY" : "MD";
            default -> "";
        };
        ToIntFunction<Character> value = role -> {
            String field = roles.indexOf(role) >= 0
                    ? fields.get(roles.indexOf(role))
                    : Integer.toString(role == 'Y' ? ANY_YEAR : 1);
            return Character.isLetter(field.charAt(0))
                    ? MONTHS.indexOf(field.substring(0, 3)) / 3 + 1
                    : Integer.parseInt(field);
        };
        int year = value.applyAsInt('Y');
        return roles.isEmpty()
                ? Optional.empty()
                : Optional.of(LocalDate.of(
                        year < 69 ? 2000 + year : year < 100 ? 1900 + year : year,
                        value.applyAsInt('M'),
                        value.applyAsInt('D')));
    }

    private static String plain(String text) {
        String words = FILLER.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
        String iso = COMPACT.matcher(words)
                .replaceFirst(found -> found.group(6) == null ? "$1-$2-$3t$4:$5" : "$1-$2-$3t$4:$5:$6");
        return YEAR_LAST.matcher(iso).replaceFirst("$1/$2/$3");
    }
}

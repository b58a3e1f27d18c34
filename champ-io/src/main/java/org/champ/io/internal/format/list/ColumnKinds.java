package org.champ.io.internal.format.list;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Numerals;

/** The tests of what a column of a list can hold. */
final class ColumnKinds {
    /** The last word of a heading that says when or which, and not how much. */
    private static final Pattern LABELS_ROWS = Pattern.compile(
            "(?:.*_)?(?:id|idx|index|key|code|type|kind|class|category|group|row_number|ts|time|timestamp|date|year|quarter|month|week|day|hour|season|round|frame|session|trial|epoch)");

    private static final Pattern CALENDAR_DIGITS =
            Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:[0-3]\\d(?:\\d{4}|\\d{6})?)?");

    private final Table table;
    private final Profile profile;

    ColumnKinds(Table table) {
        this.table = table;
        profile = table.profile();
    }

    boolean isWeight(int column, Ends ends) {
        String heading = table.heading(column);
        boolean headedOtherwise = Heading.LAYER.matches(heading) || Heading.NODE.matches(heading) || labelsRows(column);
        boolean saysYesOrNo = profile.cells(column).stream().anyMatch(cell -> !Double.isNaN(Numerals.flag(cell)));
        return Heading.WEIGHT.matches(heading)
                || !(headedOtherwise
                        || saysYesOrNo
                        || profile.holdsWords(column)
                        || isTime(column)
                        || isFlag(column, ends));
    }

    /** A rate, such as calls per day, is an amount all the same, and so is anything with a fraction. */
    boolean labelsRows(int column) {
        String words = Ascii.toLowerCase(table.heading(column).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[-_. ]+", "_"));
        return LABELS_ROWS.matcher(words).matches() && !words.contains("per_") && profile.isWhole(column);
    }

    /** Whether a column holds only years, only Unix times in one unit, only dates in bare digits, or rises like a clock. */
    boolean isTime(int column) {
        DoubleSummaryStatistics range = profile.numbers(column).summaryStatistics();
        boolean unix = DoubleStream.of(1, 1e3, 1e6, 1e9)
                .anyMatch(perSecond -> range.getMin() >= 3e8 * perSecond && range.getMax() <= 4e9 * perSecond);
        boolean years = profile.isWhole(column) && range.getMin() >= 1800 && range.getMax() <= 2100;
        boolean dates = profile.cells(column).stream().allMatch(CALENDAR_DIGITS.asMatchPredicate());
        int steps = profile.values(column).size();
        boolean clock = profile.rises(column)
                && range.getMax() - range.getMin() >= 2 * steps
                && (steps >= 8 || range.getMin() >= 1e4);
        return ((unix || years || dates) && table.firstRows().size() > 1)
                || (clock && (table.isShort() || table.longerProfile().rises(column)));
    }

    /** Zeros would delete edges. That is what they mean only where every pair of nodes has a row. */
    boolean isFlag(int column, Ends ends) {
        if (profile.numbers(column).anyMatch(value -> value != 0 && value != 1)
                || profile.numbers(column).noneMatch(value -> value == 0)) {
            return false;
        }
        Set<String> sources = new HashSet<>();
        Set<String> targets = new HashSet<>();
        AtomicLong rows = new AtomicLong();
        boolean otherValue = table.hasRow(row -> {
            sources.add(row.text(ends.source()));
            targets.add(row.text(ends.target()));
            rows.incrementAndGet();
            return row.number(column) != 0 && row.number(column) != 1;
        });
        long nodes = Sets.union(sources, targets).size();
        return !otherValue && rows.get() < Math.min(nodes * (nodes - 1) / 2, (long) sources.size() * targets.size());
    }

    /** Unlike a column of a sparse matrix, one of ids is not mostly 0. */
    boolean holdsIds(int column) {
        return profile.isWhole(column)
                && profile.numbers(column).allMatch(id -> id >= 0)
                && 2 * profile.numbers(column).filter(id -> id == 0).count()
                        <= table.firstRows().size();
    }
}

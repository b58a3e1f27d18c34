package org.champ.io.internal.format.list;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Table;

/** The tests of which two columns can be the ends of edges, where no headings say so. */
final class EndColumns {
    private static final int MOST_COLUMNS_TRIED = 24;

    private final Table table;
    private final Profile profile;
    private final ColumnKinds kinds;

    /** The first column after any names of rows. */
    private final int first;

    EndColumns(Table table) {
        this.table = table;
        profile = table.profile();
        kinds = new ColumnKinds(table);
        first = table.hasIndexColumn() && table.width() > 2 ? 1 : 0;
    }

    Ends usual() {
        return new Ends(first, first + 1);
    }

    /** The other pairs that could be the ends. */
    List<Ends> rivals() {
        if (table.width() - first != 3) {
            return pairs().filter(ends -> !ends.equals(usual()) && profile.areEnds(ends.source(), ends.target()))
                    .toList();
        }
        Ends lastTwo = new Ends(first + 1, first + 2);
        if (Heading.arePair(table.heading(first + 1), table.heading(first + 2))) {
            return List.of(lastTwo);
        }
        if (Heading.WEIGHT.matches(table.heading(first + 2)) || profile.shareNames(first, first + 1)) {
            return List.of();
        }
        return middleLinksTheOthers()
                ? List.of(new Ends(first, first + 2))
                : lastTwoShareNames() ? List.of(lastTwo) : List.of();
    }

    /**
     * The two likeliest pairs in a table that has the shape of a matrix. They must hold ids that differ within a row.
     *
     * @param start the first column of the matrix's values
     */
    List<Ends> inMatrix(int start) {
        boolean isMixed = hasColumnOfAnotherKind(start);
        return pairs().filter(ends ->
                        ends.source() >= start && kinds.holdsIds(ends.source()) && kinds.holdsIds(ends.target()))
                .filter(ends -> 10 * profile.agreements(ends.source(), ends.target())
                        <= table.firstRows().size())
                .filter(ends -> isMixed || (isTall() && namesManyOrTheSameNodes(ends, start)))
                .sorted(Comparator.comparing(ends -> !profile.shareNames(ends.source(), ends.target())))
                .limit(2)
                .toList();
    }

    /** As in {@code a -> b} or {@code 1 knows 2}. */
    private boolean middleLinksTheOthers() {
        String middle =
                profile.values(first + 1).size() == 1 ? table.firstRows().get(0).cell(first + 1) : "";
        boolean betweenNumbers = table.firstRows().size() > 1
                && profile.holdsWords(first + 1)
                && profile.isWhole(first)
                && profile.isWhole(first + 2);
        return middle.matches("[-<=>]+")
                || (!middle.isEmpty() && betweenNumbers)
                || (profile.holdsWords(first + 2) && profile.areEnds(first, first + 2));
    }

    /** The start of a sorted list shows little of what its columns share, so a long one is read further. */
    private boolean lastTwoShareNames() {
        boolean differ = profile.agreements(first + 1, first + 2) == 0;
        boolean areEnds = differ && profile.values(first).size() > 1 && profile.areEnds(first + 1, first + 2);
        boolean followTime = differ && startsWithTime();
        if (table.isShort()) {
            return areEnds
                    || (followTime && !Collections.disjoint(profile.values(first + 1), profile.values(first + 2)));
        }
        return (areEnds || followTime || profile.rises(first)) && onlyLastTwoAreEnds(table.longerProfile());
    }

    private boolean onlyLastTwoAreEnds(Profile rows) {
        return !rows.shareNames(first, first + 1) && rows.areEnds(first + 1, first + 2);
    }

    private boolean startsWithTime() {
        return profile.isWhole(first + 2)
                && (kinds.isTime(first) || Heading.LAYER.matches(table.heading(first)))
                && !kinds.isTime(first + 1);
    }

    /** The columns of a matrix are all of one kind. */
    private boolean hasColumnOfAnotherKind(int start) {
        return IntStream.range(start, table.width())
                .anyMatch(column -> profile.hasFraction(column) || kinds.isTime(column));
    }

    private boolean isTall() {
        return table.firstRows().size() > table.width() + 1;
    }

    private boolean namesManyOrTheSameNodes(Ends ends, int start) {
        return (start == 0 && profile.values(ends.target()).size() > 10)
                || (ends.equals(usual()) && !profile.holdsWords(0) && profile.shareNames(ends.source(), ends.target()));
    }

    private Stream<Ends> pairs() {
        int end = Math.min(table.width(), MOST_COLUMNS_TRIED);
        return IntStream.range(first, end)
                .boxed()
                .flatMap(source -> IntStream.range(source + 1, end).mapToObj(target -> new Ends(source, target)));
    }
}

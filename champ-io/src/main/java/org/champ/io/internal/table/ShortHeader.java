package org.champ.io.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.champ.io.internal.text.Numerals;

/**
 * A header that has one cell less than its rows. R leaves out the first heading, above the names of the rows. Otherwise the last
 * column has no heading, or a decimal comma has split a number.
 */
record ShortHeader(List<String> cells, Profile body) {
    /** Whether the missing heading could be the first, above a column that names the rows. */
    boolean mayLackFirst() {
        return isOneShort() && body.isDistinct(0) && (countsRowsAsRDoes() || !headingsFitFromTheLeft());
    }

    /** Whether the missing heading could be the last, above a column of numbers such as weights. */
    boolean mayLackLast() {
        return (!countsRowsAsRDoes() || body.areEnds(0, 1))
                && !body.shareNames(1, 2)
                && body.holdsNumbers(cells.size())
                && !isMatrix();
    }

    private boolean isOneShort() {
        return !body.rows().isEmpty() && body.rows().stream().allMatch(row -> row.size() == cells.size() + 1);
    }

    private boolean countsRowsAsRDoes() {
        return Numerals.isCounter(body.cells(0)) && !body.cells(0).contains("0");
    }

    private boolean isMatrix() {
        return cells.size() == body.rows().size()
                && !Heading.headEdges(cells)
                && IntStream.rangeClosed(1, cells.size()).noneMatch(body::holdsWords);
    }

    private boolean headingsFitFromTheLeft() {
        return nodesComeFirst() || endsComeFirst();
    }

    private boolean nodesComeFirst() {
        return Heading.NODE.matches(cells.get(0)) && body.holdsWords(0) && body.holdsNumbers(1);
    }

    private boolean endsComeFirst() {
        return cells.size() > 1 && mayLackLast() && (body.areEnds(0, 1) || lastIsNoEnd());
    }

    /** Under the headings of two ends, the last column has fractions, or numbers beside names. */
    private boolean lastIsNoEnd() {
        return Heading.headEdges(cells) && (body.hasFraction(2) || (body.holdsWords(1) && body.holdsNumbers(2)));
    }
}

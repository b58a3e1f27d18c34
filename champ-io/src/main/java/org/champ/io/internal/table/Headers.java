package org.champ.io.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/** Finds the title above a table, and a first row that can only be a header. */
record Headers(List<Row> rows, int width, boolean delimited) {
    private static final int MAX_TITLE_ROWS = 20;

    /**
     * The position of the row that the caller knows by its words, if only a title stands above it.
     *
     * @param stated whether the user says that there is a header
     */
    OptionalInt known(Predicate<List<String>> isHeader, boolean stated) {
        return IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
                .filter(row -> (delimited || rows.get(row).size() >= width - 1)
                        && (rows.get(row).filledCount() > 1 || width <= 2))
                .filter(row -> isHeader.test(rows.get(row).cells()))
                .filter(row ->
                        (stated && row == 0) || isUnmistakable(rows.get(row)) || headsNumbers(row) || !recurs(row))
                .filter(row -> IntStream.range(0, row).allMatch(above -> isTitle(above) || isSetApart(above, row)))
                .findFirst();
    }

    /** The number of rows above the table. */
    int titleRows() {
        return (int) IntStream.range(0, Math.min(rows.size() - 1, MAX_TITLE_ROWS))
                .takeWhile(this::isTitle)
                .count();
    }

    /** Whether a row cannot be data, whatever its words. */
    boolean isHeader(int position) {
        return position + 1 < rows.size()
                && (hasEmptyCorner(position)
                        || numbersItsColumns(position)
                        || hasWordsAboveNumbers(position)
                        || isOneShort(position));
    }

    private boolean hasEmptyCorner(int position) {
        Row row = rows.get(position);
        return row.cell(0).isEmpty()
                && row.filledCount() == width - 1
                && (!row.isAllNumbers() || Text.areDistinct(afterCorner(row)))
                && !below(position).cells(0).contains("");
    }

    /** A word, and then the numbers of a matrix's columns. */
    private boolean numbersItsColumns(int position) {
        Row row = rows.get(position);
        List<String> numbers = afterCorner(row);
        return width > 3
                && row.isWord(0)
                && Text.areDistinct(numbers)
                && (below(position).holdsNumbers(0)
                        ? Numerals.areWhole(numbers)
                        : width > 5 && Numerals.isCounter(numbers));
    }

    private boolean hasWordsAboveNumbers(int position) {
        Row row = rows.get(position);
        int[] numeric =
                IntStream.range(0, width).filter(below(position)::holdsNumbers).toArray();
        return numeric.length > 0
                && Arrays.stream(numeric).allMatch(row::isWord)
                && (width > 3 || !recurs(position) || Heading.WEIGHT.find(row.cells()) >= 0);
    }

    private static List<String> afterCorner(Row row) {
        return row.cells().subList(1, row.filledSize());
    }

    private boolean isOneShort(int position) {
        Row row = rows.get(position);
        Profile below = below(position);
        boolean namesRows = row.size() > 2
                && Collections.indexOfSubList(
                                row.cells(),
                                below.cells(0)
                                        .subList(
                                                0,
                                                Math.min(
                                                        row.size(), below.rows().size())))
                        == 0;
        return row.size() == width - 1
                && below.rows().stream().allMatch(other -> other.size() == width)
                && !below.rows().isEmpty()
                && !isHeader(position + 1)
                && (width > 2 || below.holdsNumbers(1) || Numerals.isCounter(below.cells(0)))
                && (row.isAllNumbers()
                        ? (width > 3 && Numerals.isCounter(row.cells())) || namesRows
                        : namesRows || !recurs(position) || !below.holdsWords(1));
    }

    /** These pairs head a table even if they are nodes too, as in a network of words. */
    private static boolean isUnmistakable(Row row) {
        List<String> keys = row.cells().stream().map(Text::key).toList();
        return Stream.of(List.of("source", "target"), List.of("from", "to"), List.of("node", "community"))
                .anyMatch(keys::containsAll);
    }

    private boolean headsNumbers(int position) {
        Row row = rows.get(position);
        return rows.size() > position + 2
                && IntStream.range(0, width).noneMatch(row::isNumber)
                && IntStream.range(0, width)
                        .anyMatch(column -> row.isWord(column)
                                && below(position).numbers(column).noneMatch(Double::isNaN));
    }

    /** Nodes may be called {@code u} and {@code v}; then those words come again below. A matrix repeats its second heading anyway. */
    private boolean recurs(int position) {
        Row row = rows.get(position);
        boolean namesColumns =
                row.cell(0).isEmpty() || (width > 2 && rows.get(rows.size() - 1).isNumber(1));
        List<String> words = IntStream.range(0, namesColumns ? 1 : 2)
                .filter(column -> !row.isNumber(column) && !row.cell(column).isEmpty())
                .mapToObj(row::cell)
                .toList();
        return below(position).rows().stream()
                .anyMatch(other -> !other.cells().equals(row.cells())
                        && (words.contains(other.cell(0)) || words.contains(other.cell(1))));
    }

    private boolean isTitle(int position) {
        Row row = rows.get(position);
        List<Row> below = below(position).rows();
        if (row.isAllNumbers() || below.isEmpty() || isOneShort(position)) {
            return false;
        }
        boolean endsInNumbers = below.get(below.size() - 1).isAllNumbers();
        if (width > 1
                && row.filledCount() == 1
                && (row.size() == 1 || !row.cell(0).isEmpty() || width > 2)) {
            return delimited || isFollowedByGap(position) || endsInNumbers;
        }
        boolean aboveNumbers = endsInNumbers && !row.isNumber(0);
        boolean aboveWords = below.get(0).cells().stream().noneMatch(DecimalMark::isNumber);
        return row.size() == width
                ? aboveNumbers
                        && aboveWords
                        && below.size() > 1
                        && 4 * below.stream().filter(Row::isAllNumbers).count() > 3L * (below.size() - 1)
                : isFollowedByGap(position) || (aboveNumbers && (aboveWords || !delimited));
    }

    /** Above a known header, a row is a title unless it could be one of the table's own. */
    private boolean isSetApart(int position, int header) {
        return rows.get(position).filledCount() != rows.get(header).filledCount()
                || (header <= 3
                        && (isFollowedByGap(header - 1) || (!rows.get(position).isAllNumbers() && !recurs(position))));
    }

    private boolean isFollowedByGap(int position) {
        return rows.get(position + 1).line() > rows.get(position).line() + 1;
    }

    private Profile below(int position) {
        return new Profile(rows.subList(position + 1, rows.size()));
    }
}

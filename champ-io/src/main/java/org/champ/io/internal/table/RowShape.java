package org.champ.io.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.io.internal.text.Cells;
import org.champ.io.internal.text.Lines;

/**
 * What a table's rows look like. A line that starts with {@code #} or {@code %} is a row if it looks so too, and else a comment.
 *
 * @param numeric the columns that hold numbers
 * @param padded whether a space may follow a separator, as it does in prose
 * @param names the cells of the first rows
 * @param marksNames whether some name is known to start with a mark, so that any may
 * @param firstLine the line of the first row without a mark
 */
record RowShape(
        char delimiter,
        int size,
        List<Integer> numeric,
        boolean padded,
        Set<String> names,
        boolean marksNames,
        long firstLine) {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/A|NAME\\?|(?:DIV/0|NULL|NUM|REF|VALUE)!)");

    private static final Pattern MARKED_NAME = Pattern.compile("[#%][^#%\\s]");
    private static final Pattern RULER = Pattern.compile("(?=.*(?:--|==))[-=+|:,;\\s]*+");

    /** A name that starts with a mark shows itself by standing second in a row, or first in a marked line and second in any other. */
    static RowShape of(Sample sample, boolean padded, List<String> marked) {
        List<Row> rows = sample.rows();
        Profile body = new Profile(rows.subList(rows.size() > 1 ? 1 : 0, rows.size()));
        Splitter cells = Splitter.onPattern(
                        sample.delimiter() == Cells.BLANKS ? "\\s+" : Pattern.quote(sample.delimiter() + ""))
                .trimResults();
        List<Row> tags =
                marked.stream().map(line -> new Row(0, cells.splitToList(line))).toList();
        Profile all = new Profile(Stream.concat(tags.stream(), rows.stream()).toList());
        boolean marksNames = !Collections.disjoint(new Profile(tags).values(0), all.values(1))
                || body.cells(1).stream()
                        .anyMatch(cell -> mayBeName(cell)
                                && !SPREADSHEET_ERROR.matcher(cell).matches());
        return new RowShape(
                sample.delimiter(),
                sample.usualSize(),
                IntStream.range(marksNames ? 2 : 0, sample.usualSize())
                        .filter(body::holdsNumbers)
                        .boxed()
                        .toList(),
                padded,
                rows.stream().flatMap(row -> row.cells().stream().limit(2)).collect(Collectors.toSet()),
                marksNames,
                rows.get(0).line());
    }

    /** A ruler, as under the header of a printed table, counts as marked. */
    static boolean isMarked(Lines lines) {
        int first = lines.first();
        return first == '%'
                || (first > 0
                        && "-=+|".indexOf(first) >= 0
                        && RULER.matcher(lines.text()).matches())
                || (first == '#' && !SPREADSHEET_ERROR.matcher(lines.text()).lookingAt());
    }

    /** Whether a text starts with one mark, and no space after it. */
    static boolean mayBeName(String text) {
        return MARKED_NAME.matcher(text).lookingAt();
    }

    /** Whether a marked line starts as a hashtag does. */
    static boolean isTag(String line) {
        return line.length() > 1 && Character.isLetterOrDigit(line.codePointAt(1)) && hasPairedQuotes(line);
    }

    /** Splits the current line, which is marked, and tells whether it is a row. */
    boolean fits(Lines lines, Cells cells) throws IOException {
        String line = lines.text();
        boolean tag = isTag(line) || (marksNames && mayBeName(line) && hasPairedQuotes(line));
        if (numeric.contains(0)
                || RULER.matcher(line).matches()
                || (!tag && (delimiter == Cells.BLANKS || size < 2 || !hasPairedQuotes(line)))) {
            return false;
        }
        cells.split();
        Row row = new Row(lines.number(), cells.texts());
        // Among the rows, a hashtag with a bad number is a fault to report.
        boolean surelyRow = tag
                && delimiter != Cells.BLANKS
                && (row.line() > firstLine || row.cell(0).isEmpty());
        if ((row.size() != size && row.filledSize() != size)
                || (!surelyRow && numeric.stream().anyMatch(row::isWord))) {
            return false;
        }
        boolean disabled =
                row.cell(0).isEmpty() || names.contains(row.cell(0).substring(1).strip());
        boolean prose = !padded && line.contains(delimiter + " ");
        return tag
                || (!disabled
                        && !prose
                        && !row.cell(1).isEmpty()
                        && (row.line() > firstLine || names.contains(row.cell(1))));
    }

    private static boolean hasPairedQuotes(String line) {
        return CharMatcher.is('"').countIn(line) % 2 == 0;
    }
}

package org.champ.io.internal.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;
import org.champ.io.network.ReadOptions;

/** A whole table of measurements in memory, column by column. A column holds either numbers or texts. */
public final class ValueTable {
    private final Table table;
    private final List<String> headings;
    private final List<DoubleArrayList> numbers = new ArrayList<>();
    private final List<List<String>> texts = new ArrayList<>();
    private final LongArrayList lines = new LongArrayList();
    private final boolean[] numeric;
    private final int nodeColumn;

    private ValueTable(Table table, List<String> headings) {
        this.table = table;
        this.headings = headings;
        nodeColumn = Heading.NODE.find(headings);
        numeric = new boolean[table.width()];
        for (int column = 0; column < numeric.length; column++) {
            numeric[column] = holdsNumbers(table, column);
            numbers.add(new DoubleArrayList());
            texts.add(new ArrayList<>());
        }
    }

    /**
     * Reads a table. Headings that repeat are told apart by the row of words above or below them.
     *
     * @throws BadInputException if a cell among numbers is neither a number nor missing
     */
    public static ValueTable read(Table found, ReadOptions options) throws IOException {
        boolean numbered = found.header().isEmpty()
                && options.hasHeader().isEmpty()
                && !found.firstRows().isEmpty()
                && found.width() > 2
                && Numerals.isCounter(found.firstRows().get(0).cells());
        Table table = numbered ? found.headed() : found;
        List<String> upper = table.rowAboveHeader();
        while (startsWithWords(table) && options.hasHeader().orElse(true)) {
            upper = table.header();
            table = table.headed();
        }
        table.requireNoCellsBeyondHeader();
        ValueTable values = new ValueTable(table, joined(upper, table));
        table.forEachRow(values::add);
        return values;
    }

    public static boolean holdsNumbers(Table table, int column) {
        List<Row> rows = table.firstRows();
        return rows.stream().filter(row -> row.isNumber(column)).count()
                >= rows.stream()
                        .filter(row -> !row.isNumber(column) && !Text.isMissingNumber(row.cell(column)))
                        .count();
    }

    public Table table() {
        return table;
    }

    public int rowCount() {
        return lines.size();
    }

    /** Empty if the column has none. */
    public String heading(int column) {
        return headings.get(column);
    }

    public boolean isNumeric(int column) {
        return numeric[column];
    }

    /** NaN where a value is missing. */
    public double[] numbers(int column) {
        return numbers.get(column).toDoubleArray();
    }

    public double number(int row, int column) {
        return numbers.get(column).getDouble(row);
    }

    /** The cells of a column of texts, of the first column, or of one that is headed as the nodes. */
    public List<String> texts(int column) {
        return texts.get(column);
    }

    public BadInputException error(int row, String problem) {
        return table.input().error(lines.getLong(row), problem);
    }

    private void add(Rows row) {
        row.requireWidth(1);
        lines.add(row.line());
        for (int column = 0; column < numeric.length; column++) {
            if (numeric[column]) {
                double value = row.number(column);
                boolean isUsable = Double.isFinite(value)
                        || (column == 0 && Heading.SUMMARY.matches(row.text(column)))
                        || Text.isMissingNumber(row.text(column));
                numbers.get(column).add(isUsable ? value : row.finite(column, "value of " + table.describe(column)));
            }
            if (!numeric[column] || column == 0 || column == nodeColumn) {
                texts.get(column).add(row.text(column));
            }
        }
    }

    /** A heading that spans several columns stands in the first of them, and leaves the others empty. */
    private static boolean startsWithWords(Table table) {
        int[] numeric = IntStream.range(1, table.width())
                .filter(column -> holdsNumbers(table, column))
                .toArray();
        if (table.firstRows().size() <= 2) {
            return false;
        }
        Row first = table.firstRows().get(0);
        return Arrays.stream(numeric).noneMatch(first::isNumber)
                && Arrays.stream(numeric)
                        .anyMatch(column -> first.isWord(column) && !Text.isMissingNumber(first.cell(column)));
    }

    /** A spreadsheet leaves the cells empty that a merged heading covers. */
    private static List<String> joined(List<String> upper, Table table) {
        List<String> own =
                IntStream.range(0, table.width()).mapToObj(table::heading).toList();
        if (upper.isEmpty() || Text.areDistinct(own)) {
            return own;
        }
        List<String> joined = new ArrayList<>();
        String above = "";
        for (int column = 0; column < own.size(); column++) {
            above = column < upper.size() && !upper.get(column).isEmpty() ? upper.get(column) : above;
            joined.add((above + " " + own.get(column)).strip());
        }
        return joined;
    }
}

package org.champ.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.network.Network;
import org.champ.io.Input;
import org.champ.io.internal.shape.NodeIndex;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/**
 * A whole table of labels in memory, in which equal cells share one string.
 *
 * @param header a heading for each column, or none at all
 */
public record LabelGrid(List<String> header, List<Row> rows, char delimiter) {
    public static LabelGrid read(Input input) throws IOException {
        Table table = Table.of(input, LabelGrid::isHeader);
        table.requireNoCellsBeyondHeader();
        Map<String, String> shared = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        table.forEachRow(cursor -> {
            cursor.requireWidth(1);
            rows.add(cursor.copy(cell -> shared.computeIfAbsent(cell, text -> text)));
        });
        if (rows.isEmpty()) {
            throw input.error("the table has a header and no rows");
        }
        return new LabelGrid(table.header(), rows, table.sample.delimiter());
    }

    /** The table with its first row as the header. */
    public LabelGrid headed() {
        return new LabelGrid(rows.get(0).cells(), rows.subList(1, rows.size()), delimiter);
    }

    /** A column's heading, or its number from 1 in a table without a header. */
    public String heading(int column) {
        return header.isEmpty() ? Integer.toString(column + 1) : header.get(column);
    }

    public int width() {
        return rows.get(0).size();
    }

    public int rowCount() {
        return rows.size();
    }

    /** The cells of a column; none for −1. */
    public List<String> cells(int column) {
        return column < 0 ? List.of() : new Profile(rows).cells(column);
    }

    /** How to spell the cells of a column: numbers with a decimal point and no grouping, and a missing value as nothing. */
    public UnaryOperator<String> plainSpelling(int column) {
        List<String> filled = cells(column).stream()
                .distinct()
                .filter(cell -> !Text.isMissingNumber(cell))
                .toList();
        if (filled.isEmpty() || !filled.stream().allMatch(DecimalMark::isNumber)) {
            return cell -> Text.isMissing(cell) ? "" : Numerals.plainIfWhole(cell);
        }
        DecimalMark found = DecimalMark.of(filled, delimiter);
        DecimalMark mark = found == DecimalMark.UNKNOWN ? DecimalMark.POINT : found;
        return cell -> cell.matches("-?\\d+") ? cell : Numerals.label(mark.parse(cell));
    }

    /** The column that is headed by one of these words, or −1. */
    public int column(Heading words) {
        return words.find(header);
    }

    /** Among the first column, those headed as nodes and those of distinct words, the one that names most nodes of a network; headed ones first. */
    public OptionalInt keyColumn(Network network) {
        int best = -1;
        long mostKnown = 0;
        for (int column : IntStream.concat(
                        IntStream.range(0, header.size()).filter(at -> Heading.NODE.matches(header.get(at))),
                        IntStream.concat(
                                IntStream.of(0, column(Heading.NODE) < 0 ? 0 : Math.max(0, column(Heading.LABEL))),
                                IntStream.range(1, width()).filter(this::mayHoldNames)))
                .toArray()) {
            List<String> names = cells(column).stream().distinct().toList();
            long known = NodeIndex.fitting(network, names).countKnown(names);
            if (known > mostKnown) {
                best = column;
                mostKnown = known;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    private boolean mayHoldNames(int column) {
        List<String> filled =
                cells(column).stream().filter(cell -> !Text.isMissing(cell)).toList();
        return Text.areDistinct(filled) && filled.stream().noneMatch(DecimalMark::isNumber);
    }

    private static boolean isHeader(List<String> cells) {
        return Stream.of(Heading.NODE, Heading.PARTITION, Heading.COMMUNITY).anyMatch(words -> words.find(cells) >= 0);
    }
}

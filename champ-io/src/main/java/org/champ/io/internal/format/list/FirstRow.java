package org.champ.io.internal.format.list;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.champ.internal.SpreadsheetText;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/** Tests whether the first row of a list looks like the others. */
public final class FirstRow {

    private FirstRow() {}

    /** Whether a row that could be an edge could as well be a header. */
    public static boolean mayBeHeader(Table table) {
        if (table.firstRows().size() < 2 || ListDialect.of(table).isDeclared()) {
            return false;
        }
        Row first = table.firstRows().get(0);
        Profile others = table.headed().profile();
        if (first.isAllNumbers()) {
            return others.holdsWords(0) ? Numerals.isCounter(first.cells()) : statesSize(first, others, table);
        }
        if (Heading.headEdges(first.cells()) && first.cells().stream().allMatch(cell -> cell.matches("\\p{L}{3,}"))) {
            return true;
        }
        boolean paired = Heading.arePair(first.cell(0), first.cell(1));
        boolean hasUsualValue =
                IntStream.range(0, table.width()).anyMatch(column -> isUsualValue(first, column, others, paired));
        return !hasUsualValue && !recurs(first, table);
    }

    /** A number above numbers, a dictionary, or a text such as {@code user17} or a date that differs from others in its digits, unless it is paired as headings are. */
    private static boolean isUsualValue(Row first, int column, Profile others, boolean paired) {
        String cell = first.cell(column);
        String form = Text.pattern(cell);
        return (!cell.isEmpty() && !first.isWord(column) && others.holdsNumbers(column))
                || PythonDictionary.opens(cell)
                || (form.contains("0")
                        && !paired
                        && others.cells(column).stream()
                                .anyMatch(other -> Text.pattern(other).equals(form)));
    }

    private static boolean recurs(Row first, Table table) {
        Set<String> names = first.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(SpreadsheetText::restore)
                .collect(Collectors.toSet());
        return table.hasRow(row -> row.line() > first.line()
                && IntStream.range(0, row.size()).anyMatch(column -> names.contains(row.text(column)))
                && !IntStream.range(0, first.size())
                        .allMatch(column -> row.text(column).equals(first.cell(column))));
    }

    /** Some lists start with their numbers of nodes and of edges. */
    private static boolean statesSize(Row first, Profile others, Table table) {
        double edges = first.number(first.filledSize() - 1);
        if (edges < Math.max(4, others.rows().size())
                || DoubleStream.concat(others.numbers(0), others.numbers(1)).anyMatch(id -> id > first.number(0))) {
            return false;
        }
        return table.hasRow(row -> row.position() == edges) && !table.hasRow(row -> row.position() > edges);
    }
}

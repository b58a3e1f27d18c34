package org.champ.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.Message;
import org.champ.core.Notes;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Formula;
import org.champ.internal.Numbers;
import org.champ.io.Input;
import org.champ.io.internal.text.Text;
import org.champ.io.result.ResultFiles;

/** Reads a table with the columns {@code A} and {@code P}, and any of {@code P_minus}, {@code C} and {@code C_ASPECT}. */
public final class CoefficientTable {
    private static final List<String> USUAL = List.of("A", "P", "C");

    private CoefficientTable() {}

    /** Columns are found by their headings, in any order and case; without a header they are {@code A,P} or {@code A,P,C}. */
    public static ResultFiles.CoefficientRows read(Path file, Notes notes) {
        return Input.read(file, Optional.empty(), notes, input -> {
            Table table = Table.of(
                    input,
                    cells -> cells.stream().map(CoefficientTable::name).toList().containsAll(List.of("A", "P")));
            Map<String, Integer> columns = table.header().isEmpty() ? byPosition(table) : byHeading(table);
            return new ResultFiles.CoefficientRows(
                    Formula.ofCoefficientNames(List.copyOf(columns.keySet())),
                    rows(table, columns),
                    input.fingerprint());
        });
    }

    private static Map<String, Integer> byPosition(Table table) {
        if (table.width() < 2 || table.width() > USUAL.size()) {
            throw table.error("expected the columns A,P or A,P,C, but found " + table.width() + " without a header");
        }
        table.note(Message.of(
                "there is no header, so the columns are read as {}",
                String.join(",", USUAL.subList(0, table.width()))));
        Map<String, Integer> columns = new LinkedHashMap<>();
        IntStream.range(0, table.width()).forEach(column -> columns.put(USUAL.get(column), column));
        return columns;
    }

    private static Map<String, Integer> byHeading(Table table) {
        List<String> names = table.header().stream().map(CoefficientTable::name).toList();
        if (!names.containsAll(List.of("A", "P"))) {
            throw table.error("expected the columns A,P or A,P,C, but found " + Text.list(table.header()));
        }
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (String name : Stream.concat(
                        Stream.of("A", "P", "P_minus"), names.stream().filter(name -> name.startsWith("C")))
                .toList()) {
            int column = names.indexOf(name);
            if (column != names.lastIndexOf(name)) {
                throw table.error("two columns are headed " + name);
            }
            boolean required = name.equals("A") || name.equals("P");
            if (column >= 0
                    && (required || table.profile().cells(column).stream().anyMatch(cell -> !cell.isEmpty()))) {
                columns.put(name, column);
            }
        }
        List<String> others = IntStream.range(0, names.size())
                .filter(column -> names.get(column).isEmpty())
                .mapToObj(table.header()::get)
                .toList();
        if (!others.isEmpty()) {
            table.note(Message.of(
                    "left out {}, {}; a further coefficient is headed P_minus, C or C_NAME",
                    Numbers.counted(others.size(), "column"),
                    Text.list(others)));
        }
        return columns;
    }

    /** The coefficient that a heading stands for, or the empty string. */
    private static String name(String heading) {
        return switch (Text.key(heading)) {
            case "a", "ahat" -> "A";
            case "p", "phat" -> "P";
            case "c", "chat" -> "C";
            case "pminus" -> "P_minus";
            default -> heading.matches("[cC]_\\w+") ? "C" + heading.substring(1) : "";
        };
    }

    private static List<Coefficients> rows(Table table, Map<String, Integer> columns) throws IOException {
        List<Coefficients> coefficients = new ArrayList<>();
        table.forEachRow(rows -> {
            rows.requireWidth(1);
            coefficients.add(Coefficients.of(columns.entrySet().stream()
                    .mapToDouble(column -> rows.finite(column.getValue(), "coefficient " + column.getKey()))
                    .toArray()));
        });
        if (coefficients.isEmpty()) {
            throw table.error("the table has a header and no rows");
        }
        return coefficients;
    }
}

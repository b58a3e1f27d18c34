package org.champ.io.internal.format;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.champ.io.Input;
import org.champ.io.internal.format.list.FirstRow;
import org.champ.io.internal.format.list.ListDialect;
import org.champ.io.internal.format.list.ListReadings;
import org.champ.io.internal.format.list.Roles;
import org.champ.io.internal.format.matrix.MatrixReading;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Text;
import org.champ.io.internal.time.Correlations;
import org.champ.io.internal.time.SeriesTable;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;
import org.champ.io.network.ReadOptions.Shaping;

/**
 * Reads a table for certain, or asks. It lists the readings that the options and the data allow: with or without a header, as a
 * list with these or those columns, or as a matrix. If one is left, that is read. If several are, the user is shown them.
 */
public final class TableReader extends BuiltInFormat {
    public static final TableReader EDGES =
            new TableReader("edges", "a list of edges, with or without weights and layers; KONECT and SNAP too");
    public static final TableReader MATRIX =
            new TableReader("matrix", "a dense adjacency or incidence matrix, with or without names");
    private static final int SHOWN_ROWS = 4;
    private static final int SHOWN_READINGS = 8;

    private TableReader(String name, String description) {
        super(name, description);
    }

    @Override
    public Match match(Input input) {
        return equals(EDGES) ? Match.FALLBACK : Match.NO;
    }

    @Override
    protected void read(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        readTable(input, options, draft);
    }

    /** As {@link #read}, and gives the name of the format that the table turned out to have. */
    @CanIgnoreReturnValue
    public String readTable(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        List<String> headings = Roles.headings(options.columns());
        Optional<Boolean> stated =
                options.hasHeader().or(() -> headings.isEmpty() ? Optional.empty() : Optional.of(true));
        Table table = Table.ofNetwork(
                input,
                options.variable(),
                cells -> equals(EDGES)
                        && (headings.isEmpty()
                                ? Heading.headEdges(cells)
                                : headings.stream().allMatch(name -> Text.find(name, cells) >= 0)),
                stated);
        if (options.has(Shaping.CORRELATE)) {
            Correlations.copy(SeriesTable.read(table, options), input, options, draft);
            return MATRIX.name();
        }
        if (SeriesTable.looksLikeSeries(table)) {
            input.note("the columns look like time series; Shaping.CORRELATE makes a network of their correlations");
        }
        Map<Reading, String> readings =
                readings(table, stated.isEmpty() && table.header().isEmpty(), options);
        if (readings.size() > 1) {
            throw input.error(question(table, readings));
        }
        Reading reading = readings.keySet().iterator().next();
        reading.copyTo(draft, options);
        return (reading instanceof MatrixReading ? MATRIX : EDGES).name();
    }

    /** Each reading that the data allows, with what it takes the first row for, where that is in doubt. */
    private Map<Reading, String> readings(Table table, boolean headerIsOpen, ReadOptions options) {
        boolean mayBeMatrix = options.format().isEmpty()
                && options.columns().isEmpty()
                && !ListDialect.of(table).isDeclared();
        boolean matrix = equals(MATRIX) || (mayBeMatrix && MatrixReading.fits(table));
        boolean inDoubt = headerIsOpen && (matrix ? MatrixReading.mayBeFramed(table) : FirstRow.mayBeHeader(table));
        Map<Reading, String> readings = new LinkedHashMap<>();
        for (Table view : inDoubt ? List.of(table.headed(), table) : List.of(table)) {
            String header = !inDoubt ? "" : view.equals(table) ? "ReadOptions.noHeader" : "ReadOptions.header";
            if (matrix) {
                readings.put(new MatrixReading(view, headerIsOpen), header);
            }
            if (!matrix || (equals(EDGES) && !options.has(Shaping.BIPARTITE) && !MatrixReading.isEvident(view))) {
                ListReadings lists = new ListReadings(view, options);
                (matrix ? lists.besideMatrix(MatrixReading.firstValueColumn(view)) : lists.all())
                        .forEach(list -> readings.put(list, header));
            }
        }
        return readings;
    }

    private static String question(Table table, Map<Reading, String> readings) {
        StringBuilder text = new StringBuilder(
                "this table of " + Text.count(table.width(), "column") + " can be read in several ways. It starts");
        Stream.concat(
                        Stream.of(table.header()).filter(header -> !header.isEmpty()),
                        table.firstRows().stream().map(Row::cells))
                .limit(SHOWN_ROWS)
                .forEach(cells -> text.append("\n    ").append(Text.list(cells)));
        text.append("\nSay which is meant:");
        boolean optionsDiffer =
                readings.keySet().stream().map(Reading::option).distinct().count() > 1;
        readings.entrySet().stream().limit(SHOWN_READINGS).forEach(entry -> {
            String header = entry.getValue();
            text.append("\n    ")
                    .append((header + (optionsDiffer ? " " + entry.getKey().option() : "")).strip())
                    .append(": ");
            text.append(
                    header.isEmpty()
                            ? ""
                            : header.endsWith("noHeader") ? "the first row is data; " : "the first row is a header; ");
            text.append(entry.getKey().description());
        });
        boolean offered = readings.keySet().stream().anyMatch(MatrixReading.class::isInstance);
        if (!offered && table.width() > 3 && table.firstRows().stream().allMatch(Row::isAllNumbers)) {
            text.append("\n    ReadOptions.format(\"matrix\"): a matrix, whose rows and columns are nodes");
        }
        return text.toString();
    }
}

package org.champ.io.internal.format;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.champ.core.Message;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;
import org.champ.io.Input;
import org.champ.io.internal.format.list.FirstRow;
import org.champ.io.internal.format.list.ListDialect;
import org.champ.io.internal.format.list.ListReadings;
import org.champ.io.internal.format.list.Roles;
import org.champ.io.internal.format.matrix.MatrixReading;
import org.champ.io.internal.neighbours.FeatureTable;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Readings;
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
        if (options.readsFeatures()) {
            FeatureTable.copy(table, options, draft);
            return "features";
        }
        boolean isOpen = options.format().isEmpty()
                && options.columns().isEmpty()
                && !options.has(Shaping.BIPARTITE)
                && !options.has(Shaping.DISTANCES);
        if (isOpen && FeatureTable.isLikely(table)) {
            throw input.error(FeatureTable.question());
        }
        Map<Reading, Optional<Setting>> allowed =
                readings(table, stated.isEmpty() && table.header().isEmpty(), options);
        boolean optionsDiffer =
                allowed.keySet().stream().map(Reading::option).distinct().count() > 1;
        Readings<String> readings = new Readings<>();
        allowed.forEach((reading, header) -> {
            Readings.Reader<String> reader = () -> {
                reading.copyTo(draft, options);
                return (reading instanceof MatrixReading ? MATRIX : EDGES).name();
            };
            if (reading.isWorthOffering(options)) {
                readings.add(true, answer(reading, header, optionsDiffer), reader);
            } else {
                readings.add(true, reader);
            }
        });
        boolean couldBeMatrix = allowed.keySet().stream().noneMatch(MatrixReading.class::isInstance)
                && table.firstRows().stream().allMatch(Row::isAllNumbers);
        return readings.mention(
                        table.width() > 3 && couldBeMatrix,
                        Message.of("{}: a matrix, whose rows and columns are nodes", Setting.FORMAT.with("matrix")))
                .mention(
                        table.width() > 3 && !table.header().isEmpty(),
                        Message.of(
                                "{}: edges between any two columns, by their headings",
                                Setting.COLUMNS.with("source=HEADING", "target=HEADING")))
                .read(input, () -> doubt(table));
    }

    /** Each reading that the data allows, with what it takes the first row for, where that is in doubt. */
    private Map<Reading, Optional<Setting>> readings(Table table, boolean headerIsOpen, ReadOptions options) {
        boolean mayBeMatrix = options.format().isEmpty()
                && options.columns().isEmpty()
                && !ListDialect.of(table).isDeclared();
        boolean matrix = equals(MATRIX) || (mayBeMatrix && MatrixReading.fits(table));
        boolean inDoubt = headerIsOpen && (matrix ? MatrixReading.mayBeFramed(table) : FirstRow.mayBeHeader(table));
        Map<Reading, Optional<Setting>> readings = new LinkedHashMap<>();
        for (Table view : inDoubt ? List.of(table.headed(), table) : List.of(table)) {
            Optional<Setting> header =
                    inDoubt ? Optional.of(view.equals(table) ? Setting.NO_HEADER : Setting.HEADER) : Optional.empty();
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

    private static Message doubt(Table table) {
        String start = Stream.concat(
                        Stream.of(table.header()).filter(header -> !header.isEmpty()),
                        table.firstRows().stream().map(Row::cells))
                .limit(SHOWN_ROWS)
                .map(Text::list)
                .collect(Collectors.joining("\n    "));
        return Message.of(
                "this table of {} can be read in several ways. It starts\n    {}",
                Numbers.counted(table.width(), "column"),
                start);
    }

    /** The settings that pick a reading, and what it takes the table for. */
    private static Message answer(Reading reading, Optional<Setting> header, boolean withOption) {
        List<Message> settings = new ArrayList<>();
        header.ifPresent(setting -> settings.add(Message.of("{}", setting)));
        if (withOption) {
            settings.add(Message.of("{}", reading.option()));
        }
        String firstRow = header.map(setting ->
                        setting == Setting.NO_HEADER ? "the first row is data; " : "the first row is a header; ")
                .orElse("");
        return Message.of("{}: {}{}", Message.joined(" ", settings), firstRow, reading.description());
    }
}

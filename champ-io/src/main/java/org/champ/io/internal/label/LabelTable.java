package org.champ.io.internal.label;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.Message;
import org.champ.core.network.Network;
import org.champ.internal.Numbers;
import org.champ.io.Input;
import org.champ.io.internal.shape.NodeIndex;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.LabelGrid;
import org.champ.io.internal.table.Readings;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;
import org.champ.io.partition.Labelling;
import org.champ.io.partition.Labelling.Column;
import org.champ.io.partition.PartitionQuery;

/** Works out how a table lays out its partitions: a column for each, a row for each, or one long list. */
final class LabelTable {
    private final Input input;
    private final LabelGrid grid;
    private final List<Network> networks;
    private final Optional<String> wanted;

    LabelTable(Input input, LabelGrid read, PartitionQuery query) {
        this.input = input;
        networks = query.networks();
        wanted = query.name();
        grid = hasUnnoticedHeader(read) ? read.headed() : read;
    }

    Labelling labelling() throws IOException {
        int key = keyColumn();
        int first = hasRowNames() ? 1 : 0;
        boolean isLong = key >= 0 && listsEachNodeInEachPartition(key);
        boolean inRows = key < 0 && mayLieInRows(first);
        boolean inColumns = key < 0 && (!inRows || isNodeCount(grid.rowCount()));
        return new Readings<Labelling>()
                .add(isLong, () -> fromLongList(key))
                .add(key >= 0 && !isLong, () -> fromColumns(key))
                .add(
                        inRows,
                        Message.plain(
                                "if each row is a partition, save the table transposed, with a first column headed 'node'"),
                        () -> fromRows(first))
                .add(
                        inColumns,
                        Message.plain("if each column is a partition, add a first column headed 'node'"),
                        () -> fromColumnsByPosition(first))
                .read(
                        input,
                        () -> Message.plain(
                                "the table has a row and a column for each node, and names none, so its partitions could lie either way."));
    }

    private boolean listsEachNodeInEachPartition(int key) {
        return grid.column(Heading.PARTITION) >= 0 && grid.column(Heading.COMMUNITY) >= 0 && hasRepeats(key);
    }

    /** Headings that are no nodes name the partitions, unless the rows are too few or too many to be the nodes. */
    private boolean mayLieInRows(int first) {
        boolean fitsTheNodes =
                isNodeCount(grid.width() - first) && (grid.header().isEmpty() || !isNodeCount(grid.rowCount()));
        return fitsTheNodes || (grid.rowCount() == 1 && !isNodeCount(1)) || headerNamesNodes(first);
    }

    private Labelling fromColumnsByPosition(int first) {
        input.note("no column names the nodes, so rows are matched with them by position");
        return Labelling.byPosition(columns(grid, column -> column >= first));
    }

    /** Text labels, or pandas' numbered columns, make a header look like any other row. */
    private boolean hasUnnoticedHeader(LabelGrid read) {
        if (!read.header().isEmpty() || read.rowCount() < 2) {
            return false;
        }
        List<String> first = read.rows().get(0).cells();
        boolean oneRowTooMany = isNodeCount(read.rowCount() - 1) && !isNodeCount(read.rowCount());
        boolean standsApart = IntStream.range(0, read.width())
                .allMatch(column -> Double.isNaN(Numerals.parse(first.get(column)))
                        && Collections.frequency(read.cells(column), first.get(column)) == 1);
        boolean countsColumns = first.get(0).equals("0") && Numerals.isCounter(first);
        boolean namesNoNode = read.width() > 1
                && !Text.areDistinct(read.cells(1))
                && networks.stream()
                        .allMatch(network ->
                                NodeIndex.byName(network).copies(first.get(0)).isEmpty());
        boolean headed = (standsApart && namesNoNode)
                || (oneRowTooMany && (standsApart || countsColumns))
                || (!isNodeCount(read.rowCount()) && namesAllNodes(first) && read.width() > 2);
        if (headed) {
            input.note("the first row is taken for a header");
        }
        return headed;
    }

    private int keyColumn() {
        int headed = grid.column(Heading.NODE);
        if (grid.width() == 1) {
            return -1;
        }
        if (networks.isEmpty()) {
            return headed >= 0
                    ? headed
                    : (!hasRepeats(0) && grid.rowCount() > 1 && !(hasRowNames() && Numerals.isCounter(grid.cells(0))))
                            ? 0
                            : -1;
        }
        int best = grid.keyColumn(networks.get(networks.size() - 1)).orElse(-1);
        if (headed >= 0) {
            return best > 0 || (best == 0 && Heading.NODE.matches(grid.heading(0))) ? best : headed;
        }
        boolean isText = grid.cells(0).stream().anyMatch(cell -> Double.isNaN(Numerals.parse(cell)));
        boolean mostlyKnown = best == 0 && isText && !hasRepeats(0);
        return mostlyKnown || namesAllNodes(grid.cells(0)) ? 0 : -1;
    }

    private boolean namesAllNodes(List<String> cells) {
        List<String> names = cells.stream().distinct().toList();
        return networks.stream()
                .anyMatch(network ->
                        names.size() == Set.copyOf(network.nodeNames()).size()
                                && NodeIndex.fitting(network, names).countKnown(names) == names.size());
    }

    private boolean headerNamesNodes(int first) {
        return !grid.header().isEmpty()
                && !isNodeCount(grid.rowCount())
                && namesAllNodes(grid.header().subList(first, grid.width()));
    }

    private boolean hasRowNames() {
        String heading = grid.heading(0);
        boolean headedAsNames = heading.isEmpty() || Text.key(heading).equals("unnamed0");
        boolean beforeNodes = !isNodeCount(grid.rowCount())
                && !isNodeCount(grid.width())
                && isNodeCount(grid.width() - 1)
                && (Heading.PARTITION.matches(heading)
                        || Double.isNaN(Numerals.parse(grid.rows().get(0).cell(0))));
        return grid.width() > 1 && (headedAsNames || beforeNodes);
    }

    private boolean hasRepeats(int column) {
        return !Text.areDistinct(grid.cells(column));
    }

    private boolean isNodeCount(int count) {
        return networks.stream().anyMatch(network -> network.nodeCount() == count);
    }

    /** Gephi's table has the nodes' labels, empty columns and measures beside the communities. */
    private Labelling fromColumns(int key) {
        int layer = grid.column(Heading.LAYER);
        List<Integer> others = IntStream.range(0, grid.width())
                .filter(column -> column != key
                        && column != layer
                        && !grid.heading(column).isEmpty()
                        && !Heading.NODE.matches(grid.heading(column)))
                .boxed()
                .toList();
        List<Integer> kept = Stream.<Predicate<Integer>>of(
                        column -> wanted.filter(grid.heading(column)::equals).isPresent(),
                        column -> wanted.isEmpty()
                                && Text.key(grid.heading(column)).equals("modularityclass"),
                        this::mayHoldCommunities)
                .map(test -> others.stream().filter(test).toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(others);
        List<String> unused = others.stream()
                .filter(column -> !kept.contains(column))
                .map(grid::heading)
                .toList();
        if (wanted.isEmpty() && !unused.isEmpty()) {
            input.note(Message.of(
                    "left out {}, {}; FILE:NAME picks one",
                    Numbers.counted(unused.size(), "column"),
                    Text.list(unused)));
        }
        LabelGrid labelled = withoutUnlabelledRows(kept);
        return new Labelling(labelled.cells(key), labelled.cells(layer), columns(labelled, Set.copyOf(kept)::contains));
    }

    /** A node whose cells are all empty, as {@code champ place} leaves them, counts as not listed. */
    private LabelGrid withoutUnlabelledRows(List<Integer> columns) {
        List<Row> rows = grid.rows().stream()
                .filter(row ->
                        columns.stream().anyMatch(column -> !row.cell(column).isEmpty()))
                .toList();
        if (rows.isEmpty()) {
            return grid;
        }
        Text.tally(input::note, "left out {} without a community", grid.rowCount() - rows.size(), "row");
        return new LabelGrid(grid.header(), rows, grid.delimiter());
    }

    private boolean mayHoldCommunities(int column) {
        return !(Heading.LABEL.matches(grid.heading(column)) && !hasRepeats(column))
                && !grid.heading(column).equals("confidence")
                && !grid.cells(column).stream().allMatch(String::isEmpty);
    }

    private List<Column> columns(LabelGrid table, IntPredicate holdsLabels) {
        List<Column> columns = IntStream.range(0, grid.width())
                .filter(holdsLabels)
                .mapToObj(column -> new Column(
                        grid.heading(column),
                        table.rows().stream().map(row -> label(row, column)).toList()))
                .toList();
        if (columns.isEmpty()) {
            throw input.error("no column holds communities");
        }
        return columns;
    }

    private Labelling fromRows(int first) {
        List<Column> rows = new ArrayList<>();
        for (Row row : grid.rows()) {
            List<String> labels = IntStream.range(first, grid.width())
                    .mapToObj(column -> label(row, column))
                    .toList();
            rows.add(new Column(first > 0 ? row.cell(0) : Integer.toString(rows.size() + 1), labels));
        }
        if (headerNamesNodes(first)) {
            return new Labelling(grid.header().subList(first, grid.width()), List.of(), rows);
        }
        input.note("each row is a partition, whose cells are matched with the nodes by position");
        return Labelling.byPosition(rows);
    }

    private Labelling fromLongList(int key) {
        int layer = grid.column(Heading.LAYER);
        int partition = grid.column(Heading.PARTITION);
        int community = grid.column(Heading.COMMUNITY);
        Set<List<String>> nodes = new LinkedHashSet<>();
        Map<String, Map<List<String>, String>> partitions = new LinkedHashMap<>();
        for (Row row : grid.rows()) {
            List<String> node = List.of(row.cell(key), layer < 0 ? "" : row.cell(layer));
            nodes.add(node);
            Map<List<String>, String> labels = partitions.computeIfAbsent(row.cell(partition), name -> new HashMap<>());
            if (labels.put(node, label(row, community)) != null) {
                throw input.error(row.line(), "the node " + Text.quote(node.get(0)) + " is in this partition twice");
            }
        }
        List<Column> columns = new ArrayList<>();
        partitions.forEach((name, labels) -> {
            if (labels.size() < nodes.size()) {
                String missed = Sets.difference(nodes, labels.keySet())
                        .iterator()
                        .next()
                        .get(0);
                throw input.error("the partition " + Text.quote(name) + " misses the node " + Text.quote(missed));
            }
            columns.add(new Column(name, nodes.stream().map(labels::get).toList()));
        });
        return new Labelling(
                nodes.stream().map(node -> node.get(0)).toList(),
                layer < 0 ? List.of() : nodes.stream().map(node -> node.get(1)).toList(),
                columns);
    }

    /** A class may be called None or -, but among numbers such a word marks a missing value. */
    private String label(Row row, int column) {
        String label = row.cell(column);
        boolean isGap = (Text.isMissing(label) && !label.equals("None"))
                || (Text.isMissingNumber(label)
                        && grid.rows().stream()
                                .noneMatch(other -> other.isWord(column) && !Text.isMissingNumber(other.cell(column))));
        if (isGap) {
            throw input.error(
                    row.line(),
                    "the community in column " + (column + 1) + " is missing"
                            + (label.isEmpty() ? "" : ", as " + Text.quote(label) + " says")
                            + "; give every node one, or pick another column as FILE:NAME");
        }
        return label;
    }
}

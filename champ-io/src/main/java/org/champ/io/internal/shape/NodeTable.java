package org.champ.io.internal.shape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.champ.core.Message;
import org.champ.core.network.Network;
import org.champ.core.network.NetworkBuilder;
import org.champ.internal.Numbers;
import org.champ.io.Input;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.LabelGrid;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Readings;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/** A table of node attributes, keyed by node or by node and layer. A node that it lists belongs to the network. */
public record NodeTable(Input input, LabelGrid grid, int keyColumn, int layerColumn) {
    private static final Row NO_ROW = new Row(0, List.of());

    /** The network with the table's attributes. Without layers in the table, its own nodes join a multilayer network only if asked. */
    public static Network apply(Input input, Network network, boolean allNodes) throws IOException {
        LabelGrid grid = LabelGrid.read(input);
        OptionalInt key = grid.keyColumn(network);
        boolean byPosition =
                hasOneValueForEachNode(grid, network) && !(key.isPresent() && Text.areDistinct(grid.cells(0)));
        return new Readings<Network>()
                .add(
                        byPosition,
                        () -> withOneColumn(
                                input, grid.rowCount() > network.nodeCount() ? grid.headed() : grid, network))
                .add(!byPosition && key.isPresent(), () -> byKey(input, grid, key.getAsInt(), network, allNodes))
                .read(
                        input,
                        () -> Message.of(
                                "no column holds the network's nodes, such as {}; head one 'node'",
                                network.describeNode(0)));
    }

    /** One further row may be a header. */
    private static boolean hasOneValueForEachNode(LabelGrid grid, Network network) {
        int spare = grid.rowCount() - network.nodeCount();
        return grid.width() == 1 && (spare == 0 || spare == 1);
    }

    private static Network byKey(Input input, LabelGrid grid, int key, Network network, boolean allNodes) {
        NodeIndex index = NodeIndex.fitting(network, grid.cells(key));
        Row first = grid.rows().get(0);
        boolean hasUnnoticedHeader = grid.header().isEmpty()
                && index.copies(first.cell(key)).isEmpty()
                && IntStream.range(0, grid.width()).allMatch(first::isWord);
        LabelGrid headed = hasUnnoticedHeader ? grid.headed() : grid;
        List<Row> keyed = headed.rows().stream()
                .filter(row -> !Text.isMissing(row.cell(key))
                        || !index.copies(row.cell(key)).isEmpty())
                .toList();
        Text.tally(input::note, "left out {} without a node's name", headed.rowCount() - (long) keyed.size(), "row");
        NodeTable table = new NodeTable(
                input,
                new LabelGrid(headed.header(), keyed, grid.delimiter()),
                key,
                network.isMultilayer() ? headed.column(Heading.LAYER) : -1);
        return table.withAttributes(table.withListedNodes(network, allNodes));
    }

    /** A value for each node, in their order. Distinct words name nodes that are merely numbered, and anything else is an attribute. */
    private static Network withOneColumn(Input input, LabelGrid grid, Network network) {
        List<String> values = grid.cells(0);
        if (Numerals.isCounter(network.nodeNames())
                && Text.areDistinct(values)
                && new Profile(grid.rows()).holdsWords(0)) {
            input.note("its rows name the nodes, in their order");
            return network.toBuilder()
                    .nodeNames(values)
                    .attribute(NodeIndex.ID, network.nodeNames())
                    .build();
        }
        String name = grid.header().isEmpty() ? input.fileName().replaceFirst("(?<=.)\\.[^.]*$", "") : grid.heading(0);
        input.note(
                Message.of("its rows are matched with the nodes by position, as the attribute {}", Text.quote(name)));
        return network.toBuilder()
                .attribute(name, values.stream().map(grid.plainSpelling(0)).toList())
                .build();
    }

    private Network withListedNodes(Network network, boolean allNodes) {
        NodeIndex index = NodeIndex.fitting(network, grid.cells(keyColumn));
        List<NodeIndex.Key> unknown = grid.rows().stream()
                .filter(row -> nodes(row, index).isEmpty())
                .map(row -> new NodeIndex.Key(
                        row.cell(keyColumn), layerColumn < 0 ? 0 : index.layer(row.cell(layerColumn))))
                .distinct()
                .toList();
        if (unknown.isEmpty()) {
            return network;
        }
        boolean placed = (!network.isMultilayer() || layerColumn >= 0 || allNodes) && !index.isById();
        input.note(Message.of(
                "{}{} that the network's file lacks, such as {}",
                placed ? "added " : "left out ",
                Numbers.counted(unknown.size(), "node"),
                Text.quote(unknown.get(0).name())));
        return placed ? AddedNodes.with(network, unknown) : network;
    }

    private Network withAttributes(Network network) {
        List<Row> rowOfNode = rowOfEachNode(network);
        long missing = Collections.frequency(rowOfNode, NO_ROW);
        Text.tally(input::note, "no row for {}, whose attributes are missing", missing, "node");
        NetworkBuilder builder = network.toBuilder();
        for (int column :
                IntStream.range(0, grid.width()).filter(this::isAttribute).toArray()) {
            List<String> values =
                    rowOfNode.stream().map(row -> row.cell(column)).toList();
            if (Heading.LABEL.matches(grid.heading(column)) && namesEachNode(values, network)) {
                input.note(Message.of("nodes are named by the column {}", Text.quote(grid.heading(column))));
                builder.nodeNames(values)
                        .attribute(NodeIndex.ID, network.attributes().getOrDefault(NodeIndex.ID, network.nodeNames()));
            }
            noteWordAmongNumbers(column);
            builder.attribute(
                    grid.heading(column),
                    values.stream().map(grid.plainSpelling(column)).toList());
        }
        return builder.build();
    }

    private void noteWordAmongNumbers(int column) {
        if (new Profile(grid.rows()).holdsNumbers(column)) {
            grid.rows().stream()
                    .filter(row -> row.isWord(column) && !Text.isMissingNumber(row.cell(column)))
                    .findFirst()
                    .ifPresent(row -> input.note(Message.of(
                            "the column {} is taken for text and gets no means, since line {} has {} among its numbers",
                            Text.quote(grid.heading(column)),
                            row.line(),
                            Text.quote(row.cell(column)))));
        }
    }

    private boolean isAttribute(int column) {
        return column != keyColumn && !grid.heading(column).isEmpty();
    }

    private List<Row> rowOfEachNode(Network network) {
        NodeIndex index = NodeIndex.fitting(network, grid.cells(keyColumn));
        List<Row> rowOfNode = new ArrayList<>(Collections.nCopies(network.nodeCount(), NO_ROW));
        for (Row row : grid.rows()) {
            for (int node : nodes(row, index)) {
                Row earlier = rowOfNode.set(node, row);
                if (!earlier.equals(NO_ROW) && !earlier.cells().equals(row.cells())) {
                    throw input.error(
                            row.line(),
                            "the node " + network.describeNode(node) + " has other values on line " + earlier.line());
                }
            }
        }
        return rowOfNode;
    }

    private static boolean namesEachNode(List<String> labels, Network network) {
        long pairs = IntStream.range(0, labels.size())
                .mapToObj(node -> List.of(labels.get(node), network.nodeNames().get(node)))
                .distinct()
                .count();
        return !labels.contains("")
                && pairs == Set.copyOf(labels).size()
                && pairs == Set.copyOf(network.nodeNames()).size();
    }

    private List<Integer> nodes(Row row, NodeIndex index) {
        String name = row.cell(keyColumn);

        if (layerColumn >= 0 && index.layer(row.cell(layerColumn)) == Rearrangement.NONE) {
            throw input.error(row.line(), "the network has no layer " + Text.quote(row.cell(layerColumn)));
        }
        return layerColumn < 0 ? index.copies(name) : index.copies(name, row.cell(layerColumn));
    }
}

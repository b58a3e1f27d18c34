package org.champ.io.partition;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.BadInputException;
import org.champ.core.Notes;
import org.champ.core.network.Network;
import org.champ.core.network.NetworkBuilder;
import org.champ.core.network.SparseMatrix;
import org.champ.core.partition.NamedPartition;
import org.champ.core.partition.Partition;
import org.champ.core.plugin.Catalog;
import org.champ.internal.LabelSpread;
import org.champ.internal.Numbers;
import org.champ.io.Input;
import org.champ.io.InputFile;
import org.champ.io.internal.label.LabelFiles;
import org.champ.io.internal.label.LabelFiles.Selection;
import org.champ.io.internal.label.RowMatching;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;
import org.champ.io.network.LoadedNetwork;

/**
 * Reads partitions, matching nodes by name where the file has names and by position where it has none. A path of the form
 * {@code FILE:NAME} picks one column or variable of a file.
 */
public final class PartitionFiles {
    private PartitionFiles() {}

    /**
     * The partitions of a network. They may cover nodes that were left out of it.
     *
     * @throws BadInputException if one misses a node, or names one that the network never had
     */
    public static Loaded read(Path file, LoadedNetwork loaded, Catalog catalog, Notes notes) {
        return read(file, loaded, false, catalog, notes);
    }

    /** As {@link #read}, for partitions from which a search is to start. A node that one lacks joins its neighbours. */
    public static Loaded readHeadStart(Path file, LoadedNetwork loaded, Catalog catalog, Notes notes) {
        return read(file, loaded, true, catalog, notes);
    }

    private static Loaded read(Path file, LoadedNetwork loaded, boolean mayLackNodes, Catalog catalog, Notes notes) {
        Selection selection = Selection.of(file);
        PartitionQuery query = new PartitionQuery(List.of(loaded.network(), loaded.whole()), selection.name());
        return Input.read(selection.file(), Optional.empty(), notes, input -> {
            Labelling labelling = new LabelFiles(catalog, notes).read(input, query);
            boolean ofWhole = labelling.nodes().isEmpty()
                    && labelling.rowCount() == loaded.whole().nodeCount();
            Network network = ofWhole ? loaded.whole() : loaded.network();
            int[] rows = mayLackNodes
                    ? RowMatching.rowOfEachListedNode(labelling, network, loaded.whole(), input)
                    : RowMatching.rowOfEachNode(labelling, network, loaded.whole(), input);
            Text.tally(
                    input::note,
                    "it lacks {} of the network; each starts with its neighbours",
                    Arrays.stream(rows).filter(row -> row < 0).count(),
                    "node");
            List<NamedPartition> partitions = labelling.columns().stream()
                    .map(column -> new NamedPartition(column.name(), completed(ofRows(column), rows, network)))
                    .toList();
            return new Loaded(
                    ofWhole ? partitions.stream().map(loaded::restricted).toList() : partitions, input.fingerprint());
        });
    }

    /** The partitions of several files without a network, on the nodes that they share. A file without names is matched by position with the first that has some. */
    public static List<NamedPartition> readAligned(List<Path> files, Catalog catalog, Notes notes) {
        record Read(String prefix, Labelling labelling, List<List<String>> keys) {}
        List<Read> all = new ArrayList<>();
        List<Network> known = new ArrayList<>();
        for (Path file : files) {
            Selection selection = Selection.of(file);
            PartitionQuery query = new PartitionQuery(known.stream().limit(1).toList(), selection.name());
            Labelling read = Input.read(
                    selection.file(),
                    Optional.empty(),
                    notes,
                    input -> new LabelFiles(catalog, notes).read(input, query));
            known.add(nodesOf(read, file));
            all.add(new Read(files.size() == 1 ? "" : selection.file() + ":", read, keysOf(read)));
        }
        List<List<String>> order = all.stream()
                .map(Read::keys)
                .filter(keys -> !keys.isEmpty())
                .findFirst()
                .orElseGet(() ->
                        Lists.transform(Numerals.fromOne(all.get(0).labelling.rowCount()), List::of));
        List<Map<List<String>, Integer>> rowOfKey = new ArrayList<>();
        for (Read read : all) {
            if (read.keys.isEmpty() && read.labelling.rowCount() != order.size()) {
                throw new BadInputException(files.get(rowOfKey.size()) + ": it has labels for "
                        + Numbers.counted(read.labelling.rowCount(), "node") + " and no names, but the other file has "
                        + order.size());
            }
            Map<List<String>, Integer> rows = new HashMap<>();
            (read.keys.isEmpty() ? order : read.keys).forEach(key -> rows.put(key, rows.size()));
            rowOfKey.add(rows);
        }
        List<List<String>> shared = order.stream()
                .filter(key -> rowOfKey.stream().allMatch(rows -> rows.containsKey(key)))
                .toList();
        if (shared.isEmpty()) {
            throw new BadInputException("the files share no node; the first has names such as "
                    + Text.quote(order.get(0).get(0)));
        }
        if (rowOfKey.stream().anyMatch(rows -> rows.size() > shared.size())) {
            notes.note("compared the " + Numbers.counted(shared.size(), "node") + " that the files share, of "
                    + rowOfKey.stream().map(rows -> Numbers.whole(rows.size())).collect(Collectors.joining(" and ")));
        }
        List<NamedPartition> partitions = new ArrayList<>();
        for (int file = 0; file < all.size(); file++) {
            Map<List<String>, Integer> ofFile = rowOfKey.get(file);
            int[] rows = shared.stream()
                    .mapToInt(key -> Objects.requireNonNull(ofFile.get(key)))
                    .toArray();
            for (Labelling.Column column : all.get(file).labelling.columns()) {
                partitions.add(new NamedPartition(
                        all.get(file).prefix + column.name(), ofRows(column).restrictedTo(rows)));
            }
        }
        return partitions;
    }

    /** Each row's node, with its layer if it has one; none if the rows have no names. */
    private static List<List<String>> keysOf(Labelling labelling) {
        List<String> nodes = Numerals.areWhole(labelling.nodes())
                ? Lists.transform(labelling.nodes(), Numerals::plainIfWhole)
                : labelling.nodes();
        return IntStream.range(0, nodes.size())
                .mapToObj(row -> Stream.of(nodes, labelling.layers())
                        .filter(part -> !part.isEmpty())
                        .map(part -> part.get(row))
                        .toList())
                .toList();
    }

    private static Network nodesOf(Labelling labelling, Path file) {
        NetworkBuilder nodes = Network.undirected(SparseMatrix.builder().build(labelling.rowCount()));
        if (!labelling.nodes().isEmpty()) {
            nodes.nodeNames(labelling.nodes());
        }
        if (!labelling.layers().isEmpty()) {
            nodes.layers(
                    labelling.layers().stream().distinct().toList(),
                    Partition.ofLabels(labelling.layers()).labels());
        }
        try {
            return nodes.build();
        } catch (BadInputException e) {
            throw new BadInputException(e.detail().at(file.toString()), e);
        }
    }

    private static Partition ofRows(Labelling.Column column) {
        return Partition.ofLabels(column.labels().stream()
                .map(Numerals::narrowed)
                .map(Numerals::plainIfWhole)
                .toList());
    }

    /** A node without a row takes its neighbours' community, or else is alone. */
    private static Partition completed(Partition ofRows, int[] rowOfNode, Network network) {
        if (Arrays.stream(rowOfNode).allMatch(row -> row >= 0)) {
            return ofRows.restrictedTo(rowOfNode);
        }
        LabelSpread spread = new LabelSpread(
                network,
                Arrays.stream(rowOfNode)
                        .map(row -> row < 0 ? LabelSpread.NONE : ofRows.communityOf(row))
                        .toArray());
        return Partition.of(IntStream.range(0, rowOfNode.length)
                .map(node -> spread.labelOf(node) == LabelSpread.NONE
                        ? ofRows.communityCount() + node
                        : spread.labelOf(node))
                .toArray());
    }

    /** The partitions of one file, in the order of the network's nodes. */
    public record Loaded(List<NamedPartition> partitions, InputFile input) {
        public Loaded {
            partitions = List.copyOf(partitions);
        }
    }
}

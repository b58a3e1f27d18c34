package org.champ.io.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.champ.core.network.Features;
import org.champ.core.network.Network;
import org.champ.core.network.Series;
import org.champ.core.partition.NamedPartition;
import org.champ.core.partition.Partition;
import org.champ.internal.ConnectedComponents;
import org.champ.io.InputFile;
import org.champ.io.internal.neighbours.FeatureGraph;
import org.champ.io.internal.shape.Rearrangement;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/** A network with what is known of the files that it came from. */
public final class LoadedNetwork {
    /** The most by which a value changes, as a share of itself, when it is saved with three digits. */
    private static final double ROUNDING = 0.005;

    private final Network whole;
    private final Network network;
    private final int[] keptNodes;
    private final Optional<Series> series;
    private final List<NetworkFile> files;
    private final List<InputFile> inputs;

    LoadedNetwork(
            Network whole, int[] keptNodes, List<NetworkFile> files, List<InputFile> inputs, Optional<Series> series) {
        this.series = series;
        this.whole = whole;
        this.keptNodes = keptNodes;
        this.files = files;
        this.inputs = List.copyOf(inputs);
        network = keptNodes.length == whole.nodeCount() ? whole : Rearrangement.keep(whole, keptNodes);
    }

    public Network network() {
        return network;
    }

    /** The network before any component was left out. */
    public Network whole() {
        return whole;
    }

    /** The connected components, by edges in either direction and by couplings. */
    public Partition components() {
        return ConnectedComponents.of(network);
    }

    /** Every file that was read, tables and matrices included. */
    public List<InputFile> inputs() {
        return inputs;
    }

    /** The names of the readers that were used. */
    public List<String> formats() {
        return files.stream().map(NetworkFile::format).distinct().toList();
    }

    /** The number of listed edges that were added to another between the same nodes. */
    public long repeatedEdges() {
        return files.stream().mapToLong(NetworkFile::repeats).sum();
    }

    /** The partitions that the network's own file holds, as a stored ensemble does. */
    public List<NamedPartition> partitions() {
        return files.stream()
                .flatMap(file -> file.partitions().stream())
                .map(this::restricted)
                .toList();
    }

    /** A partition of the {@link #whole} network, without the nodes that were left out. */
    public NamedPartition restricted(NamedPartition named) {
        if (named.partition().nodeCount() != whole.nodeCount()) {
            throw new BadInputException("the partition '" + named.name() + "' has "
                    + named.partition().nodeCount() + " nodes, but the network has " + whole.nodeCount());
        }
        return new NamedPartition(named.name(), named.partition().restrictedTo(keptNodes));
    }

    /**
     * The values of an attribute, named in any case. Missing values are all the empty string.
     *
     * @throws BadInputException if there is no such attribute
     */
    public List<String> labels(String attribute) {
        List<String> names = List.copyOf(network.attributes().keySet());
        int found = Text.find(attribute, names);
        if (found < 0) {
            throw BadInputException.unknown("node attribute", attribute, names);
        }
        return network.attributes().getOrDefault(names.get(found), List.of()).stream()
                .map(Numerals::plainIfWhole)
                .toList();
    }

    /** The features by which the nodes were joined, for {@code Champ.features}. A network of several files, or with added nodes, has none. */
    public Optional<Features> features() {
        return files.get(0)
                .features()
                .filter(all -> files.size() == 1 && all.rowCount() == whole.nodeCount())
                .map(all -> keptNodes.length == all.rowCount() ? all : all.restrictedTo(keptNodes));
    }

    /**
     * The graph of these rows together with those from which another network was made, in the way that it was made.
     * These rows come first. A row with the name and the values of an earlier one is that node.
     *
     * @throws BadInputException if this network was not made from the same features, or if a row has an earlier one's name and other
     *     values. Rows that are merely numbered may repeat the earlier numbers.
     */
    public Network joinedWith(Network earlier, Features ofEarlier, int threads) {
        Features own = features()
                .filter(mine -> Set.copyOf(mine.names()).equals(Set.copyOf(ofEarlier.names())))
                .orElseThrow(() -> new BadInputException(inputs.get(0).name()
                        + " must have the features of the result, " + Text.list(ofEarlier.names())));
        int[] columns =
                ofEarlier.names().stream().mapToInt(own.names()::indexOf).toArray();
        List<double[]> ownRows = IntStream.range(0, own.rowCount())
                .mapToObj(own::row)
                .map(row -> Arrays.stream(columns)
                        .mapToDouble(column -> row[column])
                        .toArray())
                .toList();
        Map<String, double[]> earlierRows = new LinkedHashMap<>();
        IntStream.range(0, earlier.nodeCount())
                .forEach(node -> earlierRows.put(earlier.nodeNames().get(node), ofEarlier.row(node)));
        boolean isNumbered = Numerals.isCounter(network.nodeNames());
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (int node = 0; node < ownRows.size(); node++) {
            String name = network.nodeNames().get(node);
            double[] values = ownRows.get(node);
            boolean isAnother = !areEqualUpToRounding(values, earlierRows.getOrDefault(name, values));
            if (isAnother && !isNumbered) {
                throw new BadInputException(inputs.get(0).name() + ": the row " + Text.quote(name)
                        + " has the name of a known row, but other values. If it is another sample, rename it. If you"
                        + " computed the features anew, give a network of both batches instead");
            }
            rows.put(isAnother ? "new " + name : name, values);
        }
        earlierRows.forEach(rows::putIfAbsent);
        return Network.undirected(FeatureGraph.like(ofEarlier, rows.values().toArray(double[][]::new), threads))
                .nodeNames(List.copyOf(rows.keySet()))
                .build();
    }

    private static boolean areEqualUpToRounding(double[] row, double[] earlier) {
        return IntStream.range(0, row.length)
                .allMatch(column -> Math.abs(row[column] - earlier[column]) <= ROUNDING * Math.abs(earlier[column]));
    }

    /** The series whose correlations the weights are, for {@code Champ.series}. */
    public Optional<Series> series() {
        return series;
    }
}

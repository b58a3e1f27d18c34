package org.champ.io.internal.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.io.internal.text.Numerals;

/** Finds the nodes of a network by what another file calls them. */
public final class NodeIndex {
    /** The attribute that keeps a file's ids where nodes are named by their labels. */
    public static final String ID = "id";

    /** A node's name with the position of a layer. */
    public record Key(String name, int layer) {}

    private final Map<String, List<Integer>> copies = new HashMap<>();
    private final Map<Key, Integer> nodes = new HashMap<>();
    private final Map<String, Integer> layers;
    private final boolean byId;

    private NodeIndex(Network network, List<String> names, boolean byId) {
        this.byId = byId;
        layers = positions(network.layerNames());
        for (int node = 0; node < names.size(); node++) {
            copies.computeIfAbsent(names.get(node), unseen -> new ArrayList<>(1))
                    .add(node);
            nodes.put(new Key(names.get(node), network.layerOf(node)), node);
        }
    }

    public static NodeIndex byName(Network network) {
        return new NodeIndex(network, network.nodeNames(), false);
    }

    /** By name, or by id if that finds more of these. */
    public static NodeIndex fitting(Network network, List<String> wanted) {
        NodeIndex byName = byName(network);
        List<String> ids = network.attributes().get(ID);
        if (ids == null) {
            return byName;
        }
        NodeIndex byId = new NodeIndex(network, ids, true);
        return byId.countKnown(wanted) > byName.countKnown(wanted) ? byId : byName;
    }

    /** The matrix of one network in the node order of another: by name where all names are known, else row by row. */
    public static SparseMatrix aligned(Network matrix, Network network, String file) {
        NodeIndex index = fitting(network, matrix.nodeNames());
        if (!network.isMultilayer()
                && !matrix.isMultilayer()
                && index.countKnown(matrix.nodeNames()) == matrix.nodeCount()) {
            int[] positions = matrix.nodeNames().stream()
                    .mapToInt(name -> index.find(new Key(name, 0)))
                    .toArray();
            return Rearrangement.moved(matrix.adjacency(), positions, network.nodeCount());
        }
        if (matrix.nodeCount() != network.nodeCount() || !Numerals.isCounter(matrix.nodeNames())) {
            throw new BadInputException(file + ": the matrix needs the network's node names, or a row for each of its "
                    + network.nodeCount() + " nodes, and has " + matrix.nodeCount());
        }
        return matrix.adjacency();
    }

    public static Map<String, Integer> positions(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, position -> position));
    }

    public boolean isById() {
        return byId;
    }

    /** The node, or {@link Rearrangement#NONE}. */
    public int find(Key key) {
        return nodes.getOrDefault(new Key(spelling(key.name(), copies), key.layer()), Rearrangement.NONE);
    }

    /** The nodes of this name in all layers. */
    public List<Integer> copies(String name) {
        return copies.getOrDefault(spelling(name, copies), List.of());
    }

    /** The node of this name in the layer of that name, if there is one. */
    public List<Integer> copies(String name, String layer) {
        int node = find(new Key(name, layer(layer)));
        return node == Rearrangement.NONE ? List.of() : List.of(node);
    }

    /** The position of a layer, or {@link Rearrangement#NONE}. */
    public int layer(String name) {
        return layers.getOrDefault(spelling(name, layers), Rearrangement.NONE);
    }

    public long countKnown(List<String> names) {
        return names.stream().filter(name -> !copies(name).isEmpty()).count();
    }

    /** A number may have been written as {@code 1.0} or {@code 01}; that counts only where no name is spelt so. */
    private static String spelling(String name, Map<String, ?> known) {
        if (known.containsKey(name)) {
            return name;
        }
        double value = Numerals.parse(name);
        return Numerals.isWhole(value) && known.containsKey(Numerals.label(value)) ? Numerals.label(value) : name;
    }
}

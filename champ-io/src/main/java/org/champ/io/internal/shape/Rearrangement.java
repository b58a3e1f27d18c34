package org.champ.io.internal.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.champ.core.network.Coupling;
import org.champ.core.network.Network;
import org.champ.core.network.NetworkBuilder;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.partition.Partition;

/** Moves, drops and adds the nodes of a network, with everything that is numbered by node. */
public final class Rearrangement {
    public static final int NONE = -1;

    private Rearrangement() {}

    /** The network of these nodes alone, in this order, with all its layers. */
    public static Network keep(Network network, int[] nodes) {
        List<String> names =
                Arrays.stream(nodes).mapToObj(network.nodeNames()::get).toList();
        return moved(
                network,
                nodes,
                nodes,
                names,
                Arrays.stream(nodes).map(network::layerOf).toArray());
    }

    /**
     * A network whose nodes have these names and layers.
     *
     * @param nodeAt for each position, the old node whose ties it takes, or {@link #NONE}
     * @param modelAt for each position, the old node whose side and attributes it takes, or {@link #NONE}
     */
    static Network moved(Network network, int[] nodeAt, int[] modelAt, List<String> names, int[] layers) {
        int[] positions = inverse(nodeAt, network.nodeCount());
        UnaryOperator<SparseMatrix> move = matrix -> moved(matrix, positions, nodeAt.length);
        NetworkBuilder moved = builder(move.apply(network.adjacency()), network.isDirected());
        moved.couplings(network.couplings().stream()
                .map(coupling -> new Coupling(coupling.aspect(), move.apply(coupling.matrix())))
                .toList());
        network.layerFactors().ifPresent(moved::layerFactors);
        network.nullModel().map(move).ifPresent(moved::nullModel);
        network.leftSide()
                .ifPresent(left ->
                        moved.leftSide(where(nodeAt.length, at -> modelAt[at] != NONE && left.get(modelAt[at]))));
        for (Map.Entry<String, List<String>> attribute : network.attributes().entrySet()) {
            IntFunction<String> value =
                    node -> node == NONE ? "" : attribute.getValue().get(node);
            moved.attribute(
                    attribute.getKey(), Arrays.stream(modelAt).mapToObj(value).toList());
        }
        return moved.nodeNames(names).layers(network.layerNames(), layers).build();
    }

    /** The matrix with each row and column at a new position, or left out for {@link #NONE}. */
    public static SparseMatrix moved(SparseMatrix matrix, int[] positions, int size) {
        if (matrix.cliques().isPresent()) {
            Partition cliques = matrix.cliques().get();
            int[] old = inverse(positions, size);
            return SparseMatrix.ofCliques(Partition.of(IntStream.range(0, size)
                    .map(at -> old[at] == NONE ? cliques.communityCount() + at : cliques.communityOf(old[at]))
                    .toArray()));
        }
        SparseMatrixBuilder entries = SparseMatrix.builder();
        copy(matrix, row -> positions[row], entries);
        return entries.build(size);
    }

    /** For each of {@code size} values, where it stands in an array, or {@link #NONE}. */
    public static int[] inverse(int[] values, int size) {
        int[] positions = new int[size];
        Arrays.fill(positions, NONE);
        for (int position = 0; position < values.length; position++) {
            if (values[position] != NONE) {
                positions[values[position]] = position;
            }
        }
        return positions;
    }

    public static BitSet where(int size, IntPredicate test) {
        return IntStream.range(0, size).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public static NetworkBuilder builder(SparseMatrix adjacency, boolean directed) {
        return directed ? Network.directed(adjacency) : Network.undirected(adjacency);
    }

    static void copy(SparseMatrix matrix, IntUnaryOperator position, SparseMatrixBuilder target) {
        for (int row = 0; row < matrix.size(); row++) {
            for (int entry = matrix.rowStart(row); entry < matrix.rowEnd(row); entry++) {
                int from = position.applyAsInt(row);
                int to = position.applyAsInt(matrix.column(entry));
                if (from != NONE && to != NONE) {
                    target.add(from, to, matrix.value(entry));
                }
            }
        }
    }
}

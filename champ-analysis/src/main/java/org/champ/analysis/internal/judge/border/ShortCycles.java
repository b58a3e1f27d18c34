package org.champ.analysis.internal.judge.border;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.champ.analysis.internal.judge.chance.EdgeList;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.partition.Partition;
import org.champ.core.source.RandomStream;

/**
 * The triangles and squares of a network's edges, without weights or directions. In a network that joins most pairs, only the
 * heaviest quarter of all pairs are taken for edges.
 */
public final class ShortCycles {
    /** Counting starts from evenly spaced nodes, so that it follows about this many paths of two edges. */
    private static final double MOST_PATHS = 4e6;

    /** Added to both counts of a ratio, so that a handful of cycles decides nothing. */
    private static final double FEW_CYCLES = 10;

    /**
     * Each path is counted twice, each triangle six times, and each square four times.
     *
     * @param paths those of two edges
     * @param longPaths those of three edges
     */
    private record Counts(double paths, double longPaths, double triangles, double squares) {}

    private final SparseMatrix edges;
    private final int stride;
    private final Counts counts;

    public ShortCycles(Network network) {
        edges = heaviestEdges(network);
        stride = (int) Math.ceil(1e-9
                + IntStream.range(0, edges.size())
                                .mapToDouble(node -> Math.pow(edges.rowEnd(node) - edges.rowStart(node), 2))
                                .sum()
                        / MOST_PATHS);
        counts = count(edges);
    }

    /** The share of the paths of two edges whose ends are joined: about 0.75 on a line, 0.6 in a plane, and less in more dimensions. */
    public double transitivity() {
        return counts.triangles / Math.max(1, counts.paths);
    }

    /** The share of the paths of three edges whose ends are joined. */
    double squareClosure() {
        return 2 * counts.squares / Math.max(1, counts.longPaths);
    }

    /**
     * How many times as many triangles, or squares, there are as the partition accounts for. It is measured against a random network
     * with the same degrees and the same number of edges between any two communities, so it is 1 for a block model.
     */
    public double excessOver(Partition partition) {
        Counts expected = count(shuffledWithin(partition));
        return Math.max(
                (counts.triangles / 6 + FEW_CYCLES) / (expected.triangles / 6 + FEW_CYCLES),
                (counts.squares / 4 + FEW_CYCLES) / (expected.squares / 4 + FEW_CYCLES));
    }

    private Counts count(SparseMatrix graph) {
        int[] pathsTo = new int[graph.size()];
        IntList reached = new IntArrayList();
        double paths = 0;
        double walksOfThree = 0;
        double triangles = 0;
        double squares = 0;
        for (int start = 0; start < graph.size(); start += stride) {
            walkTwoSteps(graph, start, pathsTo, reached);
            for (int entry = graph.rowStart(start); entry < graph.rowEnd(start); entry++) {
                triangles += pathsTo[graph.column(entry)];
            }
            for (int place = 0; place < reached.size(); place++) {
                int end = reached.getInt(place);
                paths += pathsTo[end];
                walksOfThree += pathsTo[end] * (graph.rowEnd(end) - graph.rowStart(end) - 1.0);
                squares += pathsTo[end] * (pathsTo[end] - 1.0) / 2;
                pathsTo[end] = 0;
            }
            reached.clear();
        }
        return new Counts(paths, walksOfThree - triangles, triangles, squares);
    }

    private static void walkTwoSteps(SparseMatrix graph, int start, int[] pathsTo, IntList reached) {
        for (int first = graph.rowStart(start); first < graph.rowEnd(start); first++) {
            int middle = graph.column(first);
            for (int second = graph.rowStart(middle); second < graph.rowEnd(middle); second++) {
                int end = graph.column(second);
                if (end != start && pathsTo[end]++ == 0) {
                    reached.add(end);
                }
            }
        }
    }

    private SparseMatrix shuffledWithin(Partition partition) {
        Long2ObjectMap<IntList> endsByPair = new Long2ObjectLinkedOpenHashMap<>();
        for (int node = 0; node < edges.size(); node++) {
            for (int entry = edges.rowStart(node); entry < edges.rowEnd(node); entry++) {
                int other = edges.column(entry);
                int own = partition.communityOf(node);
                if (own < partition.communityOf(other) || (own == partition.communityOf(other) && node < other)) {
                    IntList ends = endsByPair.computeIfAbsent(
                            (long) own * partition.communityCount() + partition.communityOf(other),
                            pair -> new IntArrayList());
                    ends.add(node);
                    ends.add(other);
                }
            }
        }
        RandomStream random = RandomStream.of(0, 0);
        SparseMatrixBuilder shuffled = SparseMatrix.builder();
        for (IntList ends : endsByPair.values()) {
            EdgeList list = new EdgeList(
                    ends.size() / 2, partition.communityOf(ends.getInt(0)) != partition.communityOf(ends.getInt(1)));
            for (int end = 0; end < ends.size(); end += 2) {
                list.add(ends.getInt(end), ends.getInt(end + 1), 1);
            }
            list.shuffle(random);
            list.addTo(shuffled, false);
        }
        return shuffled.build(edges.size());
    }

    private static SparseMatrix heaviestEdges(Network network) {
        SparseMatrix all = network.isDirected() ? network.adjacency().plusTransposed() : network.adjacency();
        double room = Arrays.stream(network.nodesByLayer())
                .mapToDouble(layer -> (double) layer.length * layer.length / 4)
                .sum();
        double lightest = all.entryCount() <= room
                ? 0
                : IntStream.range(0, all.entryCount())
                        .mapToDouble(all::value)
                        .sorted()
                        .toArray()[Math.min(all.entryCount() - 1, all.entryCount() - (int) room)];
        return all.map((row, column, weight) -> row != column && weight > 0 && weight >= lightest ? 1 : 0);
    }

    double meanDegree() {
        return (double) edges.entryCount() / edges.size();
    }
}

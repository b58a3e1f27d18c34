package org.champ.analysis.internal.judge.chance;

import com.google.common.base.Suppliers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.core.network.Network;
import org.champ.core.network.NetworkBuilder;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.partition.Partition;
import org.champ.core.source.RandomStream;

/**
 * Draws random networks with the same degrees, by swapping the ends of pairs of edges (Maslov and Sneppen 2002) and dealing the weights
 * out again. Layers, directions and the sides of a bipartite network are kept, as are loops and couplings. A pair that is joined in
 * several layers becomes the same random pair in all of them, so edges last as long as they did. For that, an edge gets only nodes that stay as long as it does. The degrees of later layers are then kept only roughly.
 */
public final class Rewiring implements RandomNetworks {

    private final Network network;
    private final BitSet rewired;
    private final Optional<BitSet> leftSide;
    private final Optional<RandomWeights> weights;
    private final Partition names;
    private final boolean oriented;
    private final Supplier<Stays> stays;

    /** Rewires the edges of these nodes, which must be whole components. */
    public Rewiring(Evidence evidence, BitSet rewired) {
        this.rewired = rewired;
        network = evidence.edges().network();
        leftSide = evidence.edges().leftSide();
        oriented = evidence.edges().isOriented();
        names = network.isMultilayer()
                ? Partition.ofLabels(network.nodeNames())
                : Partition.singletons(network.nodeCount());
        stays = Suppliers.memoize(() -> new Stays(network, names));
        weights = evidence.weights().map(scores -> new RandomWeights(evidence, scores, names));
    }

    @Override
    public Statement.NullModel kind() {
        return weights.filter(RandomWeights::areCorrelations).isPresent()
                ? Statement.NullModel.INDEPENDENT_SERIES
                : network.isMultilayer() ? Statement.NullModel.LASTING_EDGES : Statement.NullModel.SAME_DEGREES;
    }

    @Override
    public Network draw(RandomStream random) {
        Draw draw = new Draw(random);
        for (int[] nodes : network.nodesByLayer()) {
            draw.enter(nodes);
            if (leftSide.isEmpty()) {
                draw.rewire(nodes);
            } else {
                BitSet left = leftSide.get();
                draw.rewire(Arrays.stream(nodes).filter(left::get).toArray());
                if (network.isDirected()) {
                    draw.rewire(
                            Arrays.stream(nodes).filter(node -> !left.get(node)).toArray());
                }
            }
        }
        NetworkBuilder builder = network.withEdges(draw.matrix.build(network.nodeCount())).toBuilder();
        leftSide.ifPresent(builder::leftSide);
        return builder.build();
    }

    /** Two nodes by their names, in either order unless edges are oriented. */
    private long pair(int source, int target) {
        int from = names.communityOf(source);
        int to = names.communityOf(target);
        return oriented || from < to ? (long) from << Integer.SIZE | to : (long) to << Integer.SIZE | from;
    }

    /** One random network, which is made layer by layer. */
    private final class Draw {
        final SparseMatrixBuilder matrix = SparseMatrix.builder();
        private final RandomStream random;
        private final Optional<RandomWeights.Draw> noise;

        /** For each real pair so far, the random pair that stands for it. */
        private final Long2LongMap images = new Long2LongOpenHashMap();

        /** For each name, its latest copy. */
        private final int[] copyOfName = new int[names.communityCount()];

        Draw(RandomStream random) {
            this.random = random;
            noise = weights.map(each -> each.draw(random));
        }

        void enter(int[] layer) {
            Arrays.stream(layer).forEach(node -> copyOfName[names.communityOf(node)] = node);
            noise.ifPresent(each -> each.enter(layer));
        }

        /** Rewires the edges that start at these nodes of one layer. */
        void rewire(int[] sources) {
            SparseMatrix adjacency = network.adjacency();
            int entries = Arrays.stream(sources)
                    .map(node -> adjacency.rowEnd(node) - adjacency.rowStart(node))
                    .sum();
            EdgeList edges = new EdgeList(oriented ? entries : entries / 2, oriented);
            IntList fresh = new IntArrayList();
            for (int node : sources) {
                for (int entry = adjacency.rowStart(node); entry < adjacency.rowEnd(node); entry++) {
                    int other = adjacency.column(entry);
                    if (other == node || !rewired.get(node)) {
                        keep(node, other, adjacency.value(entry));
                    } else if ((oriented || node < other) && !addImage(node, entry, edges)) {
                        fresh.add(node);
                        fresh.add(entry);
                    }
                }
            }
            int lasting = edges.size();
            edges.fixSoFar();
            for (int place = 0; place < fresh.size(); place += 2) {
                edges.add(
                        fresh.getInt(place),
                        adjacency.column(fresh.getInt(place + 1)),
                        adjacency.value(fresh.getInt(place + 1)));
            }
            if (network.isMultilayer()) {
                edges.shuffle(
                        random, (edge, node) -> stays.get().outlasts(node, fresh.getInt(2 * (edge - lasting) + 1)));
            } else {
                edges.shuffleWithoutCrumbs(network.nodeCount(), random);
            }
            for (int place = 0; place < fresh.size() && network.isMultilayer(); place += 2) {
                images.put(
                        pair(fresh.getInt(place), adjacency.column(fresh.getInt(place + 1))),
                        pair(edges.source(lasting + place / 2), edges.target(lasting + place / 2)));
            }
            noise.ifPresent(edges::dealWeights);
            edges.addTo(matrix, network.isDirected());
        }

        private void keep(int node, int other, double weight) {
            matrix.add(node, other, weight);
            if (leftSide.isPresent() && !network.isDirected() && other != node) {
                matrix.add(other, node, weight);
            }
        }

        /** Adds the random pair that an earlier layer gave this one, if it is still free and both its nodes stay long enough. */
        private boolean addImage(int node, int entry, EdgeList edges) {
            long image = images.getOrDefault(pair(node, network.adjacency().column(entry)), -1L);
            if (image < 0) {
                return false;
            }
            int source = copyOfName[(int) (image >>> Integer.SIZE)];
            int target = copyOfName[(int) image];
            boolean fits = network.layerOf(source) == network.layerOf(node)
                    && network.layerOf(target) == network.layerOf(node)
                    && stays.get().outlasts(source, entry)
                    && stays.get().outlasts(target, entry)
                    && !edges.has(source, target);
            if (fits) {
                edges.add(source, target, network.adjacency().value(entry));
            }
            return fits;
        }
    }
}

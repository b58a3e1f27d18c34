package org.champ.analysis.internal.judge.chance;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.source.RandomStream;
import org.champ.internal.Components;

/** Edges whose ends can be swapped without making a loop or a repeat. */
public final class EdgeList {
    /** Says how heavy an edge is to be. */
    interface Rank {
        double of(int source, int target);
    }

    /** Says whether a node may become an end of the edge at a place in the list. */
    interface Ends {
        boolean allow(int edge, int node);
    }

    private static final int MOST_ROUNDS = 8;
    private static final double NEARLY_ALL = 0.99;

    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final boolean oriented;
    private final LongSet present;
    private LongSet fixedPairs = LongSet.of();
    private int size;
    private int fixed;

    /** An empty list. Unless it is oriented, an edge is the same from either end. */
    public EdgeList(int capacity, boolean oriented) {
        sources = new int[capacity];
        targets = new int[capacity];
        weights = new double[capacity];
        this.oriented = oriented;
        present = new LongOpenHashSet(capacity, Hash.FAST_LOAD_FACTOR);
    }

    /** Keeps the edges so far where they are. Later ones are swapped among themselves. */
    void fixSoFar() {
        fixed = size;
        fixedPairs = new LongOpenHashSet(present);
    }

    boolean has(int source, int target) {
        return present.contains(key(source, target));
    }

    int size() {
        return size;
    }

    int source(int edge) {
        return sources[edge];
    }

    int target(int edge) {
        return targets[edge];
    }

    public void add(int source, int target, double weight) {
        sources[size] = source;
        targets[size] = target;
        weights[size++] = weight;
        present.add(key(source, target));
    }

    /** Tries a swap for each edge, and repeats that until nearly every edge has moved. In a sparse network one round is enough. */
    public void shuffle(RandomStream random) {
        shuffle(random, (edge, node) -> true);
    }

    /** The same, with only the swaps that give both edges an allowed end. */
    void shuffle(RandomStream random, Ends ends) {
        BitSet moved = new BitSet(size);
        for (int round = 0; round < MOST_ROUNDS && moved.cardinality() < NEARLY_ALL * (size - fixed); round++) {
            for (int edge = fixed; edge < size; edge++) {
                int partner = fixed + random.nextInt(size - fixed);
                if (!oriented && random.nextBoolean()) {
                    reverse(partner);
                }
                if (ends.allow(edge, targets[partner])
                        && ends.allow(partner, targets[edge])
                        && swapTargets(edge, partner)) {
                    moved.set(edge);
                    moved.set(partner);
                }
            }
        }
    }

    /**
     * Shuffles, and then swaps edges into the components that are smaller than any was before. A sparse network that sheds such
     * components is denser in the rest, and would divide less well than the real one for that reason alone.
     */
    void shuffleWithoutCrumbs(int nodeCount, RandomStream random) {
        Components before = components(nodeCount);
        int smallest =
                Arrays.stream(sources, 0, size).map(before::sizeAround).min().orElse(0);
        shuffle(random);
        boolean hadCrumbs = true;
        for (int round = 0; round < MOST_ROUNDS && hadCrumbs; round++) {
            Components now = components(nodeCount);
            int largest =
                    Arrays.stream(sources, 0, size).map(now::sizeAround).max().orElse(0);
            BitSet tried = new BitSet();
            for (int edge = 0; edge < size; edge++) {
                int root = now.root(sources[edge]);
                if (now.sizeAround(root) < Math.min(smallest, largest) && !tried.get(root)) {
                    tried.set(root);
                    swapTargets(edge, random.nextInt(size));
                }
            }
            hadCrumbs = !tried.isEmpty();
        }
    }

    private Components components(int nodeCount) {
        Components components = new Components(nodeCount);
        for (int edge = 0; edge < size; edge++) {
            components.join(sources[edge], targets[edge]);
        }
        return components;
    }

    /** Gives the heaviest weight to the edge of the highest rank, and so on. */
    void dealWeights(Rank rank) {
        double[] ranks = IntStream.range(0, size)
                .mapToDouble(edge -> rank.of(sources[edge], targets[edge]))
                .toArray();
        int[] order = IntStream.range(0, size).toArray();
        DoubleArrays.quickSortIndirect(order, ranks);
        double[] rising = Arrays.stream(weights, 0, size).sorted().toArray();
        for (int place = 0; place < size; place++) {
            weights[order[place]] = rising[place];
        }
    }

    public void addTo(SparseMatrixBuilder matrix, boolean directed) {
        for (int edge = 0; edge < size; edge++) {
            matrix.add(sources[edge], targets[edge], weights[edge]);
            if (!directed) {
                matrix.add(targets[edge], sources[edge], weights[edge]);
            }
        }
    }

    private void reverse(int edge) {
        int source = sources[edge];
        sources[edge] = targets[edge];
        targets[edge] = source;
    }

    /** Returns whether the swap could be made. */
    @CanIgnoreReturnValue
    private boolean swapTargets(int first, int second) {
        int firstTarget = targets[first];
        int secondTarget = targets[second];
        long newFirst = key(sources[first], secondTarget);
        long newSecond = key(sources[second], firstTarget);
        if (sources[first] == secondTarget
                || sources[second] == firstTarget
                || isTaken(newFirst)
                || isTaken(newSecond)) {
            return false;
        }
        present.remove(key(sources[first], firstTarget));
        present.remove(key(sources[second], secondTarget));
        present.add(newFirst);
        present.add(newSecond);
        targets[first] = secondTarget;
        targets[second] = firstTarget;
        return true;
    }

    /** A later edge may start on a fixed pair. That pair stays taken when the edge moves away. */
    private boolean isTaken(long pair) {
        return present.contains(pair) || fixedPairs.contains(pair);
    }

    private long key(int source, int target) {
        return oriented || source < target
                ? (long) source << Integer.SIZE | target
                : (long) target << Integer.SIZE | source;
    }
}

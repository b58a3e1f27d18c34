package org.champ.detect.internal.optimiser;

import java.util.Arrays;

/**
 * One level of the hierarchy, in compressed rows, as buffers that are filled again for each run.
 *
 * <p>An edge's weight is what {@code Q} gains when its ends join, in fixed point. A node's <em>loads</em> are a sparse vector
 * over the factors of the product terms. Nodes from {@code movableCount} on are pinned: others may join their communities,
 * but they never move, so they need no edges of their own.
 */
final class LevelGraph {
    /** Up to this many edges stay in the processor's caches, and so do the totals of this many nodes. */
    private static final int CACHED_EDGES = 1 << 19;

    private static final int CACHED_NODES = 1 << 18;

    private static final double WIDE_TIE = 0.01;

    int nodeCount;
    int movableCount;
    final int[] edgeStarts;
    int[] neighbours;
    /** Read through {@link #weight}: where all edges weigh the same, it holds that one weight, and the mask is 0. */
    long[] weights;

    final int weightMask;
    final int[] loadStarts;
    final int[] loadFactors;
    final double[] loads;

    /** Room for any level above the given one. */
    LevelGraph(LevelGraph base) {
        edgeStarts = new int[base.nodeCount + 1];
        neighbours = new int[0];
        weights = new long[0];
        weightMask = -1;
        loadStarts = new int[base.nodeCount + 1];
        loadFactors = new int[base.loads.length];
        loads = new double[base.loads.length];
    }

    /** The lowest level, which shares its arrays with other threads. */
    LevelGraph(PairWeights pairs, long[] weights, ProductFactors factors) {
        nodeCount = pairs.edgeStarts.length - 1;
        movableCount = nodeCount;
        edgeStarts = pairs.edgeStarts;
        neighbours = pairs.neighbours;
        this.weights = weights;
        weightMask = weights.length < neighbours.length ? 0 : -1;
        loadStarts = factors.loadStarts;
        loadFactors = factors.loadFactors;
        loads = factors.loads;
    }

    boolean nodesFitTheCaches() {
        return nodeCount <= CACHED_NODES;
    }

    boolean edgesFitTheCaches() {
        return edgeStarts[movableCount] <= CACHED_EDGES;
    }

    /**
     * The share of the best gain within which the first choice counts as good as the best. With very many nodes the null model only
     * breaks ties, always for the smallest community, and communities would grow by one node at a time.
     */
    double tieWidth() {
        return edgesFitTheCaches() ? 0 : WIDE_TIE;
    }

    long weight(int edge) {
        return weights[edge & weightMask];
    }

    int degree(int node) {
        return edgeStarts[node + 1] - edgeStarts[node];
    }

    void reserveEdges(int count) {
        if (count > neighbours.length) {
            int capacity = count + count / 2;
            neighbours = Arrays.copyOf(neighbours, capacity);
            weights = Arrays.copyOf(weights, capacity);
        }
    }
}

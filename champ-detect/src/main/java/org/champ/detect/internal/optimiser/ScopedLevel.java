package org.champ.detect.internal.optimiser;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A lowest level that is smaller than the network, so that a pass costs less. Either it holds only the nodes of a scope in full, and
 * what each community has outside becomes one pinned node; or it holds a node for each block.
 */
final class ScopedLevel {
    final LevelGraph graph;
    final int[] communityOf;

    private final LevelGraph base;
    private final Aggregation aggregation;
    private final int[] blockOf;
    private final int[] pinnedOfCommunity;

    ScopedLevel(LevelGraph base, Aggregation aggregation) {
        this.base = base;
        this.aggregation = aggregation;
        graph = new LevelGraph(base);
        communityOf = new int[base.nodeCount];
        blockOf = new int[base.nodeCount];
        pinnedOfCommunity = new int[base.nodeCount];
    }

    void load(int[] labels, BitSet scope) {
        graph.movableCount = scope.cardinality();
        graph.nodeCount = graph.movableCount;
        Arrays.fill(pinnedOfCommunity, -1);
        int movable = 0;
        for (int node = 0; node < base.nodeCount; node++) {
            int community = labels[node];
            blockOf[node] = scope.get(node) ? movable++ : pinnedNodeOf(community);
            communityOf[blockOf[node]] = community;
        }
        aggregation.run(base, blockOf, graph);
    }

    /** Contracts each block to one node, and pins none. */
    void load(int[] labels, int[] blocks, int blockCount) {
        graph.movableCount = blockCount;
        graph.nodeCount = blockCount;
        for (int node = 0; node < base.nodeCount; node++) {
            blockOf[node] = blocks[node];
            communityOf[blocks[node]] = labels[node];
        }
        aggregation.run(base, blockOf, graph);
    }

    /** Writes the community of each of the network's nodes. */
    void unload(int[] labels) {
        for (int node = 0; node < base.nodeCount; node++) {
            labels[node] = communityOf[blockOf[node]];
        }
    }

    private int pinnedNodeOf(int community) {
        if (pinnedOfCommunity[community] < 0) {
            pinnedOfCommunity[community] = graph.nodeCount++;
        }
        return pinnedOfCommunity[community];
    }
}

package org.champ.analysis.internal.judge.chance;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.partition.Partition;

/** For each node and each edge of a network with layers, the last layer up to which it stays without a break. */
final class Stays {
    private final int[] ofNode;
    private final int[] ofEntry;

    /** The copies of one node share a community in {@code names}. */
    Stays(Network network, Partition names) {
        SparseMatrix adjacency = network.adjacency();
        ofNode = new int[network.nodeCount()];
        ofEntry = new int[adjacency.entryCount()];
        int[][] layers = network.nodesByLayer();
        Long2IntMap later = new Long2IntOpenHashMap();
        for (int layer = layers.length - 1; layer >= 0; layer--) {
            Long2IntMap here = new Long2IntOpenHashMap();
            for (int node : layers[layer]) {
                long name = names.communityOf(node);
                // Pairs have keys from 0 upwards, so single names take the negative ones.
                ofNode[node] = later.getOrDefault(~name, layer);
                here.put(~name, ofNode[node]);
                for (int entry = adjacency.rowStart(node); entry < adjacency.rowEnd(node); entry++) {
                    long pair = name * names.communityCount() + names.communityOf(adjacency.column(entry));
                    ofEntry[entry] = later.getOrDefault(pair, layer);
                    here.put(pair, ofEntry[entry]);
                }
            }
            later = here;
        }
    }

    /** Whether a node stays at least as long as the edge at an entry of the adjacency matrix. */
    boolean outlasts(int node, int entry) {
        return ofNode[node] >= ofEntry[entry];
    }
}

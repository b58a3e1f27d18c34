package org.champ.detect.internal.optimiser;

import java.util.Arrays;
import org.champ.core.source.RandomStream;

/** The nodes of each group, side by side, by counting sort. */
final class Members {
    private final int[] starts;
    private final int[] nodes;

    Members(int capacity) {
        starts = new int[capacity + 2];
        nodes = new int[capacity];
    }

    /** Sorts the first {@code nodeCount} nodes, whose groups are all below {@code groupCount}. */
    void sort(int[] groupOf, int nodeCount, int groupCount) {
        Arrays.fill(starts, 0, groupCount + 2, 0);
        for (int node = 0; node < nodeCount; node++) {
            starts[groupOf[node] + 2]++;
        }
        for (int group = 0; group < groupCount; group++) {
            starts[group + 2] += starts[group + 1];
        }
        for (int node = 0; node < nodeCount; node++) {
            nodes[starts[groupOf[node] + 1]++] = node;
        }
    }

    void shuffle(int group, RandomStream random) {
        int start = start(group);
        for (int place = start + 1; place < end(group); place++) {
            int other = start + random.nextInt(place - start + 1);
            int node = nodes[place];
            nodes[place] = nodes[other];
            nodes[other] = node;
        }
    }

    int start(int group) {
        return starts[group];
    }

    int end(int group) {
        return starts[group + 1];
    }

    int at(int place) {
        return nodes[place];
    }
}

package org.champ.io.internal.format.list;

import java.util.Arrays;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;

/** Edges between numbered nodes, handed to a draft in long batches, so that its table of nodes stays in the processor's caches. */
final class NumberedEdges {
    private static final int FIRST_BATCH = 1 << 8;
    private static final int LONGEST_BATCH = 1 << 19;

    private final NetworkDraft draft;
    private final Link link;
    private long[] ends = new long[2 * FIRST_BATCH];
    private double[] weights = new double[FIRST_BATCH];
    private int count;

    NumberedEdges(NetworkDraft draft, Link link) {
        this.draft = draft;
        this.link = link;
    }

    void add(long source, long target, double weight) {
        ends[2 * count] = source;
        ends[2 * count + 1] = target;
        weights[count++] = weight;
        if (count == LONGEST_BATCH) {
            flush();
        } else if (count == weights.length) {
            ends = Arrays.copyOf(ends, 4 * count);
            weights = Arrays.copyOf(weights, 2 * count);
        }
    }

    void flush() {
        replaceIdsByNodes();
        for (int edge = 0; edge < count; edge++) {
            draft.link(link, (int) ends[2 * edge], (int) ends[2 * edge + 1], weights[edge]);
        }
        count = 0;
    }

    private void replaceIdsByNodes() {
        for (int end = 0; end < 2 * count; end++) {
            ends[end] = draft.node(ends[end]);
        }
    }
}

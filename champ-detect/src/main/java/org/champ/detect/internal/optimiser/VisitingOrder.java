package org.champ.detect.internal.optimiser;

import org.champ.core.source.RandomStream;

/** The random order in which a sweep visits the nodes. */
final class VisitingOrder {
    private static final int BLOCK = 512;

    private VisitingOrder() {}

    /** Fills in the movable nodes. On a level that is too large for the caches, consecutive nodes are visited in blocks. */
    static void draw(LevelGraph graph, int[] order, RandomStream random) {
        if (graph.edgesFitTheCaches()) {
            random.permute(order, graph.movableCount);
            return;
        }
        int[] blocks = new int[(graph.movableCount + BLOCK - 1) / BLOCK];
        int[] offsets = new int[BLOCK];
        random.permute(blocks, blocks.length);
        int place = 0;
        for (int block : blocks) {
            int size = Math.min(BLOCK, graph.movableCount - block * BLOCK);
            random.permute(offsets, size);
            for (int index = 0; index < size; index++) {
                order[place++] = block * BLOCK + offsets[index];
            }
        }
    }
}

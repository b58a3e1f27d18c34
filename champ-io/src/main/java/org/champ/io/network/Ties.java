package org.champ.io.network;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;

/** Ties of one kind as they were listed. */
final class Ties {
    private final Int2IntOpenHashMap loopsOfNode = new Int2IntOpenHashMap();
    private SparseMatrixBuilder listed = SparseMatrix.builder();
    private int count;
    private int zeros;

    void add(int source, int target, double weight) {
        if (source == target) {
            loopsOfNode.addTo(source, 1);
        }
        listed.add(source, target, weight);
        zeros += weight == 0 ? 1 : 0;
        count++;
    }

    /** The number of ties that are not of weight 0. */
    int count() {
        return count - zeros;
    }

    /** The number of ties of weight 0, which no matrix holds. */
    int zeros() {
        return zeros;
    }

    boolean listsEveryLoopTwice() {
        return loopsOfNode.values().intStream().allMatch(loops -> loops == 2);
    }

    /** Empties the list into a matrix in which each tie is one entry. */
    SparseMatrix drain(int[] positionOfNode) {
        SparseMatrix matrix = listed.renumber(positionOfNode).build(positionOfNode.length);
        listed = SparseMatrix.builder();
        return matrix;
    }
}

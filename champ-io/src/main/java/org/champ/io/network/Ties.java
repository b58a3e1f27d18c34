package org.champ.io.network;

import java.util.HashMap;
import java.util.Map;
import org.champ.core.internal.EntryList;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;

/** Ties of one kind as they were listed. */
final class Ties {
    private final Map<Integer, Integer> loopsOfNode = new HashMap<>();
    private EntryList listed = new EntryList();
    private int count;
    private int zeros;

    void add(int source, int target, double weight) {
        if (source == target) {
            loopsOfNode.merge(source, 1, Integer::sum);
        }
        listed.add(source, target, weight);
        zeros += weight == 0 ? 1 : 0;
        count++;
    }

    int count() {
        return count;
    }

    /** The number of ties of weight 0, which no matrix holds. */
    int zeros() {
        return zeros;
    }

    boolean listsEveryLoopTwice() {
        return loopsOfNode.values().stream().allMatch(loops -> loops == 2);
    }

    /** Empties the list into a matrix in which each tie is one entry. */
    SparseMatrix drain(int[] positionOfNode, boolean unweighted) {
        SparseMatrixBuilder entries = SparseMatrix.builder();
        for (EntryList.Chunk chunk : listed.chunks()) {
            chunk.renumber(positionOfNode);
            copy(chunk, unweighted, entries);
        }
        listed = new EntryList();
        return entries.build(positionOfNode.length);
    }

    private static void copy(EntryList.Chunk chunk, boolean unweighted, SparseMatrixBuilder entries) {
        for (int tie = 0; tie < chunk.size(); tie++) {
            double weight = chunk.value(tie);
            entries.add(chunk.row(tie), chunk.column(tie), unweighted && weight != 0 ? 1 : weight);
        }
    }
}

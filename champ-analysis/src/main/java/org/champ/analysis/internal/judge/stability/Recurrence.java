package org.champ.analysis.internal.judge.stability;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.champ.core.network.SparseMatrix;
import org.champ.core.partition.Partition;
import org.champ.internal.BestMatches;

/**
 * How well each community of a partition is found again in other partitions of the same network. Each value is a mean over them.
 *
 * @param jaccard each community's Jaccard index with its best match (Hennig 2007)
 * @param border the share of the weight that leaves each community which still leaves its match
 * @param staying for each node, the share of the partitions in which it lies in its community's match
 */
@SuppressWarnings("ArrayRecordComponent")
public record Recurrence(double[] jaccard, double[] border, double[] staying) {

    public static Recurrence of(Partition own, List<Partition> others, SparseMatrix edges) {
        Recurrence sums = new Recurrence(
                new double[own.communityCount()], new double[own.communityCount()], new double[own.nodeCount()]);
        int[] cut = cutEntries(own, edges);
        others.forEach(other -> sums.add(own, other, edges, cut));
        Stream.of(sums.jaccard, sums.border, sums.staying)
                .forEach(values -> Arrays.setAll(values, k -> values[k] / others.size()));
        return sums;
    }

    /** The most that could be measured, if every community were always found again. */
    public static Recurrence perfect(Partition own) {
        return new Recurrence(ones(own.communityCount()), ones(own.communityCount()), ones(own.nodeCount()));
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** Each positive entry between two communities, as its row and then its place in the matrix. */
    private static int[] cutEntries(Partition own, SparseMatrix edges) {
        IntList cut = new IntArrayList();
        for (int node = 0; node < edges.size(); node++) {
            for (int entry = edges.rowStart(node); entry < edges.rowEnd(node); entry++) {
                if (own.communityOf(edges.column(entry)) != own.communityOf(node) && edges.value(entry) > 0) {
                    cut.add(node);
                    cut.add(entry);
                }
            }
        }
        return cut.toIntArray();
    }

    private void add(Partition own, Partition other, SparseMatrix edges, int[] cut) {
        BestMatches best = BestMatches.of(own, other);
        int[] match = best.match();
        for (int node = 0; node < staying.length; node++) {
            staying[node] += other.communityOf(node) == match[own.communityOf(node)] ? 1 : 0;
        }
        double[] leaving = new double[jaccard.length];
        double[] stillLeaving = new double[jaccard.length];
        for (int place = 0; place < cut.length; place += 2) {
            int node = cut[place];
            int entry = cut[place + 1];
            int community = own.communityOf(node);
            boolean stillLeaves = other.communityOf(node) == match[community]
                    && other.communityOf(edges.column(entry)) != match[community];
            leaving[community] += edges.value(entry);
            stillLeaving[community] += stillLeaves ? edges.value(entry) : 0;
        }
        for (int community = 0; community < jaccard.length; community++) {
            jaccard[community] += best.jaccard()[community];
            border[community] += leaving[community] > 0 ? stillLeaving[community] / leaving[community] : 1;
        }
    }
}

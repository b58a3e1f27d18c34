package org.champ.report.internal.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.champ.core.partition.Partition;

/** The nodes that a community of one partition shares with a community of another. */
public record Overlap(int from, int to, int nodes) {
    /** Every overlap that is not empty, the largest first. */
    public static List<Overlap> between(Partition first, Partition second) {
        boolean tableIsSmall = (long) first.communityCount() * second.communityCount() <= 8L * first.nodeCount();
        List<Overlap> overlaps = tableIsSmall ? byTable(first, second) : byOverlay(first, second);
        overlaps.sort(Comparator.comparingInt(overlap -> -overlap.nodes()));
        return overlaps;
    }

    /** The share of the nodes that lie in the coarser community which holds most of their finer one. */
    static double nestedShare(Partition first, Partition second) {
        if (first.communityCount() > second.communityCount()) {
            return nestedShare(second, first);
        }
        int[] held = new int[second.communityCount()];
        between(first, second).forEach(overlap -> held[overlap.to()] = Math.max(held[overlap.to()], overlap.nodes()));
        return Arrays.stream(held).sum() / (double) first.nodeCount();
    }

    private static List<Overlap> byTable(Partition first, Partition second) {
        int columns = second.communityCount();
        int[] table = new int[first.communityCount() * columns];
        for (int node = 0; node < first.nodeCount(); node++) {
            table[first.communityOf(node) * columns + second.communityOf(node)]++;
        }
        List<Overlap> overlaps = new ArrayList<>();
        for (int cell = 0; cell < table.length; cell++) {
            if (table[cell] > 0) {
                overlaps.add(new Overlap(cell / columns, cell % columns, table[cell]));
            }
        }
        return overlaps;
    }

    private static List<Overlap> byOverlay(Partition first, Partition second) {
        List<Overlap> overlaps = new ArrayList<>();
        for (int[] shared : first.overlay(second).communities()) {
            overlaps.add(new Overlap(first.communityOf(shared[0]), second.communityOf(shared[0]), shared.length));
        }
        return overlaps;
    }
}

package org.champ.core.partition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable division of nodes into communities.
 *
 * <p>Labels are canonical: communities are numbered from 0 in the order of their first nodes. So equal divisions are
 * equal objects, and their natural order is that of their labellings.
 */
public final class Partition implements Comparable<Partition> {
    private final int[] labels;
    private final int communityCount;

    /** Saves the hash from being taken again. A thread that misses it only repeats the work. */
    private @Nullable PartitionId id;

    private Partition(int[] labels, int communityCount) {
        this.labels = labels;
        this.communityCount = communityCount;
    }

    /** The partition in which nodes with the same number, whatever it is, share a community. */
    public static Partition of(int... labels) {
        int largest = -1;
        for (int label : labels) {
            if (label < 0 || label > 4L * labels.length) {
                return ofLabels(Arrays.stream(labels).boxed().toList());
            }
            largest = Math.max(largest, label);
        }
        int[] numberFromOne = new int[largest + 1];
        int[] canonical = new int[labels.length];
        int count = 0;
        for (int node = 0; node < labels.length; node++) {
            if (numberFromOne[labels[node]] == 0) {
                numberFromOne[labels[node]] = ++count;
            }
            canonical[node] = numberFromOne[labels[node]] - 1;
        }
        return new Partition(canonical, count);
    }

    /** The partition in which nodes with equal labels share a community. */
    public static Partition ofLabels(List<?> labels) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] canonical = new int[labels.size()];
        int node = 0;
        for (Object label : labels) {
            canonical[node++] = numbers.computeIfAbsent(label, unseen -> numbers.size());
        }
        return new Partition(canonical, numbers.size());
    }

    public static Partition singletons(int nodeCount) {
        return new Partition(IntStream.range(0, nodeCount).toArray(), nodeCount);
    }

    public int nodeCount() {
        return labels.length;
    }

    public int communityCount() {
        return communityCount;
    }

    /** The number of communities that have at least this many nodes. */
    public int communityCount(int minimumSize) {
        return (int) Arrays.stream(communitySizes())
                .filter(size -> size >= minimumSize)
                .count();
    }

    public int communityOf(int node) {
        return labels[node];
    }

    public int[] labels() {
        return labels.clone();
    }

    public int[] communitySizes() {
        int[] sizes = new int[communityCount];
        for (int label : labels) {
            sizes[label]++;
        }
        return sizes;
    }

    /** The nodes of each community, in rising order. */
    public int[][] communities() {
        int[] sizes = communitySizes();
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int node = labels.length - 1; node >= 0; node--) {
            members[labels[node]][--sizes[labels[node]]] = node;
        }
        return members;
    }

    /** The partition of these nodes alone, in the order given. */
    public Partition restrictedTo(int[] nodes) {
        int[] own = new int[nodes.length];
        for (int place = 0; place < own.length; place++) {
            own[place] = labels[nodes[place]];
        }
        return of(own);
    }

    /** The overlay: two nodes share a community if they do so in both partitions. Takes linear time. */
    public Partition overlay(Partition other) {
        if (other.nodeCount() != nodeCount()) {
            throw new BadInputException("the partitions have " + nodeCount() + " and " + other.nodeCount() + " nodes");
        }
        int[] cells = new int[labels.length];
        int[] firstNodeOfCell = new int[other.communityCount];
        Arrays.fill(firstNodeOfCell, -1);
        for (int[] community : communities()) {
            for (int node : community) {
                int first = firstNodeOfCell[other.labels[node]];
                if (first < 0 || labels[first] != labels[node]) {
                    first = node;
                    firstNodeOfCell[other.labels[node]] = node;
                }
                cells[node] = first;
            }
        }
        return of(cells);
    }

    /** The name that this partition has in every run, on every machine. Takes linear time. */
    public PartitionId id() {
        PartitionId known = id;
        if (known == null) {
            known = PartitionId.ofCanonicalLabels(labels);
            id = known;
        }
        return known;
    }

    @Override
    public int compareTo(Partition other) {
        return Arrays.compare(labels, other.labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Partition partition && Arrays.equals(labels, partition.labels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(labels);
    }

    @Override
    public String toString() {
        return Arrays.toString(labels);
    }
}

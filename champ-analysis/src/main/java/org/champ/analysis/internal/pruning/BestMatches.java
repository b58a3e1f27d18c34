package org.champ.analysis.internal.pruning;

import org.champ.core.partition.Partition;

/**
 * For each community of one partition, the community of another that is most like it.
 *
 * @param match the other's community with the highest Jaccard index
 * @param jaccard that index
 * @param container the other's community that holds most of its nodes
 * @param contained the share that it holds
 */
@SuppressWarnings("ArrayRecordComponent")
public record BestMatches(int[] match, double[] jaccard, int[] container, double[] contained) {
    public static BestMatches of(Partition own, Partition other) {
        int count = own.communityCount();
        BestMatches overlap = new BestMatches(new int[count], new double[count], new int[count], new double[count]);
        if ((long) count * other.communityCount() <= own.nodeCount()) {
            overlap.fillFromTable(own, other);
            return overlap;
        }
        int[] otherSizes = other.communitySizes();
        int[] shared = new int[otherSizes.length];
        int[][] communities = own.communities();
        for (int community = 0; community < count; community++) {
            int[] nodes = communities[community];
            for (int node : nodes) {
                shared[other.communityOf(node)]++;
            }
            for (int node : nodes) {
                int rival = other.communityOf(node);
                overlap.offer(community, nodes.length, rival, otherSizes[rival], shared[rival]);
                shared[rival] = 0;
            }
        }
        return overlap;
    }

    /** Few communities are counted in one pass over the nodes. */
    private void fillFromTable(Partition own, Partition other) {
        int width = other.communityCount();
        int[] shared = new int[own.communityCount() * width];
        for (int node = 0; node < own.nodeCount(); node++) {
            shared[own.communityOf(node) * width + other.communityOf(node)]++;
        }
        int[] sizes = new int[own.communityCount()];
        int[] otherSizes = new int[width];
        for (int cell = 0; cell < shared.length; cell++) {
            sizes[cell / width] += shared[cell];
            otherSizes[cell % width] += shared[cell];
        }
        for (int cell = 0; cell < shared.length; cell++) {
            offer(cell / width, sizes[cell / width], cell % width, otherSizes[cell % width], shared[cell]);
        }
    }

    private void offer(int community, double size, int rival, int rivalSize, int shared) {
        double index = shared / (size + rivalSize - shared);
        if (index > jaccard[community]) {
            jaccard[community] = index;
            match[community] = rival;
        }
        if (shared / size > contained[community]) {
            contained[community] = shared / size;
            container[community] = rival;
        }
    }
}

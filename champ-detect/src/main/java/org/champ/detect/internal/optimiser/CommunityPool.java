package org.champ.detect.internal.optimiser;

/** Which community numbers are in use: a permutation with the occupied ones first. */
final class CommunityPool {
    private final int[] sizes;
    private final int[] order;
    private final int[] placeOf;
    private int occupiedCount;

    CommunityPool(int capacity) {
        sizes = new int[capacity];
        order = new int[capacity];
        placeOf = new int[capacity];
    }

    void reset(int nodeCount, int[] communityOf) {
        occupiedCount = 0;
        for (int community = 0; community < nodeCount; community++) {
            sizes[community] = 0;
            order[community] = community;
            placeOf[community] = community;
        }
        for (int node = 0; node < nodeCount; node++) {
            enter(communityOf[node]);
        }
    }

    int occupiedCount() {
        return occupiedCount;
    }

    int occupied(int index) {
        return order[index];
    }

    boolean hasOneNode(int community) {
        return sizes[community] == 1;
    }

    /** An empty community for a node that leaves this one; that one itself if the node is alone in it. */
    int emptyFor(int community) {
        return hasOneNode(community) ? community : order[occupiedCount];
    }

    void move(int from, int to) {
        enter(to);
        if (--sizes[from] == 0) {
            swapInto(--occupiedCount, from);
        }
    }

    private void enter(int community) {
        if (sizes[community]++ == 0) {
            swapInto(occupiedCount++, community);
        }
    }

    private void swapInto(int place, int community) {
        int displaced = order[place];
        order[placeOf[community]] = displaced;
        placeOf[displaced] = placeOf[community];
        order[place] = community;
        placeOf[community] = place;
    }
}

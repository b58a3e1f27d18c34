package org.champ.detect.internal.optimiser;

import org.champ.core.source.RandomStream;
import org.jspecify.annotations.Nullable;

/** One pass up the levels: move nodes, form blocks, aggregate, and again until no two nodes join. */
final class Hierarchy {
    private final LocalMoving moving;
    private final @Nullable Refinement refinement;
    private final Aggregation aggregation;
    private final LevelGraph[] levels;
    private final Renumbering renumbering;
    private final int[] nodeAtLevel;
    private final int[] blockOf;
    private int[] communityAtLevel;
    private int[] communityAbove;
    private boolean connected;

    Hierarchy(ObjectiveAtPoint objective, Method method, Links links, Aggregation aggregation) {
        int capacity = objective.base.nodeCount;
        CommunityTotals totals = objective.newTotals();
        this.aggregation = aggregation;
        moving = new LocalMoving(objective, method.rule(), links, totals);
        refinement = method.refines() ? new Refinement(objective, links, totals) : null;
        levels = new LevelGraph[] {new LevelGraph(objective.base), new LevelGraph(objective.base)};
        renumbering = new Renumbering(capacity);
        nodeAtLevel = new int[capacity];
        blockOf = new int[capacity];
        communityAtLevel = new int[capacity];
        communityAbove = new int[capacity];
    }

    /**
     * Improves the communities of the lowest level in place, and returns the gain in the edges' unit.
     *
     * @param rough whether to leave the lowest level early, and unrefined. That saves a third of a run on a large network, and a
     *     second pass mends it.
     */
    double climb(LevelGraph lowest, int[] communityOf, boolean rough, RandomStream random) {
        for (int node = 0; node < lowest.nodeCount; node++) {
            nodeAtLevel[node] = node;
            communityAtLevel[node] = communityOf[node];
        }

        connected = refinement != null && !rough && lowest.movableCount == lowest.nodeCount;
        LevelGraph graph = lowest;
        double gain = moving.run(graph, communityAtLevel, rough, random);
        for (int level = 0; formBlocks(graph, levels[level % 2], !rough || level > 0, random); level++) {
            LevelGraph next = levels[level % 2];
            aggregation.run(graph, blockOf, next);
            carryUp(graph, lowest.nodeCount);
            graph = next;
            gain += moving.run(graph, communityAtLevel, false, random);
        }
        for (int node = 0; node < lowest.nodeCount; node++) {
            communityOf[node] = communityAtLevel[nodeAtLevel[node]];
        }
        return gain;
    }

    /** Whether each community of the last pass was built from connected blocks alone, and so is connected itself. */
    boolean builtConnectedCommunities() {
        return connected;
    }

    /** Numbers the blocks, pinned nodes last and each alone. Returns whether they are fewer than the nodes. */
    private boolean formBlocks(LevelGraph graph, LevelGraph next, boolean refines, RandomStream random) {
        next.movableCount = renumbering.apply(communityAtLevel, blockOf, graph.movableCount, graph.nodeCount);
        if (next.movableCount == graph.movableCount) {
            return false;
        }
        if (refines && refinement != null) {
            next.movableCount = refine(refinement, graph, next.movableCount, random);
        }
        next.nodeCount = next.movableCount;
        for (int pinned = graph.movableCount; pinned < graph.nodeCount; pinned++) {
            blockOf[pinned] = next.nodeCount++;
        }
        return true;
    }

    /** Returns the number of blocks. Where no two nodes join, the whole communities serve as blocks. */
    private int refine(Refinement refiner, LevelGraph graph, int communityCount, RandomStream random) {
        refiner.run(graph, blockOf, communityCount, random);
        int blockCount = renumbering.apply(blockOf, blockOf, graph.movableCount, graph.nodeCount);
        if (blockCount < graph.movableCount) {
            return blockCount;
        }
        connected = false;
        return renumbering.apply(communityAtLevel, blockOf, graph.movableCount, graph.nodeCount);
    }

    private void carryUp(LevelGraph graph, int lowestNodeCount) {
        renumbering.apply(communityAtLevel, communityAtLevel, graph.nodeCount, graph.nodeCount);
        for (int node = 0; node < graph.nodeCount; node++) {
            communityAbove[blockOf[node]] = communityAtLevel[node];
        }
        for (int node = 0; node < lowestNodeCount; node++) {
            nodeAtLevel[node] = blockOf[nodeAtLevel[node]];
        }
        int[] spare = communityAtLevel;
        communityAtLevel = communityAbove;
        communityAbove = spare;
    }
}

package org.champ.detect.internal.optimiser;

import org.champ.core.source.RandomStream;

/** Sweeps in which each node draws one of its neighbours' communities with odds {@code exp(gain / T)}, while {@code T} falls to zero. */
final class Annealing {
    private static final int SWEEPS = 20;

    /** A choice that is this many temperatures below the best is never drawn. */
    private static final double NEGLIGIBLE = 6;

    private final Links links;
    private final CommunityTotals totals;
    private final double[] temperatureScales;

    /** The nodes that had only one choice worth drawing, and none of whose neighbours has moved since. Sweeps skip them. */
    private final boolean[] settled;

    Annealing(ObjectiveAtPoint objective, Links links) {
        this.links = links;
        totals = objective.newTotals();
        settled = new boolean[objective.base.nodeCount];
        temperatureScales = new double[objective.base.nodeCount];
    }

    void run(LevelGraph graph, int[] communityOf, double firstTemperature, RandomStream random) {
        totals.reset(graph, communityOf);

        for (int node = 0; node < graph.movableCount; node++) {
            temperatureScales[node] = rootSumOfSquares(graph, node);
            settled[node] = false;
        }

        for (int left = SWEEPS; left > 0; left--) {
            for (int node = 0; node < graph.movableCount; node++) {
                if (!settled[node]) {
                    relocate(
                            graph,
                            node,
                            communityOf,
                            firstTemperature * left / SWEEPS * temperatureScales[node],
                            random);
                }
            }
        }
    }

    private void relocate(LevelGraph graph, int node, int[] communityOf, double temperature, RandomStream random) {
        links.gather(graph, node, communityOf);
        links.include(communityOf[node]);
        totals.lift(node, communityOf[node]);
        totals.appraise(links);
        int before = communityOf[node];
        communityOf[node] = links.groups[drawn(node, temperature, random)];
        if (communityOf[node] != before) {
            unsettleNeighbours(graph, node);
        }
        totals.drop(communityOf[node]);
        links.count = 0;
    }

    private void unsettleNeighbours(LevelGraph graph, int node) {
        for (int edge = graph.edgeStarts[node]; edge < graph.edgeStarts[node + 1]; edge++) {
            settled[graph.neighbours[edge]] = false;
        }
        links.work.visitedEdges(graph.degree(node));
    }

    private int drawn(int node, double temperature, RandomStream random) {
        double[] worths = links.worths;
        int best = 0;
        for (int index = 1; index < links.count; index++) {
            best = worths[index] > worths[best] ? index : best;
        }
        int drawn = best;
        double totalOdds = 1;
        for (int index = 0; index < links.count; index++) {
            double loss = worths[best] - worths[index];
            if (loss < NEGLIGIBLE * temperature && index != best) {
                double odds = StrictMath.exp(-loss / temperature);
                totalOdds += odds;
                drawn = random.nextDouble() * totalOdds < odds ? index : drawn;
            }
        }
        settled[node] = totalOdds == 1;
        return drawn;
    }

    private static double rootSumOfSquares(LevelGraph graph, int node) {
        double squares = 0;
        for (int edge = graph.edgeStarts[node]; edge < graph.edgeStarts[node + 1]; edge++) {
            squares += (double) graph.weight(edge) * (double) graph.weight(edge);
        }
        return Math.sqrt(squares);
    }
}

package org.champ.analysis.internal.judge.border;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.champ.analysis.internal.prune.SimpleEdges;
import org.champ.core.partition.Partition;

/**
 * Tells whether a partition follows borders. A cloud of points or a lattice beats every random network, and can still be cut anywhere.
 * Such cuts move when γ changes or the nodes are resampled. They move less where the network has few dimensions, which shows in a high
 * transitivity, and where the pieces are hardly larger than a node's neighbourhood. So the <em>sharpness</em> of communities is
 *
 * <pre>lifetime + 3 · (share of the border found again − transitivity) + 0.15 · log₂(mean size / mean degree)</pre>
 *
 * <p>The weights were fitted to tell generated continua from labelled networks; {@code docs/choosing.md} gives the error rates.
 */
public final class BorderTest {
    /** About one generated continuum in twenty reaches this sharpness with its best partition. */
    public static final double SHARP = 2.8;

    private static final double WEIGHT_OF_RESAMPLING = 3;
    private static final double WEIGHT_OF_SIZE = 0.15;

    /** Block models stay below this excess of short cycles, and continua of a few hundred nodes or more lie above it. */
    private static final double EXCESS_OF_A_BLOCK_MODEL = 1.3;

    /** Up to this excess, the edges are independent enough for the evidence to find the scale. */
    private static final double EXCESS_THAT_EVIDENCE_BEARS = 1.5;

    private final ShortCycles cycles;
    private final double excess;

    /** A test for one network, of which this partition has the most evidence. */
    public BorderTest(SimpleEdges edges, Partition withMostEvidence) {
        cycles = new ShortCycles(edges.network());
        excess = cycles.excessOver(withMostEvidence.overlay(sides(edges)));
    }

    /** A random bipartite network has twice the squares of other random networks, so its two sides are treated as blocks. */
    private static Partition sides(SimpleEdges edges) {
        BitSet left = edges.leftSide().orElseGet(BitSet::new);
        return Partition.of(IntStream.range(0, edges.network().nodeCount())
                .map(node -> left.get(node) ? 1 : 0)
                .toArray());
    }

    /** Whether the communities account for most short cycles, as the model behind the evidence assumes. */
    public boolean evidenceHolds() {
        return excess <= EXCESS_THAT_EVIDENCE_BEARS;
    }

    /**
     * Whether communities reach a sharpness. In a block model they need not, since it has no space in which a cut could be arbitrary.
     *
     * @param lifetime their mean lifetime, in doublings of γ
     * @param borderFoundAgain the mean share of their borders that is found again in disturbed copies
     * @param meanSize their mean number of nodes
     */
    public boolean passes(double lifetime, double borderFoundAgain, double meanSize, double needed) {
        return excess <= EXCESS_OF_A_BLOCK_MODEL
                || sharpness(lifetime, borderFoundAgain, closure(), meanSize / cycles.meanDegree()) >= needed;
    }

    /**
     * How often short paths close into cycles. A grid has no triangles, so squares count too. Only the squares beyond those that the
     * communities explain are counted, since every dense network has many.
     */
    private double closure() {
        return Math.max(cycles.transitivity(), cycles.squareClosure() * (1 - 1 / excess));
    }

    static double sharpness(double lifetime, double borderFoundAgain, double transitivity, double neighbourhoods) {
        return lifetime
                + WEIGHT_OF_RESAMPLING * (borderFoundAgain - transitivity)
                + WEIGHT_OF_SIZE * StrictMath.log(neighbourhoods) / StrictMath.log(2);
    }
}

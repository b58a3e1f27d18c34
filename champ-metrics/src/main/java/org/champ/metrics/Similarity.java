package org.champ.metrics;

import org.champ.core.BadInputException;
import org.champ.core.partition.Partition;

/**
 * How alike two partitions of the same nodes are.
 *
 * <p>Equal partitions have every similarity 1 and distance 0, also when they are one community or all singletons. Against any
 * other partition, such a trivial one has AMI and ARI 0. Everything takes linear time, except that AMI adds a term for each
 * pair of distinct community sizes. Threads may share an instance.
 */
public final class Similarity {
    private final ContingencyTable table;
    private final double firstEntropy;
    private final double secondEntropy;
    private final double mutualInformation;

    private Similarity(ContingencyTable table) {
        this.table = table;
        firstEntropy = table.entropy(table.firstSizes);
        secondEntropy = table.entropy(table.secondSizes);
        mutualInformation = Math.max(0, firstEntropy + secondEntropy - table.entropy(table.overlapSizes));
    }

    /**
     * Compares two partitions.
     *
     * @throws BadInputException if they differ in their number of nodes
     */
    public static Similarity between(Partition first, Partition second) {
        return new Similarity(new ContingencyTable(first, second));
    }

    /** Adjusted mutual information {@code (I − E[I]) / (max(H₁, H₂) − E[I])}, normalised as in the CHAMP paper. */
    public double ami() {
        return adjusted(Math.max(firstEntropy, secondEntropy));
    }

    /** Whether {@link #ami()} reaches a positive value. That is quick to deny, since the adjustment for chance only lowers it. */
    public boolean hasAmiOf(double least) {
        return (table.partitionsAreEqual() || mutualInformation >= least * Math.max(firstEntropy, secondEntropy))
                && ami() >= least;
    }

    /** Adjusted mutual information normalised by the mean entropy, which is scikit-learn's default. */
    public double amiArithmetic() {
        return adjusted((firstEntropy + secondEntropy) / 2);
    }

    /** Normalised mutual information {@code 2I / (H₁ + H₂)}. */
    public double nmi() {
        return table.partitionsAreEqual() ? 1 : 2 * mutualInformation / (firstEntropy + secondEntropy);
    }

    /**
     * The adjusted Rand index (Hubert and Arabie 1985).
     *
     * @see <a href="https://doi.org/10.1007/BF01908075">Hubert and Arabie 1985</a>
     */
    public double ari() {
        if (table.partitionsAreEqual() || table.eitherIsTrivial()) {
            return table.partitionsAreEqual() ? 1 : 0;
        }
        double first = ContingencyTable.pairsWithin(table.firstSizes);
        double second = ContingencyTable.pairsWithin(table.secondSizes);
        double expected = first * second / (table.nodeCount * (table.nodeCount - 1.0) / 2);
        return (ContingencyTable.pairsWithin(table.overlapSizes) - expected) / ((first + second) / 2 - expected);
    }

    /**
     * The variation of information {@code H₁ + H₂ − 2I} in nats (Meilă 2007), which is a distance.
     *
     * @see <a href="https://doi.org/10.1016/j.jmva.2006.11.013">Meilă 2007</a>
     */
    public double variationOfInformation() {
        return table.partitionsAreEqual() ? 0 : firstEntropy + secondEntropy - 2 * mutualInformation;
    }

    /** The harmonic mean of precision and recall over the pairs of nodes that share a community. */
    public double pairwiseF1() {
        double pairs = ContingencyTable.pairsWithin(table.firstSizes) + ContingencyTable.pairsWithin(table.secondSizes);
        return table.partitionsAreEqual() ? 1 : 2 * ContingencyTable.pairsWithin(table.overlapSizes) / pairs;
    }

    private double adjusted(double normaliser) {
        if (table.partitionsAreEqual() || table.eitherIsTrivial()) {
            return table.partitionsAreEqual() ? 1 : 0;
        }
        double expected = ExpectedInformation.of(table);
        return (mutualInformation - expected) / (normaliser - expected);
    }
}

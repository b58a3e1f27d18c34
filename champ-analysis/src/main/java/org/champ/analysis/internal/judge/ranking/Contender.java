package org.champ.analysis.internal.judge.ranking;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.champ.analysis.internal.prune.AverageAmi;
import org.champ.core.envelope.Domain;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.metrics.Similarity;

/**
 * A partition that may be recommended, with what is known of it before any resampling.
 *
 * @param home the middle of its domain
 * @param pieces its communities on the {@link MainPart}, layer by layer
 * @param weights what each piece weighs in a mean
 * @param lifetimes of each piece, in doublings of γ
 * @param support from 0 to 1: its share of the most evidence, to the power of two thirds
 */
@SuppressWarnings("ArrayRecordComponent")
public record Contender(
        Domain domain,
        Point home,
        Partition partition,
        Partition pieces,
        double[] weights,
        double[] lifetimes,
        double support) {

    /** The score if every community were perfectly stable. */
    public double promise() {
        return score(piece -> 1);
    }

    /** The support times the mean of lifetime times stability. It runs from 0 to 1. */
    public double score(IntToDoubleFunction stability) {
        return support * mean(piece -> lifetimes[piece] / Lifetimes.LONGEST * stability.applyAsDouble(piece));
    }

    public double meanLifetime() {
        return mean(piece -> lifetimes[piece]);
    }

    /** The weighted mean of a value over the pieces; 0 if none has a weight. */
    public double mean(IntToDoubleFunction value) {
        double total = Arrays.stream(weights).sum();
        return total > 0
                ? IntStream.range(0, weights.length)
                                .mapToDouble(piece -> weights[piece] * value.applyAsDouble(piece))
                                .sum()
                        / total
                : 0;
    }

    /** The same contender, whose means are taken over the nodes of these pieces alone. */
    public Contender only(IntPredicate counts) {
        int[] sizes = pieces.communitySizes();
        double[] nodes = IntStream.range(0, sizes.length)
                .mapToDouble(piece -> counts.test(piece) ? sizes[piece] : 0)
                .toArray();
        return new Contender(domain, home, partition, pieces, nodes, lifetimes, support);
    }

    /** Whether its AMI with another, layer by layer, reaches a value. */
    public boolean resembles(Contender other, MainPart part, double leastAmi) {
        return part.network().isMultilayer()
                ? AverageAmi.overLayers(part.network(), pieces, other.pieces) >= leastAmi
                : Similarity.between(pieces, other.pieces).hasAmiOf(leastAmi);
    }

    /** The number of equal communities that would have its entropy within a layer. Crumbs hardly add to it. */
    public double effectiveCount() {
        return StrictMath.exp(Arrays.stream(weights).sum() / pieces.nodeCount());
    }
}

package org.champ.analysis.choice;

import java.util.List;
import java.util.OptionalDouble;
import org.champ.analysis.internal.judge.advice.Sentences;
import org.champ.core.Message;
import org.champ.core.parameter.Range;
import org.champ.internal.Notation;

/**
 * One thing that the advice says, as its kind and its figures. {@code result.json} has each with its sentence.
 * Qualities are {@code Q / Σ|A|}, and a point or a box is a range for each parameter.
 */
public sealed interface Statement {
    /** The sentence in ASCII. */
    default Message inPlainText() {
        return new Sentences(Notation.PLAIN).of(this);
    }

    /** The sentence with Greek letters. */
    default Message typeset() {
        return new Sentences(Notation.TYPESET).of(this);
    }

    /** What the random networks keep of the real one. */
    enum NullModel {
        SAME_DEGREES,
        LASTING_EDGES,
        INDEPENDENT_SERIES,
        SHIFTED_SERIES
    }

    /** Why the network could not be held against random ones. */
    enum Obstacle {
        TOO_SMALL,
        CANNOT_BE_SEARCHED,
        STOPPED
    }

    /**
     * The network's best quality at a point, and that of the random networks.
     *
     * @param pValue present after a significance test
     */
    record ChanceFigures(
            List<Range> at,
            double quality,
            double randomMin,
            double randomMax,
            int randomNetworks,
            NullModel nullModel,
            OptionalDouble pValue) {}

    /** A verdict: no best partition has two communities with an edge inside. */
    record Undivided() implements Statement {}

    /** A verdict: it is not known whether the communities are more than chance. */
    record Unchecked(Obstacle obstacle) implements Statement {}

    /** A verdict that rests on random networks. With {@code UNKNOWN}, they were too few. */
    record AgainstChance(Advice.Structure structure, ChanceFigures chance) implements Statement {}

    /**
     * A verdict: more than chance, but without borders. The figures are those of the partition with the highest score.
     *
     * @param lifetimeFactor the factor of γ over which its communities survive, on average
     * @param borderFoundAgain the share of its borders that is found again in disturbed copies
     */
    record Continuum(ChanceFigures chance, double lifetimeFactor, double borderFoundAgain) implements Statement {}

    /**
     * What a recommendation is.
     *
     * @param modularityAt where the modularity is taken
     * @param domain the smallest box around its domain
     */
    record Headline(
            String label,
            int communities,
            int largeCommunities,
            int largeSize,
            double modularity,
            List<Range> modularityAt,
            List<Range> domain)
            implements Statement {}

    /** A reason: its place among the recommendations, where more communities are finer. */
    record Scale(int coarserOnes, int finerOnes) implements Statement {}

    /**
     * A reason: the smallest box around the adjacent domains whose partitions are nearly this one.
     *
     * @param lifetimeFactor the factor of the resolution over which its communities survive, on average; empty without a resolution
     * @param isLowerBound whether most were still alive when they were no longer followed
     */
    record Persists(List<Range> within, OptionalDouble lifetimeFactor, boolean isLowerBound) implements Statement {}

    /** A reason: the stability of its large communities, or of all if none is large. */
    record FoundAgain(int copies, double lowest, double median, double highest) implements Statement {}

    /** A reason: the parameters that a planted-partition model fits to it lie in its own domain. */
    record SelfConsistent(List<Range> fitted) implements Statement {}

    /** A reason: no node changes its community between layers. */
    record LayersAgree() implements Statement {}

    /** A caution: so many of a recommendation's communities have a stability below the limit. */
    record LowStability(String label, int unstable, int communities, double limit) implements Statement {}

    /** A caution: the range may cut off a better answer. */
    record RangeTooNarrow(Range wider, boolean holdsNothing) implements Statement {}

    /** A caution: the later half of the runs still raised the mean quality, mostly in this box. */
    record StillRising(List<Range> within, double rise) implements Statement {}

    /** A caution: the search made too few runs to cover the range. */
    record FewRuns(long runs) implements Statement {}

    /** A caution: so few edges hold half of the weight. */
    record HeavyEdges(long heaviest, long edges, double share) implements Statement {}

    /** A caution: a partition of the edges without their weights has more evidence than any that was found. */
    record WeightsMislead(int communities, double evidence, double evidenceWithWeights) implements Statement {}

    /** A caution: the series drift, and so correlate by chance. A memory of 1 is that of a random walk. */
    record SeriesDrift(double memory) implements Statement {}

    /** A note: a self-consistent partition is unlike every recommendation. */
    record SelfConsistentRival(String label, int communities) implements Statement {}

    /** A note: only partitions with so many communities competed. */
    record CountHeld(int fewest, int most) implements Statement {}

    /** A note: smaller communities were dissolved before the partitions competed. */
    record SizeHeld(int minSize) implements Statement {}
}

package org.champ.analysis.internal.judge.chance;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.math.StatsAccumulator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.core.network.Network;
import org.champ.core.network.Series;
import org.champ.core.network.SparseMatrix;
import org.champ.core.partition.Partition;

/**
 * Two groups of series correlate by chance as two single series do, and every pair between them repeats that correlation.
 * Resampling the nodes cannot undo it, so in a matrix of correlations a coarser level needs this test too.
 *
 * @param samples the number of independent samples behind the correlations in a given share of the layers
 */
public record ChanceCorrelations(Network network, DoubleUnaryOperator samples) {
    /** The most of a few dozen chance correlations stays below this many standard errors. */
    private static final double STANDARD_ERRORS = 4;

    /**
     * Empty unless most pairs of nodes have a weight. Without the series, only one layer's samples are counted, since the layers may
     * share them.
     */
    public static Optional<ChanceCorrelations> of(Evidence evidence, Optional<Series> series) {
        return CorrelationNull.of(evidence)
                .map(model -> new ChanceCorrelations(
                        evidence.edges().network(),
                        series.map(ChanceCorrelations::independentSamples)
                                .<DoubleUnaryOperator>map(all -> share -> share * all)
                                .orElse(share -> model.length())));
    }

    /**
     * Whether the communities that the coarser partition joins correlate no more than chance allows. Two that it joins in a few layers
     * have only those layers' samples behind them.
     */
    public boolean explain(Partition coarser, Partition finer) {
        StatsAccumulator inside = new StatsAccumulator();
        StatsAccumulator joined = new StatsAccumulator();
        StatsAccumulator apart = new StatsAccumulator();
        SetMultimap<List<Integer>, Integer> layersOfJoin = HashMultimap.create();
        SparseMatrix weights = network.adjacency();
        for (int node = 0; node < weights.size(); node++) {
            BitSet partners = new BitSet();
            for (int entry = weights.rowStart(node); entry < weights.rowEnd(node); entry++) {
                int other = weights.column(entry);
                if (finer.communityOf(node) == finer.communityOf(other)) {
                    inside.add(weights.value(entry));
                } else if (coarser.communityOf(node) == coarser.communityOf(other)) {
                    joined.add(weights.value(entry));
                    partners.set(finer.communityOf(other));
                } else {
                    apart.add(weights.value(entry));
                }
            }
            for (int partner : partners.stream().toArray()) {
                layersOfJoin.put(List.of(finer.communityOf(node), partner), network.layerOf(node));
            }
        }
        if (inside.count() == 0 || joined.count() == 0 || apart.count() == 0) {
            return false;
        }
        double shareOfLayers =
                (double) layersOfJoin.size() / layersOfJoin.keySet().size() / network.layerCount();
        return (joined.mean() - apart.mean()) * Math.sqrt(samples.applyAsDouble(shareOfLayers))
                < STANDARD_ERRORS * (inside.mean() - apart.mean());
    }

    /** The samples of all recordings, fewer as far as each follows the one before it (Bartlett 1935). */
    private static double independentSamples(Series series) {
        return series.recordings().stream()
                .mapToDouble(recording -> {
                    int length = recording.values()[0].length;
                    double memory = Arrays.stream(recording.values())
                            .mapToDouble(values -> Series.product(
                                    Series.standardised(values, 0, length - 1), Series.standardised(values, 1, length)))
                            .filter(Double::isFinite)
                            .map(lagged -> lagged * lagged)
                            .average()
                            .orElse(0);
                    return length * (1 - memory) / (1 + memory);
                })
                .sum();
    }
}

package org.champ.analysis.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.champ.analysis.internal.judge.chance.Rewiring;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.MainPart;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.analysis.internal.prune.Pruning;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.job.JobSettings;
import org.champ.core.job.Keep;
import org.champ.core.job.PartSettings;
import org.champ.core.modularity.NewmanGirvanModularity;
import org.champ.core.network.Couplings;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.parameter.Point;
import org.champ.core.partition.NamedPartition;
import org.champ.core.partition.Partition;
import org.champ.core.quality.QualityFunction;
import org.champ.core.source.RandomStream;
import org.champ.internal.ConnectedComponents;
import org.junit.jupiter.api.Test;

class ChoiceMeasuresTest {
    /** A path of four nodes in two layers. One node of the four moves, and each coupling counts twice. */
    @Test
    void aMoveCostsItsShareOfTheCouplings() {
        SparseMatrixBuilder edges = SparseMatrix.builder();
        for (int node : new int[] {0, 1, 2, 4, 5, 6}) {
            edges.addEdge(node, node + 1, 1);
        }
        Network network = Couplings.ordinal(Network.undirected(edges.build(8))
                .nodeNames(List.of("a", "b", "c", "d", "a", "b", "c", "d"))
                .layers(List.of("1", "2"), new int[] {0, 0, 0, 0, 1, 1, 1, 1})
                .build());
        QualityFunction quality = new NewmanGirvanModularity();
        Ensemble ensemble = new Ensemble(quality.objective(network));
        ensemble.add(new NamedPartition("moved", Partition.of(0, 0, 1, 1, 0, 0, 0, 1)));
        JobSettings settings = new JobSettings(
                PartSettings.of(quality),
                Set.of(),
                ensemble.objective().formula().region(List.of()),
                JobSettings.Eligible.ALL,
                null,
                5,
                Keep.ALL);
        PrunedEnsemble pruned =
                new Pruning(ensemble, quality, settings, List.of(), Optional::empty, Optional::empty).prune();

        assertThat(pruned.steadiness(pruned.domains().get(0))).isEqualTo(0.75);
        assertThat(pruned.wholeCoupling(Point.of(1, 0.5))).isEqualTo(4);
    }

    /** Shares of 1/2, 1/4 and 1/4 have an entropy of 1.5 bits. */
    @Test
    void theEffectiveCountIsTwoToTheEntropy() {
        SparseMatrixBuilder edges = SparseMatrix.builder();
        for (int node = 0; node < 3; node++) {
            edges.addEdge(node, node + 1, 1);
        }
        QualityFunction quality = new NewmanGirvanModularity();
        MainPart part =
                new MainPart(new Evidence(Network.undirected(edges.build(4)).build(), quality), quality);
        Partition pieces = Partition.of(0, 0, 1, 2);

        assertThat(new Contender(null, Point.of(1), pieces, pieces, part.weights(pieces), new double[3], 1)
                        .effectiveCount())
                .isCloseTo(Math.sqrt(8), within(1e-12));
    }

    /** Swaps of edges would cut most copies of a ring into several rings. */
    @Test
    void mostRandomCopiesOfARingStayInOnePiece() {
        SparseMatrixBuilder edges = SparseMatrix.builder();
        for (int node = 0; node < 100; node++) {
            edges.addEdge(node, (node + 1) % 100, 1);
        }
        BitSet all = new BitSet();
        all.set(0, 100);
        Rewiring rewiring = new Rewiring(
                new Evidence(Network.undirected(edges.build(100)).build(), new NewmanGirvanModularity()), all);

        assertThat(IntStream.range(0, 20)
                        .filter(seed -> ConnectedComponents.of(rewiring.draw(RandomStream.of(seed, 0)))
                                        .communityCount()
                                == 1))
                .hasSizeGreaterThan(17);
    }
}

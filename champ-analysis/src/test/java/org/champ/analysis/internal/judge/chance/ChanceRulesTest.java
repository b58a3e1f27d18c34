package org.champ.analysis.internal.judge.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.champ.analysis.evidence.Significance;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.core.modularity.NewmanGirvanModularity;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.testkit.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChanceRulesTest {
    /** Four layers of three pairs. A pair weighs 0.5, and other edges 0.1, but those between the first layer's first two pairs 0.2. */
    private static final Network PAIRS =
            Generators.layers(6, 4, (first, second) -> first / 2 == second / 2 ? 0.5 : first < 4 ? 0.2 : 0.1);

    /** Eight random networks need a lead of 3 + 12 / 8 = 4.5 deviations, and twelve need 4. */
    @ParameterizedTest
    @CsvSource({"8, 0.346, true", "8, 0.344, false", "12, 0.341, true", "12, 0.339, false"})
    void fewerRandomNetworksNeedAGreaterLead(int samples, double quality, boolean passes) {
        Significance.Level level = new Significance.Level(Point.of(1), quality, 0.28, 0.3, 0.32, 0.01);

        assertThat(level.isBeyondChance(samples)).isEqualTo(passes);
    }

    /** The join is chance while (0.2 − 0.1) √n < 4 (0.5 − 0.1), so for n < 256. It holds in one layer, which has a quarter of the samples. */
    @ParameterizedTest
    @CsvSource({"1020, true", "1028, false"})
    void aJoinIsTestedOnTheSamplesOfItsOwnLayers(double samples, boolean isChance) {
        Partition pairs =
                Partition.of(IntStream.range(0, 24).map(copy -> copy % 6 / 2).toArray());
        Partition joined = Partition.of(
                IntStream.range(0, 24).map(copy -> copy < 4 ? 0 : copy / 2).toArray());

        assertThat(new ChanceCorrelations(PAIRS, share -> share * samples).explain(joined, pairs))
                .isEqualTo(isChance);
    }

    @Test
    void aGivenLayerDoesNotShareItsSamplesOutAmongTheOthers() {
        Evidence evidence = new Evidence(PAIRS, new NewmanGirvanModularity());

        assertThat(ChanceCorrelations.of(evidence, Optional.empty())
                        .orElseThrow()
                        .samples()
                        .applyAsDouble(0.25))
                .isEqualTo(CorrelationNull.of(evidence).orElseThrow().length());
    }

    @Test
    void aNodeThatLeavesCannotTakeAnEdgeThatGoesOn() {
        // The first layer has a–b and c–d, and the second only a–b. So the entries 0 and 2 are the first layer's edges.
        Network network = Generators.undirected(6, (first, second) -> first / 2 == second / 2 ? 1 : 0).toBuilder()
                .nodeNames(List.of("a", "b", "c", "d", "a", "b"))
                .layers(List.of("1", "2"), new int[] {0, 0, 0, 0, 1, 1})
                .build();
        Stays stays = new Stays(network, Partition.ofLabels(network.nodeNames()));

        assertThat(IntStream.range(0, 4).filter(node -> stays.outlasts(node, 0)))
                .containsExactly(0, 1);
        assertThat(IntStream.range(0, 4).filter(node -> stays.outlasts(node, 2)))
                .containsExactly(0, 1, 2, 3);
    }

    @Test
    void aSeriesIsItsMemoryAndItsShocks() {
        // About the mean, (−½, ½, ½) is followed by (½, ½, −½). The slope is −⅓, where Kendall's correction is 0.
        Drift drift = Drift.of(new double[] {0, 1, 1, 0});

        assertThat(drift.memory()).isCloseTo(-1 / 3.0, within(1e-12));
        assertThat(drift.shocks()).containsExactly(new double[] {1 / 3.0, 2 / 3.0, -1 / 3.0}, within(1e-12));
    }
}

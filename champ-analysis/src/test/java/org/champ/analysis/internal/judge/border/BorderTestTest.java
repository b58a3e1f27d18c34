package org.champ.analysis.internal.judge.border;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Optional;
import org.champ.analysis.internal.prune.SimpleEdges;
import org.champ.core.network.Network;
import org.champ.core.partition.Partition;
import org.champ.testkit.Generators;
import org.junit.jupiter.api.Test;

class BorderTestTest {
    @Test
    void sharpnessAddsUpItsThreeParts() {
        // 2 + 3 (0.9 − 0.4) + 0.15 · 2
        assertThat(BorderTest.sharpness(2, 0.9, 0.4, 4)).isCloseTo(3.8, within(1e-12));
    }

    @Test
    void aRingOfSecondNeighboursClosesHalfOfItsPaths() {
        // Of the six pairs among a node's four neighbours, three are joined.
        ShortCycles cycles = new ShortCycles(ring(200));

        assertThat(cycles.transitivity()).isEqualTo(0.5);
        assertThat(cycles.meanDegree()).isEqualTo(4);
    }

    @Test
    void aGridClosesItsPathsToSquares() {
        // Two rows of three nodes have 14 paths of three edges, and each of their two squares closes four.
        Network grid = Generators.undirected(
                6, (first, second) -> first - second == 3 || (first - second == 1 && first != 3) ? 1 : 0);

        assertThat(new ShortCycles(grid).squareClosure()).isCloseTo(8 / 14.0, within(1e-12));
    }

    @Test
    void arcsOfARingMustBeSharpButBlocksNeedNot() {
        Partition quarters = Partition.of(Generators.equalGroups(4, 50));
        Network blocks = new Generators(1).blocks(quarters.labels(), 10, 0.2, 0).network();

        assertThat(new BorderTest(edgesOf(ring(200)), quarters).passes(1, 0.2, 50, BorderTest.SHARP))
                .isFalse();
        assertThat(new BorderTest(edgesOf(ring(200)), quarters).passes(3, 0.9, 50, BorderTest.SHARP))
                .isTrue();
        assertThat(new BorderTest(edgesOf(blocks), quarters).passes(1, 0.2, 50, BorderTest.SHARP))
                .isTrue();
    }

    @Test
    void theSquaresOfARandomBipartiteNetworkAreNoExcess() {
        Generators random = new Generators(1);
        Network network =
                Generators.undirected(200, (first, second) -> first >= 100 && second < 100 ? random.edge(0.15) : 0);
        BitSet left = new BitSet();
        left.set(0, 100);

        assertThat(new BorderTest(new SimpleEdges(network, Optional.of(left)), Partition.of(new int[200]))
                        .passes(0, 0, 50, BorderTest.SHARP))
                .isTrue();
    }

    private static SimpleEdges edgesOf(Network network) {
        return new SimpleEdges(network, Optional.empty());
    }

    private static Network ring(int nodes) {
        return Generators.undirected(
                nodes, (first, second) -> Math.min(first - second, nodes - first + second) <= 2 ? 1 : 0);
    }
}

package org.champ.analysis.internal.judge.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.champ.analysis.internal.judge.border.BorderTest;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.MainPart;
import org.champ.analysis.internal.judge.stability.Recurrence;
import org.champ.analysis.internal.prune.SimpleEdges;
import org.champ.core.modularity.NewmanGirvanModularity;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.QualityFunction;
import org.champ.testkit.Generators;
import org.junit.jupiter.api.Test;

/**
 * The network is a ring of 240 nodes with a transitivity of 1/2 and a degree of 4. Where every border is found again, a partition into
 * K parts has a sharpness of lifetime + 1.5 + 0.15 log₂(60 / K), and its score is support × lifetime / 6.
 */
class ChoiceTest {
    private static final int NODES = 240;
    private static final Network RING = Generators.undirected(
            NODES, (first, second) -> Math.min(first - second, NODES - first + second) <= 2 ? 1 : 0);

    @Test
    void theScoreWeighsCommunitiesByTheirEntropy() {
        // Parts of 1/2, 1/4 and 1/4 each hold a third of the entropy. Their lifetimes earn 1, 1/2 and 0.
        assertThat(tested(0.8, new int[] {120, 60, 60}, 6, 3, 0).score()).isCloseTo(0.8 * 0.5, within(1e-12));
    }

    @Test
    void nothingIsChosenWithoutSharpBorders() {
        // 0.5 + 1.5 + 0.59 is under 2.8.
        Choice.Tested quarters = tested(1, new int[] {60, 60, 60, 60}, 0.5, 0.5, 0.5, 0.5);

        assertThat(choose(List.of(quarters))).isEmpty();
    }

    @Test
    void theHighestScoreComesFirstThoughAnotherPartitionShowedTheBorders() {
        // The quarters score 0.1 with a sharpness of 2.69. The rare group scores 0.08, and is far sharper.
        Choice.Tested quarters = tested(1, new int[] {60, 60, 60, 60}, 0.6, 0.6, 0.6, 0.6);
        Choice.Tested rare = tested(0.08, new int[] {10, 230}, 6, 6);

        assertThat(choose(List.of(rare, quarters))).containsExactly(quarters, rare);
    }

    @Test
    void aRareGroupLendsNoSharpnessToTheCutsBesideIt() {
        // The cut scores 0.30 with a sharpness of 2.42, but its two new parts alone have a sharpness of 1.35.
        Choice.Tested cut = tested(1, new int[] {10, 115, 115}, 6, 1, 1);
        Arrays.fill(cut.recurrence().border(), 1, 3, 0.4);
        Choice.Tested rare = tested(0.25, new int[] {10, 230}, 6, 6);

        assertThat(choose(List.of(cut, rare))).containsExactly(rare);
    }

    @Test
    void aMixtureOfTwoScalesGivesWayToTheSecondScale() {
        Choice.Tested halves = tested(1, new int[] {120, 120}, 3, 3);
        Choice.Tested mixture = tested(0.9, new int[] {120, 60, 60}, 3, 3, 3);
        Choice.Tested quarters = tested(0.8, new int[] {60, 60, 60, 60}, 3, 3, 3, 3);

        assertThat(choose(List.of(quarters, mixture, halves))).containsExactly(halves, quarters);
    }

    @Test
    void newCommunitiesMustEarnThreeTenthsOfTheScore() {
        Choice.Tested halves = tested(1, new int[] {120, 120}, 3, 3);

        assertThat(choose(List.of(halves, tested(0.29, new int[] {80, 80, 80}, 3, 3, 3))))
                .hasSize(1);
        assertThat(choose(List.of(halves, tested(0.31, new int[] {80, 80, 80}, 3, 3, 3))))
                .hasSize(2);
    }

    private static List<Choice.Tested> choose(List<Choice.Tested> shortlist) {
        BorderTest test =
                new BorderTest(new SimpleEdges(RING, Optional.empty()), Partition.of(Generators.equalGroups(4, 60)));
        return Choice.among(shortlist, List.of(), test, (one, other) -> !one.equals(other))
                .chosen();
    }

    private static Choice.Tested tested(double support, int[] sizes, double... lifetimes) {
        Partition pieces = Partition.of(Generators.groups(sizes));
        QualityFunction quality = new NewmanGirvanModularity();
        double[] weights = new MainPart(new Evidence(RING, quality), quality).weights(pieces);
        return new Choice.Tested(
                new Contender(null, Point.of(1), pieces, pieces, weights, lifetimes, support),
                Recurrence.perfect(pieces),
                1);
    }
}

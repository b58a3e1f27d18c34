package org.champ.analysis.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.champ.analysis.Champ;
import org.champ.analysis.Planted;
import org.champ.analysis.RealNetworks;
import org.champ.analysis.Result;
import org.champ.core.network.Couplings;
import org.champ.core.network.Network;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.source.RandomStream;
import org.champ.metrics.Similarity;
import org.champ.testkit.NetworkKind;
import org.champ.testkit.SmallNetworks;
import org.champ.testkit.Written;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    @ParameterizedTest
    @ValueSource(doubles = {4, 6})
    void footballsFirstRecommendationHasTwelveCommunities(double end) {
        Recommendation first = Champ.on(RealNetworks.football())
                .gamma(0, end)
                .runs(1000)
                .run()
                .advice()
                .recommendations()
                .get(0);

        assertThat(first.partition().communityCount()).isEqualTo(12);
        assertThat(first.text())
                .startsWith("12 communities (partition 12.1), best at gamma 1.45 to 3.89; modularity 0.601 at gamma 1.")
                .contains("self-consistent", "gamma 2.36");
    }

    @Test
    void aRecommendationForCaltechFollowsTheHouses() throws IOException {
        Partition houses = RealNetworks.caltechHouses();

        Advice advice = Champ.on(RealNetworks.caltech()).runs(1000).run().advice();

        assertThat(advice.recommendations())
                .extracting(each -> Similarity.between(houses, each.partition()).ami())
                .anyMatch(ami -> ami >= 0.5);
    }

    @ParameterizedTest
    @CsvSource({"256, 64, 16, 10, 5, 2", "180, 60, 20, 11, 5, 1.5"})
    void theTopTwoAreTheLevelsOfAHierarchy(int nodes, int large, int small, double inner, double middle, double outer) {
        long recovered = LongStream.range(0, 20)
                .mapToObj(seed -> Planted.hierarchy(nodes, large, small, new double[] {inner, middle, outer}, seed))
                .map(network -> Champ.on(network).runs(200).run().advice().recommendations())
                .filter(list -> isInTopTwo(Planted.blocks(nodes, large), list)
                        && isInTopTwo(Planted.blocks(nodes, small), list))
                .count();

        assertThat(recovered).isGreaterThanOrEqualTo(19);
    }

    @ParameterizedTest
    @CsvSource({"48, 6, 0.4, 0.04", "48, 12, 0.35, 0.05", "32, 20, 0.5, 0.06"})
    @Tag("slow")
    void layersThatAreEachTooSmallToBearItOutStillGetTheirLastingPartition(
            int nodes, int layers, double inside, double between) {
        for (long seed = 1; seed <= 3; seed++) {
            Partition planted = Planted.drifting(nodes, layers, 4, 0.95, seed);
            Network network = Couplings.ordinal(Planted.layers(planted, layers, inside, between, false, seed));

            Recommendation first =
                    Champ.on(network).runs(400).run().advice().recommendations().get(0);

            assertThat(Similarity.between(planted, first.partition()).ami())
                    .as("seed %d", seed)
                    .isGreaterThan(0.85);
        }
    }

    @ParameterizedTest
    @CsvSource({"40, 4, 1", "100, 3, 2", "200, 10, 4", "500, 4, 7"})
    void aRandomGraphGetsNoRecommendation(int nodes, double meanDegree, long seed) {
        Advice advice = Champ.on(Planted.erdosRenyi(nodes, meanDegree, seed))
                .runs(100)
                .run()
                .advice();

        assertThat(advice.recommendations()).isEmpty();
        assertThat(advice.structure()).isEqualTo(Advice.Structure.NONE);
        assertThat(advice.verdict()).contains("no clear community structure");
    }

    /** These fall into many small pieces. A test against chance errs now and then, and the limit is one time in twenty. */
    @Test
    @Tag("slow")
    void verySparseRandomGraphsSeldomGetARecommendation() {
        assertThat(IntStream.rangeClosed(1, 60)
                        .filter(seed -> !Champ.on(Planted.erdosRenyi(300, 2, seed))
                                .runs(100)
                                .resamples(0)
                                .run()
                                .advice()
                                .recommendations()
                                .isEmpty()))
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void aCliqueGetsNoRecommendation() {
        Advice advice = Champ.on(Planted.undirected(12, (first, second) -> 1, 1))
                .runs(100)
                .run()
                .advice();

        assertThat(advice.recommendations()).isEmpty();
        assertThat(advice.structure()).isEqualTo(Advice.Structure.NONE);
    }

    @Test
    void aRecommendationHandsOverThePartitionThatIsBestInItsRange() {
        Result result = Champ.on(SmallNetworks.karate()).runs(1000).run();

        assertThat(result.advice().recommendations()).hasSizeBetween(1, 3).allSatisfy(each -> {
            assertThat(each.partition())
                    .isEqualTo(result.at(each.domain().centroid().get(0)).partition());
            assertThat(each.id()).isEqualTo(each.partition().id());
            assertThat(each.regime().trivial()).isFalse();
        });
        assertThat(result.advice().structure()).isEqualTo(Advice.Structure.CLEAR);
        assertThat(result.advice().widerRanges()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.2", "0, 0.6", "2.5, 4"})
    void aRangeThatMissesTheStablePartitionShouldBeWider(double min, double max) {
        Advice advice =
                Champ.on(SmallNetworks.karate()).gamma(min, max).runs(300).run().advice();

        assertThat(advice.widerRanges())
                .singleElement()
                .satisfies(wider -> assertThat(1.092013).isBetween(wider.min(), wider.max()));
        assertThat(advice.cautions()).anyMatch(caution -> caution.contains("range of gamma should be wider"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e8, 1e-12})
    void theScaleOfTheWeightsChangesNoWord(double factor) {
        Function<Network, List<String>> words =
                network -> Champ.on(network).runs(1000).run().advice().recommendations().stream()
                        .map(Recommendation::text)
                        .toList();

        assertThat(words.apply(SmallNetworks.scaled(SmallNetworks.karate(), factor)))
                .isEqualTo(words.apply(SmallNetworks.karate()));
    }

    @Test
    void isolatedNodesDoNotMakeAPartitionTrivial() {
        Network padded = Planted.undirected(
                200, (first, second) -> second >= 60 ? 0 : first / 20 == second / 20 ? 0.6 : 0.03, 1);

        Partition first = Champ.on(padded)
                .runs(200)
                .run()
                .advice()
                .recommendations()
                .get(0)
                .partition();

        assertThat(first.restrictedTo(IntStream.range(0, 60).toArray())).isEqualTo(Planted.blocks(60, 20));
    }

    @ParameterizedTest
    @EnumSource(NetworkKind.class)
    void everyQualityFunctionGetsAdviceWithoutNaN(NetworkKind kind) {
        for (int layers : new int[] {1, 3}) {
            Objective objective = kind.objective(36, layers, 0.3, RandomStream.of(1, 0));
            Champ job = Champ.on(objective.network()).quality(kind.function());
            objective.formula().parameters().forEach(parameter -> job.range(parameter.defaultRange()));

            Result result = job.runs(60).run();

            assertThat(Written.document(result.tables()).toString())
                    .contains("verdict")
                    .doesNotContain("NaN", "Infinity");
        }
    }

    private static boolean isInTopTwo(Partition level, List<Recommendation> recommendations) {
        return recommendations.stream()
                .limit(2)
                .anyMatch(each -> Similarity.between(level, each.partition()).ami() > 0.95);
    }
}

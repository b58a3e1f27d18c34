package org.champ.detect.internal.steer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.core.modularity.NewmanGirvanModularity;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.search.Recipe;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.core.source.SteerableDetector;
import org.champ.detect.heuristic.Leiden;
import org.champ.testkit.SmallNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartsTest {
    private static final Network PATH = SmallNetworks.ofEdges(8, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7);
    private static final Partition PAIRS = Partition.of(0, 0, 1, 1, 2, 2, 3, 3);

    @Test
    void aPairIsTwoCommunitiesThatTouch() {
        Set<String> chosen = IntStream.range(0, 100)
                .mapToObj(run ->
                        Scope.PAIR.choose(PATH, PAIRS, RandomStream.of(1, run)).toString())
                .collect(Collectors.toSet());

        assertThat(chosen).containsExactlyInAnyOrder("{0, 1, 2, 3}", "{2, 3, 4, 5}", "{4, 5, 6, 7}");
    }

    @Test
    void aChangeCoversTheCommunitiesThatLostOrWonANode() {
        Change change = new Change(PAIRS, Partition.of(0, 0, 0, 1, 2, 2, 3, 3));

        assertThat(change.choose(PATH, PAIRS, RandomStream.of(1, 0)).stream()).containsExactly(0, 1, 2, 3);
    }

    @ParameterizedTest
    @EnumSource(Disturbance.class)
    void aLocalTrialNeverEndsBelowItsIncumbent(Disturbance disturbance) {
        Objective objective = new NewmanGirvanModularity().objective(SmallNetworks.karate());
        Detector detector = new Leiden().prepare(objective).get();
        Point point = Point.of(1.5);
        Partition incumbent = detector.detect(Point.of(1), RandomStream.of(2, 0));
        Recipe trial = new WarmTrial(Scope.CLUSTER, disturbance, incumbent, Partition.singletons(34), 1e-9);

        for (int run = 0; run < 20; run++) {
            Partition result = trial.run(detector, objective, point, RandomStream.of(3, run));
            assertThat(objective.quality(result, point)).isGreaterThanOrEqualTo(objective.quality(incumbent, point));
        }
    }

    @Test
    void aPluginsDetectorIsAskedToAnnealAndToGiveUpEarly() {
        List<String> calls = new ArrayList<>();
        SteerableDetector plugin = new SteerableDetector() {
            @Override
            public Partition detect(Point point, RandomStream random) {
                return PAIRS;
            }

            @Override
            public Partition improve(Point point, Partition start, RandomStream random) {
                return start;
            }

            @Override
            public Optional<Partition> improveBy(
                    double gain, Point point, Partition start, BitSet scope, RandomStream random) {
                calls.add("improveBy");
                return Optional.empty();
            }

            @Override
            public Partition anneal(
                    double temperature, Point point, Partition start, BitSet scope, RandomStream random) {
                calls.add("anneal");
                return Partition.singletons(8);
            }

            @Override
            public Partition regroup(Point point, Partition start, Partition blocks, RandomStream random) {
                calls.add("regroup");
                return start;
            }
        };
        Recipe trial = new WarmTrial(Scope.PAIR, Disturbance.MELT, PAIRS, PAIRS, 0);

        Partition result =
                trial.run(plugin, new NewmanGirvanModularity().objective(PATH), Point.of(1), RandomStream.of(1, 0));

        assertThat(calls).containsExactly("anneal", "improveBy");
        assertThat(result).isEqualTo(PAIRS);
    }
}

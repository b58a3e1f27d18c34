package org.champ.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.source.Detector;
import org.champ.core.source.PartitionSource;
import org.champ.core.source.RandomStream;
import org.champ.core.source.SteerableDetector;
import org.champ.core.source.WarmStartDetector;
import org.junit.jupiter.api.Test;

/** The contract of a heuristic. It says nothing of how good the partitions are; {@code champ benchmark} measures that. */
public abstract class PartitionSourceContract extends PartContract<PartitionSource> {
    private record Prepared(Objective objective, Supplier<Detector> detectors, List<Point> points) {}

    private record Answer(Partition partition, long work) {}

    protected PartitionSourceContract() {}

    /** The objectives to try. The source may refuse some when it prepares. */
    protected List<Objective> objectives() {
        return Samples.objectives(24);
    }

    @Test
    void givesEveryNodeACommunity() {
        for (Prepared prepared : prepared()) {
            assertThat(answers(prepared, runs(prepared)).values()).allSatisfy(answer -> {
                assertThat(answer.partition().nodeCount())
                        .as("nodes")
                        .isEqualTo(prepared.objective().network().nodeCount());
                assertThat(answer.work()).as("work").isNotNegative();
            });
        }
    }

    /** Otherwise a result would depend on the threads, and could be neither resumed nor verified. */
    @Test
    void aRunDependsOnItsPointAndRandomStreamAlone() {
        for (Prepared prepared : prepared()) {
            assertThat(answers(prepared, Lists.reverse(runs(prepared)))).isEqualTo(answers(prepared, runs(prepared)));
        }
    }

    @Test
    void detectorsOnSeveralThreadsDoNotDisturbOneAnother() {
        for (Prepared prepared : prepared()) {
            assertThat(Samples.atOnce(() -> answers(prepared, runs(prepared))))
                    .containsOnly(answers(prepared, runs(prepared)));
        }
    }

    @Test
    void aWarmStartIfOfferedNeverEndsBelowItsStart() {
        for (Prepared prepared : prepared()) {
            try (Detector detector = prepared.detectors().get()) {
                if (detector instanceof WarmStartDetector warm) {
                    prepared.points().forEach(point -> assertNoLoss(warm, prepared.objective(), point));
                }
            }
        }
    }

    @Test
    void steeringIfOfferedKeepsToItsGainAndItsScope() {
        for (Prepared prepared : prepared()) {
            try (Detector detector = prepared.detectors().get()) {
                if (detector instanceof SteerableDetector steerable) {
                    prepared.points().forEach(point -> assertSteerable(steerable, prepared.objective(), point));
                }
            }
        }
    }

    private static void assertSteerable(SteerableDetector detector, Objective objective, Point point) {
        RandomStream random = RandomStream.of(4, 0);
        int nodeCount = objective.network().nodeCount();
        BitSet firstHalf = new BitSet();
        firstHalf.set(0, nodeCount / 2);
        int[] others = IntStream.range(nodeCount / 2, nodeCount).toArray();
        double gain = 0.01 * objective.network().adjacency().absoluteSum();
        for (Partition start : Samples.partitions(objective.network())) {
            detector.improveBy(gain, point, start, firstHalf, random)
                    .ifPresent(end -> assertThat(objective.gain(start, end, point))
                            .as("the gain at %s", point)
                            .isGreaterThan(0.999 * gain));
            assertThat(detector.anneal(0.3, point, start, firstHalf, random).restrictedTo(others))
                    .as("the nodes outside the scope")
                    .isEqualTo(start.restrictedTo(others));
            Partition blocks = start.overlay(Partition.of(
                    IntStream.range(0, nodeCount).map(node -> node / 2).toArray()));
            assertThat(objective.gain(start, detector.regroup(point, start, blocks, random), point))
                    .as("the gain of regrouping at %s", point)
                    .isGreaterThan(-1e-7 * gain);
        }
    }

    private static void assertNoLoss(WarmStartDetector detector, Objective objective, Point point) {
        RandomStream random = RandomStream.of(3, 0);
        BitSet firstHalf = new BitSet();
        firstHalf.set(0, objective.network().nodeCount() / 2);
        double rounding = 1e-9 * objective.network().adjacency().absoluteSum();
        for (Partition start : Samples.partitions(objective.network())) {
            for (Partition end : List.of(
                    detector.improve(point, start, random), detector.improve(point, start, firstHalf, random))) {
                assertThat(objective.quality(end, point))
                        .as("the quality at %s from %s", point, start)
                        .isGreaterThanOrEqualTo(objective.quality(start, point) - rounding);
            }
        }
    }

    private List<Prepared> prepared() {
        return Samples.accepted(
                objectives(),
                objective -> new Prepared(objective, part().prepare(objective), Samples.points(objective)));
    }

    private static List<Integer> runs(Prepared prepared) {
        return IntStream.range(0, prepared.points().size()).boxed().toList();
    }

    private static Map<Integer, Answer> answers(Prepared prepared, List<Integer> runs) {
        Map<Integer, Answer> answers = new HashMap<>();
        try (Detector detector = prepared.detectors().get()) {
            for (int run : runs) {
                long before = detector.work();
                Partition found = detector.detect(prepared.points().get(run), RandomStream.of(1, run));
                answers.put(run, new Answer(found, detector.work() - before));
            }
        }
        return answers;
    }
}

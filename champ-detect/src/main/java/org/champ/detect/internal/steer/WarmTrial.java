package org.champ.detect.internal.steer;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.search.Recipe;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.core.source.SteerableDetector;
import org.champ.core.source.WarmStartDetector;

/**
 * Disturbs the incumbent within a target, and optimises from there.
 *
 * @param other another partition of the envelope, for the disturbances that use one
 * @param smallestGain what a result must gain to be worth keeping, where it is one more local variant of the incumbent
 */
record WarmTrial(Target target, Disturbance disturbance, Partition incumbent, Partition other, double smallestGain)
        implements Recipe {

    @Override
    public String name() {
        return (disturbance + "-" + target.name()).toLowerCase(Locale.ROOT).intern();
    }

    @Override
    public Partition run(Detector detector, Objective objective, Point point, RandomStream random) {
        WarmStartDetector warm = (WarmStartDetector) detector;
        BitSet nodes = target.choose(objective.network(), incumbent, random);
        Partition start = start(warm, nodes, point, random);
        if (target == Scope.WHOLE) {
            return warm.improve(point, start, random);
        }
        if (start.equals(incumbent)) {
            return incumbent;
        }
        Optional<Partition> result = warm instanceof SteerableDetector steerable
                ? steerable.improveBy(
                        objective.gain(start, incumbent, point) + smallestGain, point, start, nodes, random)
                : Optional.of(warm.improve(point, start, nodes, random));
        return result.filter(found -> objective.gain(incumbent, found, point) > smallestGain)
                .orElse(incumbent);
    }

    private Partition start(WarmStartDetector warm, BitSet nodes, Point point, RandomStream random) {
        return switch (disturbance) {
            case POLISH -> incumbent;
            case DISSOLVE -> regrouped(nodes, node -> node);
            case MERGE -> regrouped(nodes, node -> 0);
            case CUT -> regrouped(nodes, incumbent::communityOf);
            case BORROW -> regrouped(nodes, other::communityOf);
            case CROSS -> regrouped(nodes, incumbent.overlay(other)::communityOf);
            case OVERLAY -> incumbent.overlay(warm.improve(point, regrouped(nodes, node -> node), nodes, random));

            case MELT ->
                warm instanceof SteerableDetector steerable
                        ? steerable.anneal(temperature(random), point, incumbent, nodes, random)
                        : scattered(nodes, random);
            case SCATTER -> scattered(nodes, random);
        };
    }

    /** The incumbent, with these nodes in new communities by these labels. */
    private Partition regrouped(BitSet nodes, IntUnaryOperator label) {
        int[] labels = incumbent.labels();
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            labels[node] = incumbent.communityCount() + label.applyAsInt(node);
        }
        return Partition.of(labels);
    }

    private Partition scattered(BitSet nodes, RandomStream random) {
        int[] members = nodes.stream().toArray();
        int[] labels = incumbent.labels();
        double share = Tuning.LEAST_SCATTERED + (1 - Tuning.LEAST_SCATTERED) * random.nextDouble();
        for (int node : members) {
            if (random.nextDouble() < share) {
                labels[node] = incumbent.communityOf(members[random.nextInt(members.length)]);
            }
        }
        return Partition.of(labels);
    }

    private static double temperature(RandomStream random) {
        return Tuning.LEAST_TEMPERATURE
                * StrictMath.pow(Tuning.MOST_TEMPERATURE / Tuning.LEAST_TEMPERATURE, random.nextDouble());
    }
}

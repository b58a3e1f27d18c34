package org.champ.analysis.internal.judge.envelope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.analysis.evidence.Convergence;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Origin;
import org.champ.core.ensemble.Run;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.partition.PartitionId;
import org.champ.core.search.Recipe;

/** Rebuilds the envelope as it stood after more and more runs. It reads coefficients and runs, and no membership. */
public final class Replay {
    private static final double GROWTH = 1.5;

    /** The share of the late rise that the box leaves out at either end of each parameter. */
    private static final double TAIL = 0.1;

    private final PrunedEnsemble pruned;
    private final BoundedRegion bounded;
    private final Map<PartitionId, Long> runsNeeded = new HashMap<>();
    private final Set<PartitionId> inEveryOtherRun = new HashSet<>();
    private final double[] reachOfFirstHalf;
    private long runs;
    private boolean independent = true;

    private Replay(PrunedEnsemble pruned) {
        this.pruned = pruned;
        bounded = BoundedRegion.of(pruned);
        reachOfFirstHalf = new double[pruned.region().dimension()];
        Arrays.fill(reachOfFirstHalf, Double.NEGATIVE_INFINITY);
        pruned.ensemble().forEachRun(this::visit);
    }

    /** The convergence, unless there were fewer than two runs. */
    public static Optional<Convergence> convergence(PrunedEnsemble pruned) {
        return pruned.ensemble().runCount() < 2 ? Optional.empty() : new Replay(pruned).convergence();
    }

    private void visit(Run run) {
        if (runs % 2 == 0) {
            inEveryOtherRun.add(run.partition());
        }
        runsNeeded.putIfAbsent(run.partition(), ++runs);
        if (runs <= pruned.ensemble().runCount() / 2) {
            Point point = Objects.requireNonNull(run.origin().point());
            Arrays.setAll(reachOfFirstHalf, k -> Math.max(reachOfFirstHalf[k], point.get(k)));
        }
        independent &= run.origin().start().equals(Recipe.FRESH.name());
    }

    private long runsNeeded(Candidate candidate) {
        return candidate.origin().point() == null ? 0 : runsNeeded.getOrDefault(candidate.id(), 0L);
    }

    private Optional<Convergence> convergence() {
        // A sweep passes through the region in order, so its first half would miss a part of it.
        List<Candidate> half = pruned.contenders().stream()
                .filter(each -> independent
                        ? runsNeeded(each) == 0 || inEveryOtherRun.contains(each.id())
                        : runsNeeded(each) <= runs / 2 || opensNewGround(each.origin()))
                .toList();
        if (half.isEmpty()) {
            return Optional.empty();
        }
        Envelope earlier = pruned.envelopeOf(half, bounded.region());
        List<Convergence.Step> curve = curve();
        double lateRise =
                Math.max(0, curve.get(curve.size() - 1).meanEnvelope() - earlier.meanValue() / pruned.weight());
        List<Double> byDomain =
                pruned.domains().stream().map(domain -> riseAt(domain, earlier)).toList();
        Optional<Region> where = lateRise < Convergence.SETTLED ? Optional.empty() : Optional.of(boxAround(byDomain));
        return Optional.of(new Convergence(curve, lateRise, byDomain, where));
    }

    /** The first runs in a range that was widened late raise the envelope there, but say nothing of what more runs would add. */
    private boolean opensNewGround(Origin origin) {
        Point point = Objects.requireNonNull(origin.point());
        return origin.start().equals(Recipe.FRESH.name())
                && IntStream.range(0, reachOfFirstHalf.length).anyMatch(k -> point.get(k) > reachOfFirstHalf[k]);
    }

    private double riseAt(Domain domain, Envelope earlier) {
        Point centre = bounded.centre(domain);
        return Math.max(0, pruned.value(pruned.candidate(domain), centre) - earlier.valueAt(centre) / pruned.weight());
    }

    private List<Convergence.Step> curve() {
        Deque<Candidate> waiting = pruned.contenders().stream()
                .sorted(Comparator.comparingLong(this::runsNeeded))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Convergence.Step> curve = new ArrayList<>();
        List<Candidate> leaders = new ArrayList<>();
        for (long done = 0; done < runs; ) {
            done = Math.min(runs, Math.max(done + 1, (long) (done * GROWTH)));
            while (!waiting.isEmpty() && runsNeeded(waiting.getFirst()) <= done) {
                leaders.add(waiting.removeFirst());
            }
            if (!leaders.isEmpty()) {
                Envelope envelope = pruned.envelopeOf(leaders, bounded.region());
                curve.add(new Convergence.Step(
                        done,
                        envelope.meanValue() / pruned.weight(),
                        envelope.domains().size()));
                leaders = envelope.domains().stream()
                        .map(domain -> domain.planes().get(0))
                        .map(leaders::get)
                        .collect(Collectors.toCollection(ArrayList::new));
            }
        }
        return curve;
    }

    private Region boxAround(List<Double> rises) {
        ToDoubleFunction<Domain> mass = domain -> rises.get(domain.index()) * bounded.size(domain);
        return new Region(IntStream.range(0, pruned.region().dimension())
                .mapToObj(k -> new Range(
                        pruned.region().range(k).name(),
                        pastTail(domain -> domain.min(k), mass),
                        -pastTail(domain -> -domain.max(k), mass)))
                .toList());
    }

    /** The position, from below, at which the domains passed hold the tail's share of the mass. */
    private double pastTail(ToDoubleFunction<Domain> position, ToDoubleFunction<Domain> mass) {
        List<Domain> ordered = pruned.domains().stream()
                .sorted(Comparator.comparingDouble(position))
                .toList();
        double left = TAIL * ordered.stream().mapToDouble(mass).sum();
        int next = 0;
        while (next < ordered.size() - 1 && mass.applyAsDouble(ordered.get(next)) < left) {
            left -= mass.applyAsDouble(ordered.get(next++));
        }
        return position.applyAsDouble(ordered.get(next));
    }
}

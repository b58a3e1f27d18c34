package org.champ.analysis.internal.judge.advice;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.analysis.choice.Advice;
import org.champ.analysis.choice.Estimate;
import org.champ.analysis.choice.Recommendation;
import org.champ.analysis.choice.Regime;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.description.Stability;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.Lifetimes;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.analysis.internal.prune.RangeEnds;
import org.champ.core.envelope.Border;
import org.champ.core.envelope.Domain;
import org.champ.core.job.JobSettings;
import org.champ.core.parameter.Parameter;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.core.quality.TermObjective;
import org.champ.metrics.Similarity;

/** Turns the chosen partitions, and what was measured of them, into statements. */
public record Adviser(PrunedEnsemble pruned, List<Estimate> estimates, Function<Domain, Regime> regimeOf) {
    /** Below this stability, Hennig (2007) takes a cluster for dissolved. */
    private static final double LOW_STABILITY = 0.5;

    /** A point as a fixed range for each parameter. */
    static List<Range> named(Point point, Region region) {
        return IntStream.range(0, region.dimension())
                .mapToObj(k -> new Range(region.range(k).name(), point.get(k), point.get(k)))
                .toList();
    }

    /**
     * The advice.
     *
     * @param stabilities of each chosen partition; none if it was not measured
     * @param furtherCautions those that do not depend on the choice
     */
    public Advice advise(
            Verdict verdict, List<Contender> chosen, List<Stability> stabilities, List<Statement> furtherCautions) {
        List<Recommendation> recommendations = new ArrayList<>();
        List<Statement> cautions = new ArrayList<>();
        for (int rank = 0; rank < chosen.size(); rank++) {
            PrunedEnsemble.Row row = pruned.row(chosen.get(rank).domain());
            double[] stability =
                    stabilities.isEmpty() ? new double[0] : ofLargeCommunities(row.partition(), stabilities.get(rank));
            List<Statement> reasons = new ArrayList<>();
            scale(row, chosen).ifPresent(reasons::add);
            reasons.add(persistence(chosen.get(rank)));
            if (stability.length > 0) {
                reasons.add(new Statement.FoundAgain(
                        stabilities.get(rank).resamples(),
                        Doubles.min(stability),
                        Quantiles.median().compute(stability),
                        Doubles.max(stability)));
            }
            fit(row.domain()).ifPresent(reasons::add);
            int unstable = (int) Arrays.stream(stability)
                    .filter(value -> value < LOW_STABILITY)
                    .count();
            if (unstable > 0) {
                cautions.add(new Statement.LowStability(
                        row.label(), unstable, row.partition().communityCount(), LOW_STABILITY));
            }
            recommendations.add(new Recommendation(
                    row.candidate().id(),
                    row.label(),
                    row.partition(),
                    row.domain(),
                    regimeOf.apply(row.domain()),
                    headline(row),
                    reasons));
        }
        if (pruned.ensemble().runCount() > 0 && (!chosen.isEmpty() || verdict.structure() == Advice.Structure.NONE)) {
            cautions.addAll(narrowRanges(chosen));
        }
        cautions.addAll(furtherCautions);
        return new Advice(recommendations, verdict.structure(), verdict.statement(), cautions, notes(chosen));
    }

    private Statement.Headline headline(PrunedEnsemble.Row row) {
        return new Statement.Headline(
                row.label(),
                row.partition().communityCount(),
                row.largeCount(),
                pruned.largeSize(),
                pruned.modularity(row.candidate()),
                named(pruned.formula().usualPoint(), pruned.region()),
                BoundedRegion.of(pruned).boundsOf(List.of(row.domain())).ranges());
    }

    private static Optional<Statement> scale(PrunedEnsemble.Row row, List<Contender> chosen) {
        int coarser = (int) chosen.stream()
                .filter(other ->
                        other.partition().communityCount() < row.partition().communityCount())
                .count();
        return chosen.size() > 1
                ? Optional.of(new Statement.Scale(coarser, chosen.size() - 1 - coarser))
                : Optional.empty();
    }

    private Statement persistence(Contender contender) {
        List<Domain> alike = new ArrayList<>(List.of(contender.domain()));
        BitSet seen = new BitSet();
        seen.set(contender.domain().index());
        for (int next = 0; next < alike.size(); next++) {
            for (Border border : alike.get(next).borders()) {
                Domain neighbour = pruned.domains().get(border.neighbour());
                if (!seen.get(neighbour.index()) && areAlike(contender.partition(), pruned.partition(neighbour))) {
                    alike.add(neighbour);
                }
                seen.set(neighbour.index());
            }
        }
        boolean hasResolution = pruned.formula().parameters().stream()
                .anyMatch(parameter -> parameter.role() == Parameter.Role.RESOLUTION);
        return new Statement.Persists(
                BoundedRegion.of(pruned).boundsOf(alike).ranges(),
                hasResolution && pruned.objective() instanceof TermObjective
                        ? OptionalDouble.of(StrictMath.pow(2, contender.meanLifetime()))
                        : OptionalDouble.empty(),
                contender.mean(piece -> contender.lifetimes()[piece] >= Lifetimes.LONGEST ? 1 : 0) > 0.5);
    }

    private double[] ofLargeCommunities(Partition partition, Stability stability) {
        int[] sizes = partition.communitySizes();
        int least = partition.communityCount(pruned.largeSize()) > 0 ? pruned.largeSize() : 1;
        return IntStream.range(0, sizes.length)
                .filter(community -> sizes[community] >= least)
                .mapToDouble(stability.ofCommunities()::get)
                .toArray();
    }

    private Optional<Statement> fit(Domain domain) {
        if (estimates.isEmpty()) {
            return Optional.empty();
        }
        Estimate estimate = estimates.get(domain.index());
        if (estimate.obstacle().equals(Optional.of(Estimate.Obstacle.LAYERS_AGREE))) {
            return Optional.of(new Statement.LayersAgree());
        }
        return Optional.of(estimate)
                .filter(Estimate::isStable)
                .map(stable -> new Statement.SelfConsistent(Arrays.stream(
                                pruned.region().freeParameters())
                        .mapToObj(k -> {
                            double value = stable.values().get(k).orElseThrow();
                            return new Range(pruned.region().range(k).name(), value, value);
                        })
                        .toList()));
    }

    private List<Statement> notes(List<Contender> chosen) {
        JobSettings.Eligible eligible = pruned.pruning().eligible();
        Stream<Statement> held = Stream.concat(
                Stream.<Statement>of(new Statement.CountHeld(eligible.fewest(), eligible.most()))
                        .filter(note -> eligible.limitsCount()),
                eligible.sizeLimit().stream().mapToObj(Statement.SizeHeld::new));
        List<PrunedEnsemble.Row> selfConsistent = estimates.isEmpty() || chosen.isEmpty()
                ? List.of()
                : pruned.rows().stream()
                        .filter(row -> estimates.get(row.domain().index()).isStable())
                        .toList();
        boolean oneIsRecommended = selfConsistent.stream()
                .anyMatch(
                        row -> chosen.stream().anyMatch(each -> each.partition().equals(row.partition())));
        Stream<Statement> rival = selfConsistent.stream()
                .filter(row -> !oneIsRecommended)
                .max(Comparator.comparingDouble(row -> row.domain().size()))
                .stream()
                .map(row -> new Statement.SelfConsistentRival(
                        row.label(), row.partition().communityCount()));
        return Stream.concat(held, rival).toList();
    }

    /** A range is too narrow by the rule with which the search widens its own, or if it is narrower than usual and holds nothing. */
    private List<Statement> narrowRanges(List<Contender> chosen) {
        List<Statement> cautions = new ArrayList<>();
        for (int parameter : pruned.region().freeParameters()) {
            Range range = pruned.region().range(parameter);
            Range usual = pruned.parameter(parameter).defaultRange();
            if (pruned.parameter(parameter).role() != Parameter.Role.RESOLUTION || Double.isInfinite(range.max())) {
                continue;
            }
            double start = Math.min(range.min(), usual.min());
            if (chosen.isEmpty() && (range.min() > usual.min() || range.max() < usual.max())) {
                cautions.add(new Statement.RangeTooNarrow(
                        new Range(range.name(), start, Math.max(range.max(), usual.max())), true));
            } else if (RangeEnds.cutsOff(
                    pruned.objective(),
                    pruned.region(),
                    parameter,
                    chosen.stream().limit(1).map(Contender::domain).toList(),
                    domain -> pruned.candidate(domain).coefficients())) {
                cautions.add(new Statement.RangeTooNarrow(
                        new Range(range.name(), start, RangeEnds.WIDENING * range.max()), false));
            } else if (start < range.min()
                    && chosen.get(0).domain().vertices().stream()
                            .anyMatch(vertex -> vertex.get(parameter) == range.min())) {
                cautions.add(new Statement.RangeTooNarrow(new Range(range.name(), start, range.max()), false));
            }
        }
        return cautions;
    }

    private static boolean areAlike(Partition first, Partition second) {
        return Similarity.between(first, second).hasAmiOf(Regime.LEAST_AMI);
    }
}

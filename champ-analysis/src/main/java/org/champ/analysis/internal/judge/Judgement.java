package org.champ.analysis.internal.judge;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.champ.analysis.choice.Advice;
import org.champ.analysis.choice.Estimate;
import org.champ.analysis.choice.NearMiss;
import org.champ.analysis.choice.Recommendation;
import org.champ.analysis.choice.Regime;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.consensus.Consensus;
import org.champ.analysis.description.Stability;
import org.champ.analysis.evidence.Convergence;
import org.champ.analysis.evidence.Significance;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.judge.advice.Adviser;
import org.champ.analysis.internal.judge.advice.Choice;
import org.champ.analysis.internal.judge.advice.Verdict;
import org.champ.analysis.internal.judge.chance.ChanceTest;
import org.champ.analysis.internal.judge.envelope.NearMissFinder;
import org.champ.analysis.internal.judge.estimate.Estimator;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.regime.Extents;
import org.champ.analysis.internal.judge.regime.RegimeFinder;
import org.champ.analysis.internal.judge.stability.Stabilities;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.BadInputException;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.envelope.Domain;
import org.champ.core.parameter.Point;
import org.champ.core.partition.NamedPartition;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;

/** The judgement of one envelope under the user's settings. Each step is made when it is first asked for. */
public final class Judgement {
    /** About two for each doubling of the resolution in the default range. */
    private static final int RUNS_THAT_COVER_A_RANGE = 16;

    private record Decision(Verdict verdict, List<Contender> chosen) {}

    private final PrunedEnsemble pruned;
    private final Measurements measurements;
    private final JobContext context;
    private final Supplier<Optional<Optimality>> optimality;
    private final AnalysisSettings settings;
    private final Supplier<List<Regime>> regimes;
    private final Supplier<Map<Domain, Regime>> regimeOfDomain;

    private final Supplier<Decision> decision;
    private final Supplier<List<Stability>> stabilities;
    private final Supplier<Integer> affordableResamples;
    private final Supplier<Advice> advice;

    private final Supplier<NearMissFinder> nearMissFinder;

    public Judgement(Measurements measurements, AnalysisSettings settings, JobContext context) {
        this.context = context;
        this.measurements = measurements;
        pruned = measurements.pruned;
        optimality = Suppliers.memoize(
                () -> settings.bounds().isEmpty() || pruned.pruning().isRestricted()
                        ? Optional.empty()
                        : Optional.of(Optimality.of(pruned, settings.bounds())));
        this.settings = settings;
        regimes = Suppliers.memoize(() -> RegimeFinder.find(pruned, settings.scale()));
        regimeOfDomain = Suppliers.memoize(() -> {
            Map<Domain, Regime> byDomain = new HashMap<>();
            regimes.get().forEach(regime -> regime.domains().forEach(domain -> byDomain.put(domain, regime)));
            return byDomain;
        });
        decision = Suppliers.memoize(() -> decide(context));
        stabilities = Suppliers.memoize(() -> measurements.stabilities.measure(recommended(), resamples(), context));
        affordableResamples = Suppliers.memoize(() -> Stabilities.affordable(
                pruned.ensemble(), recommended().size() * (pruned.network().isMultilayer() ? 2 : 1)));
        advice = Suppliers.memoize(this::advise);

        nearMissFinder = Suppliers.memoize(() -> new NearMissFinder(pruned, settings.tolerance()));
    }

    public Judgement with(AnalysisSettings other) {
        return new Judgement(measurements, other, context);
    }

    public Judgement with(JobContext other) {
        return new Judgement(measurements, settings, other);
    }

    public JobContext context() {
        return context;
    }

    public Evidence evidence() {
        return measurements.evidence.get();
    }

    public PrunedEnsemble pruned() {
        return pruned;
    }

    public AnalysisSettings settings() {
        return settings;
    }

    public Optional<Estimate> estimate(Domain domain) {
        List<Estimate> estimates = measurements.estimates.get();
        return estimates.isEmpty() ? Optional.empty() : Optional.of(estimates.get(domain.index()));
    }

    /** Empty before any proof, and where the number of communities is held fixed. */
    public Optional<Optimality> optimality() {
        return optimality.get();
    }

    public List<Regime> regimes() {
        return regimes.get();
    }

    public Regime regimeOf(Domain domain) {
        return Optional.ofNullable(regimeOfDomain.get().get(domain))
                .orElseThrow(() -> new BadInputException("the regime or partition belongs to another result"));
    }

    public Optional<Convergence> convergence() {
        return measurements.convergence.get();
    }

    public Advice advice() {
        return advice.get();
    }

    public List<OptionalDouble> layerResolutions(Partition partition) {
        return Estimator.byLayer(pruned, partition);
    }

    /** Makes the long steps now, as far as a job's time and its user allow, and records what had to be skipped. */
    public Judgement completedWithin(JobContext job) {
        job.phases().accept("weighing the evidence");
        boolean skippedChance = !isCheckedInTime(job);
        Judgement checked =
                with(settings.withSkipped(new AnalysisSettings.Skipped(skippedChance, OptionalInt.empty())));
        int wanted = checked.resamples();
        int made = measurements.stabilities.measure(checked.recommended(), wanted, job).stream()
                .mapToInt(Stability::resamples)
                .findAny()
                .orElse(0);
        boolean cutShort = made < wanted && !checked.recommended().isEmpty() && job.mustStop();
        return cutShort
                ? with(settings.withSkipped(new AnalysisSettings.Skipped(skippedChance, OptionalInt.of(made))))
                : checked;
    }

    private boolean isCheckedInTime(JobContext job) {
        try {
            decide(job);
            return true;
        } catch (CancellationException e) {
            return false;
        }
    }

    /** The stability of each of these partitions; none if it cannot be measured. */
    public List<Stability> stability(List<PartitionId> ids) {
        return ids.equals(recommended())
                ? stabilities.get()
                : measurements.stabilities.measure(ids, resamples(), context);
    }

    /** The number of disturbed copies on which stability is measured, and of stationary ones on which change is tested. */
    public int resamples() {
        int wanted = settings.resamples().orElseGet(affordableResamples::get);
        return Math.min(wanted, settings.skipped().resamplesAfter().orElse(wanted));
    }

    public List<PartitionId> recommended() {
        return decision.get().chosen().stream()
                .map(each -> pruned.candidate(each.domain()).id())
                .toList();
    }

    public Optional<NearMiss> nearBest(Candidate candidate) {
        return nearMissFinder.get().of(candidate);
    }

    public List<NearMiss> nearMisses(int limit) {
        return nearMissFinder.get().widest(limit);
    }

    /** The vote of the partitions in a domain's regime, weighted by extent, in the labels of that domain's partition. */
    public Consensus consensus(Domain reference) {
        Regime regime = regimeOf(reference);
        double[] extents = Extents.shares(pruned, settings.scale());
        double[] weights = regime.domains().stream()
                .mapToDouble(domain -> extents[domain.index()])
                .toArray();
        // Beside a vast range, a whole regime's extent can round to nothing.
        if (!(Arrays.stream(weights).sum() > 0)) {
            Arrays.fill(weights, 1);
        }
        return Consensus.of(
                pruned.partition(reference),
                regime.domains().stream().map(pruned::partition).toList(),
                weights);
    }

    /** Adds the consensus of each recommendation's regime to an ensemble, as it is and improved by Leiden. */
    public void addConsensus(Ensemble ensemble, long seed) {
        for (Recommendation recommendation : advice().recommendations()) {
            Consensus consensus = consensus(recommendation.domain());
            String name = "consensus around " + recommendation.id();
            ensemble.add(new NamedPartition(name, consensus.partition()));
            try (Detector detector = consensus.prepare(ensemble.objective()).get()) {
                Point centre = BoundedRegion.of(pruned).centre(recommendation.domain());
                ensemble.add(new NamedPartition("improved " + name, detector.detect(centre, RandomStream.of(seed, 0))));
            }
        }
    }

    /** A test against random networks over the whole region, each searched in the given way. */
    public Significance significance(int samples, long seed, ChanceTest.Search search) {
        return new ChanceTest(pruned, measurements.randomNetworks.get(), search).overTheRegion(samples, seed);
    }

    /** Answers the three questions in turn: is there more than chance, are there borders, and at which scales? */
    @CanIgnoreReturnValue
    private Decision decide(JobContext means) {
        Verdict verdict = againstChance(means);
        if (verdict.structure() == Advice.Structure.NONE) {
            return new Decision(verdict, List.of());
        }
        if (settings.skipped().chance() || !measurements.stabilities.copies().canBeSearched()) {
            return new Decision(verdict, measurements.shortlist.get().leading(1));
        }
        Choice choice = measurements.chooser.get().choose(verdict.strongestAt(), means);
        List<Contender> chosen = Lists.transform(
                choice.chosen().isEmpty() ? List.of(choice.best()) : choice.chosen(), Choice.Tested::contender);
        if (verdict.beyondChance().isEmpty()) {
            return new Decision(verdict, chosen);
        }
        if (pruned.pruning().eligible().limitsCount()) {
            // Whoever names a number of communities wants a partition, but that number does not decide whether the
            // network has borders.
            Verdict ofAll = new Judgement(measurements.ofEveryCount.get(), settings, context)
                    .decide(means)
                    .verdict();
            return new Decision(ofAll.structure() == Advice.Structure.CONTINUUM ? ofAll : verdict, chosen);
        }
        return choice.chosen().isEmpty()
                ? new Decision(verdict.withoutBorders(choice.best()), List.of())
                : new Decision(verdict, chosen);
    }

    private Verdict againstChance(JobContext means) {
        Optional<Verdict> untested = measurements.verdictWithoutTest();
        if (settings.significance().isPresent() && !untested.equals(Optional.of(Verdict.UNDIVIDED))) {
            return Verdict.of(
                    settings.significance().get(),
                    true,
                    measurements.randomNetworks.get().kind(),
                    pruned);
        }
        if (untested.isPresent() || settings.skipped().chance()) {
            return untested.orElse(Verdict.unchecked(Statement.Obstacle.STOPPED));
        }
        measurements.prepare(means);
        return measurements.testAgainstChance(means);
    }

    private Advice advise() {
        List<Statement> cautions =
                new ArrayList<>(settings.skipped().chance() ? List.of() : measurements.weightCautions.get());
        if (!recommended().isEmpty()
                && optimality().filter(Optimality::isComplete).isEmpty()) {
            cautionAboutTheSearch().ifPresent(cautions::add);
        }
        return new Adviser(pruned, measurements.estimates.get(), this::regimeOf)
                .advise(decision.get().verdict(), decision.get().chosen(), stabilities.get(), cautions);
    }

    private Optional<Statement> cautionAboutTheSearch() {
        long runs = pruned.ensemble().runCount();
        if (runs > 0 && runs < RUNS_THAT_COVER_A_RANGE) {
            return Optional.of(new Statement.FewRuns(runs));
        }
        return convergence()
                .flatMap(curve ->
                        curve.stillRising().map(box -> new Statement.StillRising(box.ranges(), curve.lateRise())));
    }

    /** The middle of the domain where a partition is best, or falls least short. */
    public Point home(PartitionId id) {
        return measurements.stabilities.home(id);
    }
}

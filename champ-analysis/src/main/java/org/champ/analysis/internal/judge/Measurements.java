package org.champ.analysis.internal.judge;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.champ.analysis.choice.Estimate;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.evidence.Convergence;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.judge.advice.Choice;
import org.champ.analysis.internal.judge.advice.Verdict;
import org.champ.analysis.internal.judge.advice.WeightCheck;
import org.champ.analysis.internal.judge.border.BorderTest;
import org.champ.analysis.internal.judge.chance.ChanceCorrelations;
import org.champ.analysis.internal.judge.chance.ChanceTest;
import org.champ.analysis.internal.judge.chance.RandomNetworks;
import org.champ.analysis.internal.judge.envelope.Replay;
import org.champ.analysis.internal.judge.estimate.Estimator;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.ExtendedScan;
import org.champ.analysis.internal.judge.ranking.MainPart;
import org.champ.analysis.internal.judge.ranking.Shortlist;
import org.champ.analysis.internal.judge.stability.DisturbedCopies;
import org.champ.analysis.internal.judge.stability.Recurrence;
import org.champ.analysis.internal.judge.stability.Stabilities;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.internal.Threads;
import org.jspecify.annotations.Nullable;

/** What is measured of one envelope, whatever the user's settings. Each part is worked out once, when it is first asked for. */
public final class Measurements {
    private static final int FEWEST_EDGES = 30;
    private static final int SHORTLIST = 6;

    /** The shortlist is resampled on as many copies as have this many nodes and edges together, within the two limits. */
    private static final int RESAMPLED_SIZE = 500_000;

    private static final int FEWEST_COPIES = 2;
    private static final int MOST_COPIES = 12;

    /** Searches a random network on a bounded region, with at most so many runs. */
    public interface BriefSearch {
        PrunedEnsemble run(Network network, Region region, long runs, JobContext context);
    }

    final PrunedEnsemble pruned;
    final Supplier<Evidence> evidence;
    final Supplier<Shortlist> shortlist;
    final Supplier<RandomNetworks> randomNetworks;
    final Supplier<List<Statement>> weightCautions;
    final Supplier<List<Estimate>> estimates;
    final Supplier<Optional<Convergence>> convergence;
    final Stabilities stabilities;
    private final Supplier<MainPart> part;
    private final Supplier<BorderTest> borderTest;
    private final BriefSearch search;
    private volatile @Nullable Verdict tested;
    private final Map<Optional<Point>, Choice> choices = new HashMap<>();

    public Measurements(PrunedEnsemble pruned, BriefSearch search, int threads) {
        this.pruned = pruned;
        this.search = search;
        evidence = Suppliers.memoize(() -> new Evidence(pruned.network(), pruned.quality()));
        part = Suppliers.memoize(() -> new MainPart(evidence.get(), pruned.quality()));
        shortlist = Suppliers.memoize(() -> new Shortlist(
                part.get(),
                pruned.objective(),
                pruned.envelope(),
                BoundedRegion.of(pruned),
                pruned.partitions(),
                new ExtendedScan(pruned),
                threads));
        borderTest = Suppliers.memoize(() -> new BorderTest(
                part.get().network(),
                shortlist.get().withMostEvidence().orElseThrow().pieces()));
        randomNetworks = Suppliers.memoize(
                () -> RandomNetworks.of(pruned, evidence.get(), part.get().nodes()));
        weightCautions = Suppliers.memoize(() ->
                new WeightCheck(pruned, part.get()).cautions(shortlist.get().withMostEvidence()));
        estimates = Suppliers.memoize(() -> Estimator.estimates(pruned));
        convergence = Suppliers.memoize(() -> Replay.convergence(pruned));
        stabilities = new Stabilities(
                pruned, new DisturbedCopies(pruned), partition -> evidence.get().withinLayers(partition));
    }

    /** The verdict, if it takes no random networks to give it. */
    Optional<Verdict> verdictWithoutTest() {
        if (shortlist.get().leading(1).isEmpty()) {
            return Optional.of(Verdict.UNDIVIDED);
        }
        if (pruned.network().edgeCount() < FEWEST_EDGES) {
            return Optional.of(Verdict.unchecked(Statement.Obstacle.TOO_SMALL));
        }
        return pruned.network().nullModel().isPresent() || !stabilities.copies().canBeSearched()
                ? Optional.of(Verdict.unchecked(Statement.Obstacle.CANNOT_BE_SEARCHED))
                : Optional.empty();
    }

    /**
     * The default test against chance, as near to the neutral resolution as the range allows, and where the most promising partitions are best.
     *
     * @throws CancellationException if the job must stop first
     */
    Verdict testAgainstChance(JobContext context) {
        if (tested == null) {
            List<Point> homes = Lists.transform(
                    shortlist.get().leading(shortlist.get().restsOnEvidence() ? 1 : 2), Contender::home);
            List<Point> points = Stream.concat(
                            Stream.of(BoundedRegion.of(pruned)
                                    .clamp(part.get().neutral(pruned.objective(), homes.get(0)))),
                            homes.stream())
                    .distinct()
                    .toList();
            ChanceTest test = new ChanceTest(pruned, randomNetworks.get(), (network, region, runs) -> {
                giveUpIfStopped(context);

                PrunedEnsemble found = search.run(network, region, runs, context);
                giveUpIfStopped(context);
                return found;
            });
            context.phases().accept("searching random networks, to check against chance");
            tested = Verdict.of(
                    test.at(points, context.threads()),
                    false,
                    randomNetworks.get().kind(),
                    pruned);
        }
        return tested;
    }

    /**
     * Resamples the shortlist, and chooses from it.
     *
     * @throws CancellationException if the job must stop first
     */
    synchronized Choice choose(Optional<Point> furthestAboveChance, JobContext context) {
        Optional<Point> strongest = furthestAboveChance
                .filter(point -> !shortlist.get().restsOnEvidence())
                .map(BoundedRegion.of(pruned)::clamp);
        Choice choice = choices.get(strongest);
        if (choice == null) {
            BorderTest test = borderTest.get();
            List<Contender> favourites = shortlist.get().restsOnEvidence()
                    ? (test.evidenceHolds() ? shortlist.get().tiedForMostEvidence() : List.of())
                    : strongest.flatMap(point -> shortlist.get().at(point, pruned.envelope())).stream()
                            .toList();
            List<Contender> contenders = Stream.of(
                            favourites.stream(),
                            shortlist.get().leading(SHORTLIST).stream(),
                            shortlist.get().longestLived().stream())
                    .flatMap(each -> each)
                    .distinct()
                    .toList();
            Optional<ChanceCorrelations> correlations = ChanceCorrelations.of(
                    part.get().evidence(), pruned.pruning().series().get());
            choice = resampleAndChoose(
                    contenders,
                    resampled -> Choice.among(resampled, favourites, part.get(), test, correlations),
                    context);
            choices.put(strongest, choice);
        }
        return choice;
    }

    /**
     * Runs the test against chance, the choice of partitions and the check of the weights side by side. The choice is included only if
     * the shortlist rests on evidence, since otherwise it needs the outcome of the test.
     *
     * @throws CancellationException if the job must stop first
     */
    void prepare(JobContext context) {
        Threads.precompute(
                context.threads(),
                () -> testAgainstChance(context),
                () -> shortlist.get().restsOnEvidence()
                        ? Optional.of(choose(Optional.empty(), context))
                        : Optional.empty(),
                weightCautions);
    }

    /** A contender counts as perfectly stable until it would be chosen, and is resampled only then. So the hopeless ones cost nothing. */
    private Choice resampleAndChoose(
            List<Contender> contenders, Function<List<Choice.Tested>, Choice> choose, JobContext context) {
        Network network = part.get().network();
        int count = Ints.constrainToRange(
                RESAMPLED_SIZE / (network.nodeCount() + network.adjacency().entryCount()), FEWEST_COPIES, MOST_COPIES);
        DisturbedCopies copies = stabilities.copies().keeping(count);
        IdentityHashMap<Contender, Recurrence> measured = new IdentityHashMap<>();
        while (true) {
            Choice choice = choose.apply(contenders.stream()
                    .map(each -> new Choice.Tested(
                            each,
                            Objects.requireNonNullElseGet(measured.get(each), () -> Recurrence.perfect(each.pieces())),
                            pruned.steadiness(each.domain())))
                    .toList());
            Optional<Contender> next = (choice.chosen().isEmpty() ? List.of(choice.best()) : choice.chosen())
                    .stream()
                            .map(Choice.Tested::contender)
                            .filter(each -> !measured.containsKey(each))
                            .findFirst();
            if (next.isEmpty()) {
                return choice;
            }
            List<Partition> found =
                    copies.search(List.of(next.get().home()), count, context).get(0);
            if (found.size() < count) {
                throw new CancellationException();
            }
            measured.put(
                    next.get(),
                    Recurrence.of(
                            next.get().pieces(), Lists.transform(found, part.get()::pieces), network.adjacency()));
        }
    }

    private static void giveUpIfStopped(JobContext context) {
        if (context.mustStop()) {
            throw new CancellationException();
        }
    }
}

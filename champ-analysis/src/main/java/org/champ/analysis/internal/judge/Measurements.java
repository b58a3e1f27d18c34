package org.champ.analysis.internal.judge;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.champ.analysis.choice.Estimate;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.evidence.Convergence;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.judge.advice.Chooser;
import org.champ.analysis.internal.judge.advice.Verdict;
import org.champ.analysis.internal.judge.advice.WeightCheck;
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
import org.champ.analysis.internal.judge.stability.Stabilities;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Region;
import org.champ.internal.Threads;
import org.jspecify.annotations.Nullable;

/** What is measured of one envelope, whatever the user's settings. Each part is worked out once, when it is first asked for. */
public final class Measurements {
    private static final int FEWEST_EDGES = 30;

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
    final Supplier<Chooser> chooser;

    /** The same measurements without any limit on the number of communities. */
    final Supplier<Measurements> ofEveryCount;

    private final Supplier<MainPart> part;

    private final BriefSearch search;
    private volatile @Nullable Verdict tested;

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

        randomNetworks = Suppliers.memoize(
                () -> RandomNetworks.of(pruned, evidence.get(), part.get().nodes()));
        ofEveryCount = Suppliers.memoize(() -> pruned.pruning().eligible().limitsCount()
                ? new Measurements(pruned.pruning().ofEveryCount().prune(), search, threads)
                : this);
        weightCautions = Suppliers.memoize(() -> new WeightCheck(pruned, part.get())
                .cautions(ofEveryCount.get().shortlist.get().withMostEvidence()));
        estimates = Suppliers.memoize(() -> Estimator.estimates(pruned));
        convergence = Suppliers.memoize(() -> Replay.convergence(pruned));
        stabilities = new Stabilities(
                pruned, new DisturbedCopies(pruned), partition -> evidence.get().withinLayers(partition));
        chooser = Suppliers.memoize(() -> new Chooser(pruned, part.get(), shortlist.get(), stabilities.copies()));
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
                        ? Optional.of(chooser.get().choose(Optional.empty(), context))
                        : Optional.empty(),
                weightCautions);
    }

    private static void giveUpIfStopped(JobContext context) {
        if (context.mustStop()) {
            throw new CancellationException();
        }
    }
}

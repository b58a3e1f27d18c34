package org.champ.analysis.internal.job;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.champ.analysis.internal.search.BatchView;
import org.champ.analysis.internal.search.SearchDriver;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Contenders;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.ensemble.Origin;
import org.champ.core.ensemble.Run;
import org.champ.core.job.Keep;
import org.champ.core.job.SearchBatch;
import org.champ.core.job.SearchRecord;
import org.champ.core.parameter.Coefficients;
import org.champ.core.plugin.Catalog;
import org.champ.core.search.Search;
import org.champ.core.search.TrialRunner;
import org.champ.core.search.Workers;
import org.champ.core.source.PartitionSource;
import org.jspecify.annotations.Nullable;

/** Makes a stored batch's runs again, up to the first that differs. After that a steered search would differ everywhere. */
final class BatchReplay {
    private static final int RUNS_AHEAD = 1 << 14;

    private final OpenJob job;
    private final int search;
    private final SearchRecord record;
    private final Ensemble found;
    private final Runnable onAgreement;
    private final Deque<Run> expected = new ArrayDeque<>();
    private @Nullable String difference;

    /**
     * A replay of the search at this position.
     *
     * @param found takes the memberships that the store has dropped
     */
    BatchReplay(OpenJob job, int search, Ensemble found, Runnable onAgreement) {
        this.job = job;
        this.search = search;
        this.found = found;
        this.onAgreement = onAgreement;
        record = job.store().searches().get(search);
    }

    /** How a stored partition differs from what was worked out anew, if it does. */
    static Optional<String> disagreement(Candidate stored, Coefficients coefficients, int communityCount) {
        return stored.coefficients().equals(coefficients) && stored.communityCount() == communityCount
                ? Optional.empty()
                : Optional.of("the partition " + stored.id() + " has the coefficients " + coefficients + " and "
                        + communityCount + " communities, but the store says " + stored.coefficients() + " and "
                        + stored.communityCount());
    }

    /** Returns the first difference. */
    Optional<String> run(Catalog catalog, Workers workers) {
        SearchBatch.Job settings = record.batch().job();
        Search strategy = settings.search().in(catalog, Search.class, "search");
        Workers.Workload workload = workload(settings, catalog);
        try (TrialRunner runner = workers.start(workload)) {
            SearchDriver driver = new SearchDriver(
                    record.batch(),
                    strategy,
                    new BatchView(job.ensemble(), job.store(), search, found),
                    workload,
                    runner,
                    Optional.of(RecordedGuide.replaying(
                            job.store(), Judges.guide(job.ensemble().objective(), job.quality(), 1))),
                    leader -> {});
            job.store().forEachRun(search, run -> {
                expected.add(run);
                if (expected.size() == RUNS_AHEAD) {
                    catchUp(driver);
                }
            });
            catchUp(driver);
            return Optional.ofNullable(difference).or(() -> faultAtTheEnd(driver));
        }
    }

    private Workers.Workload workload(SearchBatch.Job settings, Catalog catalog) {
        Ensemble whole = job.ensemble();
        return new Workers.Workload(
                whole.objective(),
                job.quality(),
                job.settings().namedParameters(),
                settings.heuristics().stream()
                        .map(each -> each.in(catalog, PartitionSource.class, "heuristic"))
                        .toList(),
                settings.region(),
                id -> whole.find(id).filter(checked -> whole.hasMembership(id)),
                job.settings().keep() == Keep.ALL
                        ? Optional.empty()
                        : Optional.of(new Contenders(whole.objective(), settings.region())));
    }

    private void catchUp(SearchDriver driver) {
        while (difference == null && !expected.isEmpty()) {
            if (driver.isOver()) {
                difference = "the replay ended after " + driver.runs() + " runs, and the store has more";
            } else {
                AtomicInteger room = new AtomicInteger(expected.size());
                driver.step(
                        trial -> room.getAndDecrement() > 0,
                        () -> false,
                        outcome -> compare(expected.remove(), outcome));
            }
        }
        expected.clear();
    }

    private void compare(Run stored, TrialRunner.Outcome replayed) {
        if (difference != null) {
            return;
        }
        difference = stored.equals(replayed.run())
                ? disagreement(
                                job.ensemble().find(stored.partition()).orElseThrow(),
                                replayed.coefficients(),
                                replayed.communityCount())
                        .orElse(null)
                : "the store has " + describe(stored) + ", but the replay made " + describe(replayed.run());
        if (difference == null) {
            onAgreement.run();
        }
    }

    /** The clock or the user may end a batch anywhere; otherwise its plan or its budget must. */
    private Optional<String> faultAtTheEnd(SearchDriver driver) {
        if (driver.runs() != record.runs()) {
            return Optional.of("it made " + record.runs() + " runs, but " + driver.runs() + " are stored");
        }
        boolean endedByItself = record.state() == SearchRecord.State.FINISHED
                && record.batch().budget().time().isEmpty();
        return endedByItself && !driver.isOver()
                ? Optional.of("it ended after " + record.runs() + " runs, but the replay goes on")
                : Optional.empty();
    }

    private static String describe(Run run) {
        Origin origin = run.origin();
        return "run " + (origin.run() + 1) + " (" + origin.source() + ", " + origin.start() + ", at " + origin.point()
                + ", work " + run.work() + ") giving " + run.partition();
    }
}

package org.champ.analysis.internal.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.champ.analysis.internal.JobContext;
import org.champ.core.BadInputException;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.job.JobStore;
import org.champ.core.job.SearchBatch;
import org.champ.core.job.SearchRecord;
import org.champ.core.parameter.Region;
import org.champ.core.partition.PartitionId;
import org.champ.core.quality.Objective;
import org.champ.core.search.Budget;
import org.champ.core.search.SearchContext;
import org.champ.core.search.SearchPlan;
import org.champ.core.search.TrialRunner;
import org.champ.core.search.Workers;
import org.champ.internal.Notation;
import org.champ.internal.core.PartException;

/** Brings a stored job up to a budget: it resumes the batch that was interrupted, then adds one for what is left. */
public final class SearchSession {

    private final SearchOrder order;
    private final JobContext context;
    private final Optional<SearchGuide> guide;
    private final Workers.Workload workload;
    private final TrialRunner runner;
    private final JobStore store;
    private final Ensemble ensemble;

    public SearchSession(
            SearchOrder order,
            JobContext context,
            Optional<SearchGuide> guide,
            Workers.Workload workload,
            TrialRunner runner,
            JobStore store,
            Ensemble ensemble) {
        this.order = order;
        this.context = context;
        this.guide = guide;
        this.workload = workload;
        this.runner = runner;
        this.store = store;
        this.ensemble = ensemble;
    }

    /** Returns whether every batch is finished. */
    public boolean run() {
        long runsBefore = store.runCount();
        int last = store.searches().size() - 1;
        if (last >= 0 && !store.searches().get(last).finished()) {
            context.notes().note("resuming the job in " + store + " after " + runsBefore + " runs");
            if (!new BatchRun(last).run()) {
                return false;
            }
        }
        Optional<SearchBatch> further = FurtherBatch.of(
                order.recorded().on(GuidedPlan.covered(order.recorded().region(), widening(), store), widening()),
                order.budget(),
                store.searches());
        if (further.isEmpty()) {
            if (store.runCount() == runsBefore) {
                context.notes()
                        .note("the job in " + store + " is complete after " + runsBefore
                                + " runs; a larger budget extends it");
            }
            return true;
        }
        if (last >= 0) {
            context.notes()
                    .note("extending the job in " + store + " by a further batch after " + store.runCount() + " runs");
        }
        List<PartitionId> headStart =
                ensemble.candidates().stream().map(Candidate::id).toList();
        return new BatchRun(store.addSearch(SearchRecord.unfinished(further.get(), 0, 0, Duration.ZERO), headStart))
                .run();
    }

    /** The region that the search has covered, which is announced if it has grown. */
    public Region covered() {
        Region region = GuidedPlan.covered(order.recorded().region(), widening(), store);
        if (!region.equals(order.recorded().region())) {
            context.notes()
                    .note("the search widened its range to " + Notation.PLAIN.box(region)
                            + ", since a leading partition lay at the end of the default range");
        }
        return region;
    }

    /** A job that began with fixed ranges keeps them. */
    private List<String> widening() {
        return order.recorded().widening().stream()
                .filter(name -> store.searches().stream()
                        .allMatch(record -> record.batch().job().widening().contains(name)))
                .toList();
    }

    /** What this process does for one batch. */
    private final class BatchRun {
        private final int search;
        private final SearchRecord before;
        private final SearchDriver driver;
        private final long runLimit;
        private final long nanoLimit;
        private long started = System.nanoTime();

        BatchRun(int search) {
            this.search = search;
            before = store.searches().get(search);
            driver = new SearchDriver(
                    before.batch(),
                    order.strategy(),
                    new BatchView(ensemble, store, search, ensemble),
                    workload,
                    runner,
                    guide,
                    order.progress()::recommend);
            runLimit = order.budget().runs().orElse(Long.MAX_VALUE);
            nanoLimit = Math.min(
                    nanosLeft(before.batch().budget(), before.elapsed()),
                    nanosLeft(FurtherBatch.forSearching(order.budget()), FurtherBatch.elapsed(store.searches())));
        }

        /** Returns whether the batch is finished. It makes at least one run if there would be nothing to prune. */
        boolean run() {
            if (!retraceStoredRuns()) {
                context.notes()
                        .note(
                                "the stored runs do not follow this version's plan, so a new batch goes on from their partitions");
                long trials = before.runs() * before.batch().job().shard().count();
                store.updateSearch(
                        search,
                        new SearchRecord(
                                before.batch(),
                                before.runs(),
                                trials,
                                before.elapsed(),
                                SearchRecord.State.ABANDONED,
                                "its plan had changed when it was to be resumed"));
                return true;
            }
            started = System.nanoTime();
            double fractionBefore = driver.queue().progress();
            // Asking for the next trial may rank all that was found, so the clock is read first.
            while ((ensemble.size() == 0 || !mustStop())
                    && !driver.isOver()
                    && isWanted(driver.queue().peek(1).get(0))) {
                driver.step(this::isWanted, this::mustStop, outcome -> store.addRun(search, outcome.run()));
                store.updateSearch(search, record());
                report(fractionBefore);
            }
            SearchRecord record = record();
            boolean timeIsUp = nanosLeft(before.batch().budget(), record.elapsed()) <= 0;
            boolean over = !timeIsUp && driver.isOver();
            boolean finished = over || timeIsUp;
            store.updateSearch(
                    search,
                    finished ? record.finishedBecause(over ? driver.queue().stopReason() : "the time was up") : record);
            return finished;
        }

        private boolean retraceStoredRuns() {
            AtomicBoolean onPlan = new AtomicBoolean(true);
            if (before.runs() > 0) {
                store.forEachRun(
                        search,
                        run -> onPlan.set(onPlan.get()
                                && driver.retrace(
                                        run, ensemble.find(run.partition()).orElseThrow())));
            }
            return onPlan.get();
        }

        private boolean isWanted(TrialRunner.Numbered trial) {
            return trial.run() < runLimit;
        }

        private boolean mustStop() {
            return System.nanoTime() - started >= nanoLimit
                    || context.cancelled().getAsBoolean();
        }

        private SearchRecord record() {
            return SearchRecord.unfinished(
                    before.batch(),
                    driver.runs(),
                    driver.queue().position(),
                    before.elapsed().plusNanos(System.nanoTime() - started));
        }

        /** The share is of what was left at the start, so that it goes with the time that has passed. */
        private void report(double fractionBefore) {
            long nanos = System.nanoTime() - started;
            double ofRuns =
                    fractionBefore < 1 ? (driver.queue().progress() - fractionBefore) / (1 - fractionBefore) : 1;
            double fraction = Math.min(1, Math.max(ofRuns, (double) nanos / (double) nanoLimit));
            order.progress().report(store.runCount(), ensemble.size(), fraction, Duration.ofNanos(nanos));
        }
    }

    private static long nanosLeft(Budget budget, Duration used) {
        return budget.time()
                .map(limit -> TimeUnit.NANOSECONDS.convert(limit.minus(used)))
                .orElse(Long.MAX_VALUE);
    }

    /** Refuses a search that cannot be made as it is ordered, before any store is touched. */
    public static void requireSoundPlan(SearchOrder order, Objective objective, TrialRunner runner) {
        SearchBatch.Job job = order.recorded();
        SearchPlan plan = PartException.guard(
                "search",
                order.strategy(),
                () -> order.strategy()
                        .plan(new SearchContext(
                                new Ensemble(objective), job.region(), runner.sources(), order.budget(), job.seed())));
        if (job.shard().count() == 1) {
            return;
        }
        if (plan.dependsOnOutcomes()) {
            throw new BadInputException(
                    "the search '" + job.search().name()
                            + "' steers by its own results, so it has no shards; use the search grid or random, or give each job another seed and merge them");
        }
        if (order.budget().time().isPresent()) {
            throw new BadInputException(
                    "shards with a time limit would not add up to one sweep; give a number of runs or a grid");
        }
        TrialQueue trials =
                new TrialQueue(FurtherBatch.of(job, order.budget(), List.of()).orElseThrow(), plan);
        if (trials.peek(1).isEmpty()) {
            throw new BadInputException(
                    "the shard " + job.shard() + " is empty, since the sweep has only " + trials.position() + " runs");
        }
    }
}

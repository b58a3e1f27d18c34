package org.champ.analysis.internal.job;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.prune.Pruning;
import org.champ.analysis.internal.search.SearchGuide;
import org.champ.analysis.internal.search.SearchOrder;
import org.champ.analysis.internal.search.SearchSession;
import org.champ.core.BadInputException;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.job.JobSettings;
import org.champ.core.job.JobStore;
import org.champ.core.search.Budget;
import org.champ.core.search.TrialRunner;
import org.champ.core.search.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Takes a job through its first two stages, the search and the pruning.
 *
 * @param opener gives the store, once the settings have proved sound; null for a job on the heap
 */
public record JobRunner(Job job, JobStore.@Nullable Opener opener, JobContext context) {
    /** Prunes the supplied partitions, with no search. */
    public OpenJob.Concluded prune() {
        Ensemble supplied = supplied();
        JobSettings.Eligible eligible = job.settings().eligible();
        if (eligible.sizeLimit().isEmpty()) {
            Pruning.requireCommunityCount(eligible, job.objective().network(), supplied.candidates()::forEach);
        }
        Supplier<JobIdentity> identity =
                Suppliers.memoize(() -> job.identity("prune").with(eligible));
        JobStore store = claimed(open(identity, Optional.empty()), identity);
        return new OpenJob(store, job.settings(), job.quality(), joined(store, supplied)).conclude(true);
    }

    public OpenJob.Concluded search(SearchOrder order) {
        if (!job.settings().region().isBounded()) {
            throw new BadInputException("a search needs a finite range; only pruning accepts inf as the upper end");
        }
        Ensemble supplied = supplied();
        AtomicReference<Ensemble> current = new AtomicReference<>(supplied);
        Workers.Workload workload = job.workload(
                order.heuristics(), id -> Objects.requireNonNull(current.get()).find(id));
        try (TrialRunner runner = order.workers().start(workload)) {
            SearchSession.requireSoundPlan(order, job.objective(), runner);
            Supplier<JobIdentity> identity = Suppliers.memoize(() -> job.identity("run")
                    .with(order.recorded())
                    .withCodeOf(order.heuristics())
                    .withCodeOf(List.of(order.strategy())));
            JobStore store = open(identity, Optional.of(order.budget()));
            Optional<Job> earlier = EarlierDefaults.of(job, store);
            if (earlier.isPresent()) {
                context.notes()
                        .note(
                                "an earlier release began this job, so it keeps the coupling, the names of the layers and the range of omega that it had");
                return new JobRunner(earlier.get(), (same, budget) -> store, context)
                        .search(order.on(earlier.get().settings().region()));
            }
            Ensemble ensemble = joined(claimed(store, identity), supplied);
            current.set(ensemble);
            workload.contenders()
                    .ifPresent(rivals -> ensemble.candidates()
                            .forEach(each -> rivals.offer(each.communityCount(), each.coefficients())));
            Optional<SearchGuide> guide = order.isGuided()
                    ? Optional.of(RecordedGuide.recording(
                            store, Judges.guide(job.objective(), job.quality(), context.threads())))
                    : Optional.empty();
            SearchSession session = new SearchSession(order, context, guide, workload, runner, store, ensemble);
            boolean finished = session.run();
            return new OpenJob(store, job.settings().withRegion(session.covered()), job.quality(), ensemble)
                    .conclude(finished);
        }
    }

    /** The supplied partitions, which are checked before the store is touched. */
    private Ensemble supplied() {
        Ensemble supplied = new Ensemble(job.objective());
        job.supplied().forEach(supplied::add);
        return supplied;
    }

    private JobStore open(Supplier<JobIdentity> identity, Optional<Budget> budget) {
        return opener == null ? JobStore.inMemory() : opener.open(identity.get().aspects(), budget);
    }

    /** A job on the heap needs no identity, which takes a pass over the network. */
    private JobStore claimed(JobStore store, Supplier<JobIdentity> identity) {
        if (opener != null) {
            identity.get().recognising(job.objective().network(), store).claim(store);
            store.saveNetwork(job.objective().network(), job.objective().formula());
        }
        return store;
    }

    /** The number of communities is saved only once a partition has that many, so that the store can always be reopened. */
    private Ensemble joined(JobStore store, Ensemble supplied) {
        Ensemble ensemble = new Ensemble(job.objective(), store);
        supplied.candidates().forEach(each -> ensemble.add(each, supplied.partition(each.id())));
        job.series().ifPresent(known -> store.saveValue(OpenJob.SERIES, known));
        job.features().ifPresent(known -> store.saveValue(OpenJob.FEATURES, known));
        store.saveSettings(job.settings().withEligible(JobSettings.Eligible.ALL));
        return ensemble;
    }
}

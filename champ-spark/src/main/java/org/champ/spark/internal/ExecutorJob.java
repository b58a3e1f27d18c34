package org.champ.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Contenders;
import org.champ.core.network.Network;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;
import org.champ.core.plugin.Catalog;
import org.champ.core.quality.Objective;
import org.champ.core.quality.QualityFunction;
import org.champ.core.search.TrialRunner;
import org.champ.core.search.Workers;
import org.champ.core.source.Detector;
import org.champ.core.source.PartitionSource;
import org.champ.detect.search.Searches;
import org.jspecify.annotations.Nullable;

/** The executor's side: what is broadcast for a job, and set up once on each executor. Its tasks may share it. */
final class ExecutorJob implements Serializable {
    private static final long serialVersionUID = 1;

    private final Serialized<Description> description;
    private transient @Nullable Prepared prepared;

    private record Description(
            Network network, SentPart quality, Set<String> namedParameters, List<SentPart> heuristics, Region region) {}

    /** A heuristic whose shared preparation is done, so that each task only takes a detector. */
    private record PreparedSource(String name, String description, Supplier<Detector> detectors)
            implements PartitionSource {
        @Override
        public Supplier<Detector> prepare(Objective objective) {
            return detectors;
        }
    }

    /** A job whose heuristics are ready to make detectors. */
    private record Prepared(
            Description sent, QualityFunction quality, Objective objective, List<PartitionSource> heuristics) {
        TrialRunner start(Function<PartitionId, Optional<Candidate>> known) {
            return Searches.onThreads(1)
                    .start(new Workers.Workload(
                            objective,
                            quality,
                            sent.namedParameters(),
                            heuristics,
                            sent.region(),
                            known,
                            Optional.empty()));
        }
    }

    ExecutorJob(Workers.Workload workload) {
        description = Serialized.of(new Description(
                workload.objective().network(),
                SentPart.of(workload.quality()),
                Set.copyOf(workload.namedParameters()),
                workload.heuristics().stream().map(SentPart::of).toList(),
                workload.region()));
    }

    /**
     * Carries out one task's trials.
     *
     * @param bar if given, a membership is sent back only if it reaches the bar and the task's earlier outcomes
     */
    List<TrialRunner.Outcome> run(List<TrialRunner.Numbered> trials, Contenders.@Nullable Bar bar) {
        Prepared job = prepared();
        Predicate<TrialRunner.Outcome> travels = bar == null ? outcome -> true : contenderTest(job, bar);
        Map<PartitionId, TrialRunner.Outcome> firsts = new HashMap<>();
        List<TrialRunner.Outcome> outcomes = new ArrayList<>();
        try (TrialRunner runner =
                job.start(id -> Optional.ofNullable(firsts.get(id)).map(TrialRunner.Outcome::candidate))) {
            for (TrialRunner.Numbered trial : trials) {
                TrialRunner.Outcome made =
                        runner.run(List.of(trial), () -> false).get(0);
                // Equal partitions become one object, which serialisation writes once.
                TrialRunner.Outcome first = firsts.computeIfAbsent(
                        made.run().partition(), id -> travels.test(made) ? made : with(made, null));
                outcomes.add(with(made, first.partition()));
            }
        }
        return outcomes;
    }

    private static Predicate<TrialRunner.Outcome> contenderTest(Prepared job, Contenders.Bar bar) {
        Contenders ofTask = new Contenders(job.objective(), job.sent().region());
        return outcome -> bar.isReachedBy(
                        outcome.communityCount(), job.objective().formula().plane(outcome.coefficients()))
                && ofTask.offer(outcome.communityCount(), outcome.coefficients());
    }

    private static TrialRunner.Outcome with(TrialRunner.Outcome outcome, @Nullable Partition membership) {
        return new TrialRunner.Outcome(outcome.run(), membership, outcome.coefficients(), outcome.communityCount());
    }

    private synchronized Prepared prepared() {
        if (prepared == null) {
            Description job = description.open();
            Catalog catalog = Catalog.discover(Thread.currentThread().getContextClassLoader());
            QualityFunction quality = job.quality().in(catalog, QualityFunction.class, "quality function");
            Objective objective = quality.objective(job.network(), job.namedParameters());
            prepared = new Prepared(
                    job,
                    quality,
                    objective,
                    job.heuristics().stream()
                            .map(each -> each.in(catalog, PartitionSource.class, "heuristic"))
                            .<PartitionSource>map(each ->
                                    new PreparedSource(each.name(), each.description(), each.prepare(objective)))
                            .toList());
        }
        return prepared;
    }
}

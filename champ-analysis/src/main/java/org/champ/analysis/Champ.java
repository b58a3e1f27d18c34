package org.champ.analysis;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.champ.analysis.evidence.Significance;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.job.Job;
import org.champ.analysis.internal.job.JobRunner;
import org.champ.analysis.internal.job.Judges;
import org.champ.analysis.internal.job.OpenJob;
import org.champ.analysis.internal.judge.AnalysisSettings;
import org.champ.analysis.internal.judge.Judgement;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.analysis.internal.search.SearchOrder;
import org.champ.core.BadInputException;
import org.champ.core.Notes;
import org.champ.core.ensemble.Candidate;
import org.champ.core.job.JobSettings;
import org.champ.core.job.JobStore;
import org.champ.core.job.Keep;
import org.champ.core.job.PartSettings;
import org.champ.core.job.SearchBatch;
import org.champ.core.job.Shard;
import org.champ.core.modularity.QualityFunctions;
import org.champ.core.network.Features;
import org.champ.core.network.Network;
import org.champ.core.network.Series;
import org.champ.core.parameter.Parameter;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.partition.NamedPartition;
import org.champ.core.partition.Partition;
import org.champ.core.plugin.Part;
import org.champ.core.quality.Objective;
import org.champ.core.quality.QualityFunction;
import org.champ.core.search.Budget;
import org.champ.core.search.Effort;
import org.champ.core.search.Search;
import org.champ.core.search.Workers;
import org.champ.core.source.PartitionSource;
import org.champ.detect.heuristic.Leiden;
import org.champ.detect.search.Searches;
import org.champ.internal.Numbers;
import org.champ.internal.core.PartException;
import org.jspecify.annotations.Nullable;

/**
 * The main job: search a network for partitions, and keep those that are best somewhere.
 *
 * <pre>{@code
 * GraphNetwork<String> network = GraphNetwork.of(graph);
 * Result result = Champ.on(network.network()).gamma(0, 2).run();
 * List<Set<String>> communities = network.communities(result.widest().partition());
 * }</pre>
 *
 * <p>Every setting has a default: the quality function that fits the network, its parameters' own ranges, the steered search
 * with Leiden, seed {@value #DEFAULT_SEED} and all cores. The result does not depend on the number of threads. Nothing is
 * printed. An instance is for one thread at a time.
 */
public final class Champ {
    public static final long DEFAULT_SEED = 1;

    /** The paper counts the communities of at least this many nodes. */
    public static final int DEFAULT_LARGE_SIZE = 5;

    private final Network network;
    private final Map<String, Range> ranges = new LinkedHashMap<>();
    private final List<NamedPartition> supplied = new ArrayList<>();
    private @Nullable QualityFunction quality;
    private List<PartitionSource> heuristics = List.of(new Leiden());
    private Search search = Searches.steered();
    private Budget budget = Budget.AUTOMATIC;
    private long seed = DEFAULT_SEED;
    private @Nullable Workers workers;

    private OptionalInt resamples = OptionalInt.empty();
    private boolean mayWiden = true;
    private Shard shard = Shard.WHOLE;
    private Keep keep = Keep.ALL;
    private JobStore.@Nullable Opener store;
    private JobSettings.Eligible eligible = JobSettings.Eligible.ALL;
    private @Nullable Partition labels;
    private @Nullable Series series;
    private @Nullable Features features;
    private int largeSize = DEFAULT_LARGE_SIZE;

    private Consumer<Progress> progress = ignored -> {};
    private Consumer<Candidate> leaders = ignored -> {};

    private JobContext context = JobContext.DEFAULT;

    private Champ(Network network) {
        this.network = network;
    }

    /**
     * Starts a job.
     *
     * @throws BadInputException if the network has no edges
     */
    public static Champ on(Network network) {
        if (network.edgeCount() == 0) {
            throw new BadInputException("the network has no edges, so it has no communities to find");
        }
        return new Champ(network);
    }

    @CanIgnoreReturnValue
    public Champ quality(QualityFunction function) {
        quality = function;
        return this;
    }

    /** The range of the resolution γ. */
    @CanIgnoreReturnValue
    public Champ gamma(double min, double max) {
        return range(new Range(Parameter.RESOLUTION.name(), min, max));
    }

    /** The range of the coupling ω. */
    @CanIgnoreReturnValue
    public Champ omega(double min, double max) {
        return range(new Range(Parameter.coupling("").name(), min, max));
    }

    /** The range of any parameter. Equal ends fix it. */
    @CanIgnoreReturnValue
    public Champ range(Range range) {
        ranges.put(range.name(), range);
        return this;
    }

    @CanIgnoreReturnValue
    public Champ heuristics(PartitionSource... sources) {
        return heuristics(List.of(sources));
    }

    @CanIgnoreReturnValue
    public Champ heuristics(List<? extends PartitionSource> sources) {
        List<String> names = sources.stream().map(Part::name).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new BadInputException("name at least one heuristic, and each only once, not " + names);
        }
        heuristics = List.copyOf(sources);
        return this;
    }

    @CanIgnoreReturnValue
    public Champ search(Search strategy) {
        search = strategy;
        return this;
    }

    @CanIgnoreReturnValue
    public Champ budget(Budget limits) {
        budget = limits;
        return this;
    }

    /** Limits the budget to this many runs. */
    @CanIgnoreReturnValue
    public Champ runs(long count) {
        return budget(budget.withRuns(count));
    }

    /** How long the search goes on if neither its runs nor its time are limited. */
    @CanIgnoreReturnValue
    public Champ effort(Effort level) {
        return budget(budget.withEffort(level));
    }

    @CanIgnoreReturnValue
    public Champ seed(long value) {
        seed = value;
        return this;
    }

    @CanIgnoreReturnValue
    public Champ threads(int count) {
        context = context.withThreads(count);
        workers = null;
        return this;
    }

    /** On how many disturbed copies of the network stability is measured; 0 for none. By default they take a fifth of the search's work. */
    @CanIgnoreReturnValue
    public Champ resamples(int count) {
        resamples = AnalysisSettings.DEFAULT.withResamples(count).resamples();
        return this;
    }

    /** Where the runs take place, in place of this machine's threads. */
    @CanIgnoreReturnValue
    public Champ workers(Workers pool) {
        workers = pool;
        return this;
    }

    /** Makes only one share of a grid or random sweep. {@link Merge} unites the shares. */
    @CanIgnoreReturnValue
    public Champ shard(Shard share) {
        shard = share;
        return this;
    }

    /**
     * Keeps the job in a store, which the caller closes when done with the result. If the store holds this job already, {@link
     * #run} resumes it, and extends it by a further batch if the budget has grown. A store with another job is refused.
     */
    @CanIgnoreReturnValue
    public Champ store(JobStore opened) {
        return store((identity, limits) -> opened);
    }

    /** As {@link #store(JobStore)}, with a store that is opened only once the settings have proved sound. */
    @CanIgnoreReturnValue
    public Champ store(JobStore.Opener opener) {
        store = opener;
        return this;
    }

    /** Which memberships are kept. The result does not depend on it. */
    @CanIgnoreReturnValue
    public Champ keep(Keep memberships) {
        keep = memberships;
        return this;
    }

    /** Lets only the partitions with exactly this many communities compete. The search is the same. */
    @CanIgnoreReturnValue
    public Champ communities(int count) {
        return communities(count, count);
    }

    /** Lets only the partitions with a number of communities in this range compete. */
    @CanIgnoreReturnValue
    public Champ communities(int fewest, int most) {
        eligible = eligible.withCounts(fewest, most);
        return this;
    }

    /** Dissolves each partition's communities of fewer nodes into their neighbours, and lets the repaired partitions compete. */
    @CanIgnoreReturnValue
    public Champ minSize(int nodes) {
        eligible = eligible.withMinSize(nodes);
        return this;
    }

    /** Adds partitions made elsewhere. They compete with those found, and the steered search starts from them. */
    @CanIgnoreReturnValue
    public Champ partitions(List<NamedPartition> partitions) {
        supplied.addAll(partitions);
        return this;
    }

    /** Known classes of the nodes, against which each admissible partition is scored. */
    @CanIgnoreReturnValue
    public Champ labels(Partition classes) {
        labels = requireLabels(classes, network);
        return this;
    }

    /** The time series whose correlations the weights are, so that the checks against chance keep their autocorrelation. */
    @CanIgnoreReturnValue
    public Champ series(Series source) {
        if (!source.windows().keySet().containsAll(network.layerNames())) {
            throw new BadInputException("the series need a window for each of the network's layers");
        }
        series = source;
        return this;
    }

    /** The table from which the graph of neighbours was made, so that communities get markers and new rows can be placed. */
    @CanIgnoreReturnValue
    public Champ features(Features source) {
        if (source.rowCount() != network.nodeCount()) {
            throw new BadInputException("the features need a row for each of the network's nodes");
        }
        features = source;
        return this;
    }

    /** The size from which a community counts as large. */
    @CanIgnoreReturnValue
    public Champ largeSize(int nodes) {
        largeSize = requireLargeSize(nodes);
        return this;
    }

    /** Where to announce the defaults that depend on the network. */
    @CanIgnoreReturnValue
    public Champ notes(Notes listener) {
        context = context.withNotes(listener);
        return this;
    }

    /** A listener that the calling thread tells, several times a second where runs are short. */
    @CanIgnoreReturnValue
    public Champ onProgress(Consumer<Progress> listener) {
        progress = listener;
        return this;
    }

    /** A listener that the calling thread tells, now and then during a steered search, of the partition that leads by the evidence. */
    @CanIgnoreReturnValue
    public Champ onBestSoFar(Consumer<Candidate> listener) {
        leaders = listener;
        return this;
    }

    /** Ends the search early, with the result so far, once the condition holds. Any thread may ask it. */
    @CanIgnoreReturnValue
    public Champ cancelWhen(BooleanSupplier condition) {
        context = context.withCancellation(condition);
        return this;
    }

    /** A listener that is told, in a few words, of each long step after the search. */
    @CanIgnoreReturnValue
    public Champ onPhase(Consumer<String> listener) {
        context = context.withPhases(listener);
        return this;
    }

    /** Keeps the steered search from widening the ranges that were not given, so that several jobs cover one region. */
    @CanIgnoreReturnValue
    public Champ fixedRanges() {
        mayWiden = false;
        return this;
    }

    /** Searches, then prunes. The steered search widens each range that was not given, until the evidence has peaked inside it. A
     * time limit or a cancellation also ends the check against chance and the resampling, and says so.
     */
    public Result run() {
        JobContext limited = budget.time().map(context::withTimeLimit).orElse(context);
        Job job = job();
        Judgement judgement = judgementOf(new JobRunner(job, store, limited)
                .search(searchOrder(job.settings().region())));
        if (!limited.canStop()) {
            return new Result(judgement);
        }
        Judgement completed = judgement.completedWithin(limited);
        completed
                .settings()
                .skipped()
                .resamplesAfter()
                .ifPresent(made -> context.notes()
                        .note((made == 0
                                        ? "stability was not measured"
                                        : "stability was measured on only " + Numbers.counted(made, "disturbed copy"))
                                + ", since the job was out of time or interrupted"));
        return new Result(completed);
    }

    private Judgement judgementOf(OpenJob.Concluded job) {
        AnalysisSettings settings = job.analysis().withSkipped(AnalysisSettings.Skipped.NOTHING);
        return Judges.of(
                job.pruned(),
                resamples.isPresent() ? settings.withResamples(resamples.getAsInt()) : settings,
                context.afterTheJob());
    }

    private SearchOrder searchOrder(Region region) {
        // Beyond two parameters, the memberships that are kept are only those for the first region.
        boolean widens = mayWiden
                && search.name().equals(Searches.steered().name())
                && (keep == Keep.ALL || region.freeParameters().length <= 2);
        List<String> widening = region.names().stream()
                .filter(name -> widens && !ranges.containsKey(name))
                .toList();
        SearchBatch.Job recorded = new SearchBatch.Job(
                PartSettings.of(search),
                heuristics.stream().map(PartSettings::of).toList(),
                region,
                seed,
                shard,
                widening);
        return new SearchOrder(
                search,
                heuristics,
                recorded,
                budget,
                workers != null ? workers : Searches.onThreads(context.threads()),
                Progress.to(progress, leaders),
                true);
    }

    /** Prunes the supplied {@link #partitions}, with no search. One free range may end at infinity. */
    public Result prune() {
        return new Result(judgementOf(new JobRunner(job(), store, context).prune()));
    }

    /** Searches a network and its random copies as the first search of this ensemble did, but for the adjustments. */
    static Significance significance(Judgement judgement, int samples, Consumer<Champ> adjust) {
        PrunedEnsemble pruned = judgement.pruned();
        long seed = pruned.pruning().seed().orElse(DEFAULT_SEED);
        return judgement.significance(samples, seed, (network, region, runs) -> {
            Champ job = on(network)
                    .quality(pruned.quality())
                    .seed(seed)
                    .runs(runs)
                    .threads(judgement.context().threads());
            region.ranges().forEach(job::range);
            adjust.accept(job);
            return job.run().pruned();
        });
    }

    static Partition requireLabels(Partition classes, Network network) {
        if (classes.nodeCount() != network.nodeCount()) {
            throw new BadInputException(
                    "there are " + classes.nodeCount() + " labels but " + network.nodeCount() + " nodes");
        }
        return classes;
    }

    static int requireLargeSize(int nodes) {
        if (nodes < 1) {
            throw new BadInputException("the size of a large community must be at least 1, not " + nodes);
        }
        return nodes;
    }

    private Job job() {
        QualityFunction function = quality != null ? quality : QualityFunctions.fitting(network, context.notes());
        Objective objective = PartException.guard(
                "quality function", function, () -> function.objective(network, Set.copyOf(ranges.keySet())));
        Region region = objective.formula().region(ranges.values());
        JobSettings settings =
                new JobSettings(PartSettings.of(function), ranges.keySet(), region, eligible, labels, largeSize, keep);
        return new Job(
                objective,
                function,
                settings,
                List.copyOf(supplied),
                Optional.ofNullable(series),
                Optional.ofNullable(features));
    }
}

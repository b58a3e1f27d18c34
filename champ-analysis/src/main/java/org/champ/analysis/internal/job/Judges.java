package org.champ.analysis.internal.job;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.champ.analysis.choice.Advice;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.judge.AnalysisSettings;
import org.champ.analysis.internal.judge.Judgement;
import org.champ.analysis.internal.judge.Measurements;
import org.champ.analysis.internal.judge.evidence.Evidence;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.MainPart;
import org.champ.analysis.internal.judge.ranking.Scan;
import org.champ.analysis.internal.judge.ranking.Shortlist;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.analysis.internal.search.SearchGuide;
import org.champ.analysis.internal.search.SearchOrder;
import org.champ.core.Notes;
import org.champ.core.job.JobSettings;
import org.champ.core.job.Keep;
import org.champ.core.job.PartSettings;
import org.champ.core.job.SearchBatch;
import org.champ.core.job.Shard;
import org.champ.core.network.Network;
import org.champ.core.parameter.Region;
import org.champ.core.quality.Objective;
import org.champ.core.quality.QualityFunction;
import org.champ.core.search.Budget;
import org.champ.core.search.Search;
import org.champ.core.source.PartitionSource;
import org.champ.detect.heuristic.Leiden;
import org.champ.detect.search.Searches;

/** Joins the search and the judge, which do not know of each other. */
public final class Judges {
    private Judges() {}

    /** The judgement of an envelope. Each of its steps is made when it is first asked for. */
    public static Judgement of(PrunedEnsemble pruned, AnalysisSettings settings, JobContext context) {
        return new Judgement(
                new Measurements(
                        pruned,
                        (network, region, runs, means) -> searchBriefly(pruned, network, region, runs, means),
                        context.threads()),
                settings,
                context);
    }

    static SearchGuide guide(Objective objective, QualityFunction quality, int threads) {
        Supplier<MainPart> part =
                Suppliers.memoize(() -> new MainPart(new Evidence(objective.network(), quality), quality));
        return (envelope, partitions) -> {
            Shortlist shortlist = new Shortlist(
                    part.get(),
                    objective,
                    envelope,
                    new BoundedRegion(envelope.region()),
                    partitions,
                    Scan.of(envelope, partitions),
                    threads);
            List<Contender> leading = shortlist.leading(shortlist.restsOnEvidence() ? Advice.MOST_RECOMMENDATIONS : 0);
            return leading.stream()
                    .filter(each -> 2 * each.promise() >= leading.get(0).promise())
                    .map(Contender::domain)
                    .toList();
        };
    }

    /** The default search of another network under the same quality function, on the heap and on this thread. */
    private static PrunedEnsemble searchBriefly(
            PrunedEnsemble like, Network network, Region region, long runs, JobContext context) {
        Search search = Searches.steered();
        PartitionSource heuristic = new Leiden();
        JobSettings settings = new JobSettings(
                PartSettings.of(like.quality()),
                Set.copyOf(region.names()),
                region,
                JobSettings.Eligible.ALL,
                null,
                like.largeSize(),
                Keep.ALL);
        SearchOrder order = new SearchOrder(
                search,
                List.of(heuristic),
                new SearchBatch.Job(
                        PartSettings.of(search), List.of(PartSettings.of(heuristic)), region, 0, Shard.WHOLE),
                Budget.AUTOMATIC.withRuns(runs),
                Searches.onThreads(1),
                (made, unique, fraction, elapsed) -> {},
                false);
        Job job = new Job(
                like.objectiveOn(network), like.quality(), settings, List.of(), Optional.empty(), Optional.empty());
        return new JobRunner(job, null, context.withNotes(Notes.IGNORED).withCancellation(context::mustStop))
                .search(order)
                .pruned();
    }
}

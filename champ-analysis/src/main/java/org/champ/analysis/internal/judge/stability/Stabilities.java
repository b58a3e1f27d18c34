package org.champ.analysis.internal.judge.stability;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.champ.analysis.description.Stability;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.judge.ranking.Resolution;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.envelope.Domain;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;
import org.champ.core.search.Recipe;

/** The stability and the confidence that the tables report. Communities are matched within each layer. */
public record Stabilities(PrunedEnsemble pruned, DisturbedCopies copies, UnaryOperator<Partition> withinLayers) {
    private static final int MOST = 50;
    private static final int FEWEST = 2;
    private static final int WITHOUT_A_SEARCH = 20;
    private static final double SHARE_OF_SEARCH = 0.2;

    /** As many copies as a fifth of the search's work pays for, if making a copy costs as much as a run. */
    public static int affordable(Ensemble ensemble, int partitions) {
        LongSummaryStatistics all = new LongSummaryStatistics();
        LongSummaryStatistics fresh = new LongSummaryStatistics();
        ensemble.forEachRun(run -> {
            all.accept(run.work());
            if (run.origin().start().equals(Recipe.FRESH.name())) {
                fresh.accept(run.work());
            }
        });
        double runs = fresh.getSum() > 0 ? (double) all.getSum() / fresh.getAverage() : (double) all.getCount();
        return all.getCount() == 0
                ? WITHOUT_A_SEARCH
                : (int) Math.max(FEWEST, Math.min(MOST, SHARE_OF_SEARCH * runs / (partitions + 1)));
    }

    /** The stability of each partition on so many copies, or on the first few if the job must stop; none if there were no copies. */
    public List<Stability> measure(List<PartitionId> ids, int count, JobContext context) {
        List<List<Partition>> found = copies.search(ids.stream().map(this::home).toList(), count, context);
        return IntStream.range(0, ids.size())
                .filter(k -> !found.get(k).isEmpty())
                .mapToObj(k -> stability(pruned.partition(ids.get(k)), found.get(k)))
                .toList();
    }

    /** A community's stability is the mean over its nodes of that of their layer's piece of it. */
    private Stability stability(Partition partition, List<Partition> found) {
        Partition pieces = withinLayers.apply(partition);
        Recurrence recurrence = Recurrence.of(
                pieces,
                found.stream().map(withinLayers).toList(),
                pruned.network().adjacency());
        return new Stability(
                found.size(),
                Arrays.stream(partition.communities())
                        .map(nodes -> Arrays.stream(nodes)
                                .mapToDouble(node -> recurrence.jaccard()[pieces.communityOf(node)])
                                .average()
                                .orElseThrow())
                        .toList(),
                Collections.unmodifiableList(Doubles.asList(recurrence.staying())));
    }

    /** The middle of the domain where the partition is best, or falls least short. */
    public Point home(PartitionId id) {
        Candidate candidate = pruned.ensemble().find(id).orElseThrow();
        BoundedRegion bounded = BoundedRegion.of(pruned);
        Domain domain = pruned.rows().stream()
                .filter(row -> row.candidate().id().equals(id))
                .map(PrunedEnsemble.Row::domain)
                .max(Comparator.comparingDouble(bounded::size))
                .orElseGet(() -> Collections.min(
                        pruned.domains(),
                        Comparator.comparingDouble(each -> pruned.value(pruned.candidate(each), bounded.centre(each))
                                - pruned.value(candidate, bounded.centre(each)))));
        return new Resolution(pruned.formula()).middleOf(domain, bounded);
    }
}

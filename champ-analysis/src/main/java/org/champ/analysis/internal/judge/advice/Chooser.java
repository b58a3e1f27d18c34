package org.champ.analysis.internal.judge.advice;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.judge.border.BorderTest;
import org.champ.analysis.internal.judge.chance.ChanceCorrelations;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.MainPart;
import org.champ.analysis.internal.judge.ranking.Shortlist;
import org.champ.analysis.internal.judge.stability.DisturbedCopies;
import org.champ.analysis.internal.judge.stability.Recurrence;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;

/** Resamples a shortlist, and makes the {@link Choice} from it. */
public final class Chooser {
    /** So many of the most promising partitions are considered, beside the favourites and the one that lives longest. */
    private static final int LEADING = 9;

    /** A contender is resampled on as many copies as have this many nodes and edges together, within the two limits. */
    private static final int RESAMPLED_SIZE = 500_000;

    private static final int FEWEST_COPIES = 2;
    private static final int MOST_COPIES = 12;

    /** Two partitions with this AMI are one answer. */
    private static final double SAME_ANSWER = 0.85;

    private final PrunedEnsemble pruned;
    private final MainPart part;
    private final Shortlist shortlist;
    private final DisturbedCopies copies;
    private final BorderTest test;
    private final Optional<ChanceCorrelations> correlations;
    private final Map<List<Contender>, Choice> choices = new HashMap<>();

    public Chooser(PrunedEnsemble pruned, MainPart part, Shortlist shortlist, DisturbedCopies copies) {
        this.pruned = pruned;
        this.part = part;
        this.shortlist = shortlist;
        this.copies = copies;
        test = new BorderTest(
                part.evidence().edges(),
                shortlist.withMostEvidence().orElseThrow().pieces());
        correlations =
                ChanceCorrelations.of(part.evidence(), pruned.pruning().series().get());
    }

    /**
     * The choice, which is made only once.
     *
     * @param furthestAboveChance needed only if the shortlist does not rest on evidence
     * @throws CancellationException if the job must stop first
     */
    public synchronized Choice choose(Optional<Point> furthestAboveChance, JobContext context) {
        return choices.computeIfAbsent(favourites(furthestAboveChance), favourites -> choose(favourites, context));
    }

    private List<Contender> favourites(Optional<Point> furthestAboveChance) {
        if (shortlist.restsOnEvidence()) {
            return test.evidenceHolds() ? shortlist.tiedForMostEvidence() : List.of();
        }
        return furthestAboveChance
                .flatMap(point -> shortlist.at(BoundedRegion.of(pruned).clamp(point), pruned.envelope()))
                .stream()
                .toList();
    }

    /** A contender counts as perfectly stable until it would be chosen, and is resampled only then. So the hopeless ones cost nothing. */
    private Choice choose(List<Contender> favourites, JobContext context) {
        List<Contender> contenders = Stream.of(
                        favourites.stream(), shortlist.leading(LEADING).stream(), shortlist.longestLived().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        Network network = part.network();
        int count = Ints.constrainToRange(
                RESAMPLED_SIZE / (network.nodeCount() + network.adjacency().entryCount()), FEWEST_COPIES, MOST_COPIES);
        DisturbedCopies ready = copies.keeping(count);
        IdentityHashMap<Contender, Recurrence> measured = new IdentityHashMap<>();
        Map<List<Integer>, Boolean> differences = new HashMap<>();
        while (true) {
            Choice choice = Choice.among(
                    contenders.stream()
                            .map(each -> new Choice.Tested(
                                    each,
                                    Objects.requireNonNullElseGet(
                                            measured.get(each), () -> Recurrence.perfect(each.pieces())),
                                    pruned.steadiness(each.domain())))
                            .toList(),
                    favourites,
                    test,
                    (one, other) -> differences.computeIfAbsent(
                            List.of(one.domain().index(), other.domain().index()),
                            pair -> isAnotherAnswer(one, other)));
            Optional<Contender> next = (choice.chosen().isEmpty() ? List.of(choice.best()) : choice.chosen())
                    .stream()
                            .map(Choice.Tested::contender)
                            .filter(each -> !measured.containsKey(each))
                            .findFirst();
            if (next.isEmpty()) {
                return choice;
            }
            List<Partition> found =
                    ready.search(List.of(next.get().home()), count, context).get(0);
            if (found.size() < count) {
                throw new CancellationException();
            }
            measured.put(
                    next.get(),
                    Recurrence.of(next.get().pieces(), Lists.transform(found, part::pieces), network.adjacency()));
        }
    }

    private boolean isAnotherAnswer(Contender own, Contender earlier) {
        return own.partition().communityCount() != earlier.partition().communityCount()
                && !own.resembles(earlier, part, SAME_ANSWER)
                && !joinsByChance(own, earlier);
    }

    /** Pieces are counted, since communities that are joined in some layers only may be more in all. */
    private boolean joinsByChance(Contender own, Contender earlier) {
        return own.pieces().communityCount() < earlier.pieces().communityCount()
                && correlations
                        .filter(chance -> chance.explain(own.pieces(), part.restricted(earlier.partition())))
                        .isPresent();
    }
}

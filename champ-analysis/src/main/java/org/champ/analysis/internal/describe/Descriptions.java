package org.champ.analysis.internal.describe;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.champ.analysis.description.Description;
import org.champ.analysis.description.Stability;
import org.champ.analysis.internal.describe.change.ChangeTest;
import org.champ.analysis.internal.judge.Judgement;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;

/** The descriptions of the partitions of one judged envelope. Each is made when it is first asked for. */
public final class Descriptions {
    private final Judgement judgement;
    private final Supplier<Describer> describer;
    private final Supplier<ChangeTest> changeTest;
    private final Supplier<List<Description>> ofRecommendations;

    public Descriptions(Judgement judgement) {
        this.judgement = judgement;
        describer = Suppliers.memoize(() -> new Describer(
                judgement.evidence(), judgement.pruned().pruning().features().get()));
        changeTest = Suppliers.memoize(
                () -> new ChangeTest(judgement.pruned(), describer().timelines()));
        ofRecommendations = Suppliers.memoize(() -> describe(judgement.recommended()));
    }

    public Describer describer() {
        return describer.get();
    }

    public List<Description> ofRecommendations() {
        return ofRecommendations.get();
    }

    public Description of(PartitionId id) {
        int rank = judgement.recommended().indexOf(id);
        return rank >= 0 ? ofRecommendations().get(rank) : describe(List.of(id)).get(0);
    }

    private List<Description> describe(List<PartitionId> ids) {
        Supplier<List<Stability>> stabilities = Suppliers.memoize(() -> judgement.stability(ids));
        return IntStream.range(0, ids.size())
                .mapToObj(k -> {
                    Partition partition = judgement.pruned().partition(ids.get(k));
                    return describer()
                            .describe(
                                    partition,
                                    nextCoarser(partition),
                                    () -> stabilities.get().stream().skip(k).findFirst(),
                                    () -> change(partition));
                })
                .toList();
    }

    /** The recommendation with the most communities among those that have fewer than this partition. */
    private Optional<Partition> nextCoarser(Partition partition) {
        return judgement.recommended().stream()
                .map(judgement.pruned()::partition)
                .filter(other -> other.communityCount() < partition.communityCount())
                .max(Comparator.comparingInt(Partition::communityCount));
    }

    private ChangeTest.Outcome change(Partition partition) {
        return judgement.pruned().network().isMultilayer()
                ? changeTest
                        .get()
                        .of(partition, judgement.home(partition.id()), judgement.resamples(), judgement.context())
                : new ChangeTest.Outcome(List.of(), List.of(), List.of());
    }
}

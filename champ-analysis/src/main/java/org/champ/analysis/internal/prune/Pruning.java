package org.champ.analysis.internal.prune;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.champ.core.BadInputException;
import org.champ.core.Message;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.job.JobSettings;
import org.champ.core.job.SearchRecord;
import org.champ.core.network.Features;
import org.champ.core.network.Network;
import org.champ.core.network.Series;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.core.quality.QualityFunction;
import org.champ.internal.ConnectedComponents;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;

/**
 * What to prune, and how to describe what is left.
 *
 * @param searches those that filled the ensemble
 *
 */
public record Pruning(
        Ensemble ensemble,
        QualityFunction quality,
        JobSettings settings,
        List<SearchRecord> searches,
        Supplier<Optional<Series>> series,
        Supplier<Optional<Features>> features) {

    public Pruning withEligible(JobSettings.Eligible other) {
        return new Pruning(ensemble, quality, settings.withEligible(other), searches, series, features);
    }

    /** The same pruning without any limit on the number of communities. */
    public Pruning ofEveryCount() {
        return withEligible(JobSettings.Eligible.ALL.withMinSize(eligible().minSize()));
    }

    public Pruning within(Region other) {
        return new Pruning(ensemble, quality, settings.withRegion(other), searches, series, features);
    }

    /** The same pruning of a copy of the ensemble, to which partitions can be added. */
    public Pruning ofCopy() {
        return new Pruning(ensemble.copy(), quality, settings, searches, series, features);
    }

    public Region region() {
        return settings.region();
    }

    public JobSettings.Eligible eligible() {
        return settings.eligible();
    }

    /** Whether some partitions may not compete. */
    public boolean isRestricted() {
        return !eligible().equals(JobSettings.Eligible.ALL);
    }

    public int largeSize() {
        return settings.largeSize();
    }

    /** That of the first search. */
    public OptionalLong seed() {
        return searches.stream()
                .mapToLong(record -> record.batch().job().seed())
                .findFirst();
    }

    public PrunedEnsemble prune() {
        if (eligible().sizeLimit().isEmpty()) {
            return pruneAmong(ensemble.candidates());
        }
        Pruning extended = ofCopy();
        return extended.pruneAmong(
                new SizeRepair(ensemble.objective().network(), eligible().minSize()).addRepairsTo(extended.ensemble));
    }

    private PrunedEnsemble pruneAmong(List<Candidate> all) {
        requireCommunityCount(eligible(), ensemble.objective().network(), all::forEach);
        List<Candidate> contenders = all.stream()
                .filter(candidate -> eligible().admitsCount(candidate.communityCount()))
                .toList();
        Envelope envelope = Envelope.of(
                ensemble.objective().formula(), Lists.transform(contenders, Candidate::coefficients), region());
        return new PrunedEnsemble(
                this,
                envelope,
                contenders,
                rows(envelope, contenders),
                ensemble.objective().network().adjacency().absoluteSum());
    }

    private List<PrunedEnsemble.Row> rows(Envelope envelope, List<Candidate> contenders) {
        List<Holder> holders = envelope.domains().stream()
                .map(domain -> holder(domain, contenders))
                .toList();
        List<OptionalDouble> neighbourAmi =
                AverageAmi.withNeighbours(envelope, index -> holders.get(index).partition());
        List<String> names = paperLabels(holders);
        return holders.stream()
                .map(each -> new PrunedEnsemble.Row(
                        each.domain(),
                        each.candidate(),
                        each.partition(),
                        each.twins(),
                        names.get(each.domain().index()),
                        each.largeCount(),
                        neighbourAmi.get(each.domain().index()),
                        labelAmi(each.partition())))
                .toList();
    }

    /** Throws, with the nearest counts, if there are candidates and none has a number of communities that is asked for. */
    public static void requireCommunityCount(
            JobSettings.Eligible asked, Network network, Consumer<Consumer<Candidate>> forEachCandidate) {
        if (!asked.limitsCount()) {
            return;
        }
        Set<Integer> counts = new TreeSet<>();
        forEachCandidate.accept(candidate -> counts.add(candidate.communityCount()));
        if (counts.isEmpty() || counts.stream().anyMatch(asked::admitsCount)) {
            return;
        }
        List<Integer> nearest = counts.stream()
                .sorted(Comparator.comparingLong(
                        count -> Math.max((long) asked.fewest() - count, (long) count - asked.most())))
                .limit(6)
                .sorted()
                .toList();
        Partition components = ConnectedComponents.of(network);
        throw new BadInputException(Message.of(
                "no partition has {} communities; the nearest counts are {}{}",
                asked.fewest() + (asked.count().isPresent() ? "" : " to " + asked.most()),
                nearest,
                components.communityCount() > asked.most()
                        ? Message.of(
                                ". The network falls into {}, and no community reaches across two; {} keeps only the largest, which has {} of the {}",
                                Numbers.counted(components.communityCount(), "unconnected part"),
                                Setting.LARGEST_COMPONENT,
                                Numbers.whole(Ints.max(components.communitySizes())),
                                Numbers.counted(network.nodeCount(), "node"))
                        : Message.of("")));
    }

    /** Of twins, the smallest canonical labelling stands for the domain. */
    private Holder holder(Domain domain, List<Candidate> contenders) {
        List<Candidate> twins =
                new ArrayList<>(domain.planes().stream().map(contenders::get).toList());
        Map.Entry<Candidate, Partition> first = twins.stream()
                .map(twin -> Map.entry(twin, ensemble.partition(twin.id())))
                .min(Map.Entry.comparingByValue())
                .orElseThrow();
        twins.remove(first.getKey());
        twins.sort(Comparator.comparing(Candidate::id));
        return new Holder(
                domain,
                first.getKey(),
                first.getValue(),
                List.copyOf(twins),
                first.getValue().communityCount(largeSize()));
    }

    private static List<String> paperLabels(List<Holder> holders) {
        String[] names = new String[holders.size()];
        Map<Integer, Integer> ranks = new HashMap<>();
        holders.stream()
                .sorted(Comparator.comparingDouble(holder -> -holder.domain().size()))
                .forEachOrdered(holder -> names[holder.domain().index()] =
                        holder.largeCount() + "." + ranks.merge(holder.largeCount(), 1, Integer::sum));
        return List.of(names);
    }

    private OptionalDouble labelAmi(Partition partition) {
        Partition labels = settings.labels();
        return labels == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(AverageAmi.overLayers(ensemble.objective().network(), partition, labels));
    }

    /** The partition that stands for a domain. */
    private record Holder(
            Domain domain, Candidate candidate, Partition partition, List<Candidate> twins, int largeCount) {}
}

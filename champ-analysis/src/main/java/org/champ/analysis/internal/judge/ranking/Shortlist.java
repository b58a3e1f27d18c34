package org.champ.analysis.internal.judge.ranking;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.internal.Threads;

/** Picks the few partitions of an envelope that are worth the cost of resampling. */
public final class Shortlist {
    /** In an envelope of many domains, only so many of the widest are looked at, beside a few with the most evidence. */
    private static final int WIDEST = 48;

    private static final int WITH_MOST_EVIDENCE = 8;

    /** Partitions with this AMI are one entry of the list. */
    private static final double NEARLY_EQUAL = 0.95;

    /** Of nearly equal partitions the widest domain is taken, unless it has less evidence and its promise falls short by more than this share. */
    private static final double TIE = 0.03;

    private static final double SUPPORT_EXPONENT = 2 / 3.0;

    /** Every network has a few nodes that hang on loosely. So a partition with little support counts only if it lives very long. */
    private static final double LITTLE_SUPPORT = 0.4;

    private static final double LIFETIME_OF_A_RARE_GROUP = 4.5;

    /** Support within this share of the most is a tie. */
    private static final double EQUAL_SUPPORT = 0.01;

    private static final int MOST_TIED = 4;

    private final MainPart part;
    private final int threads;
    private final boolean restsOnEvidence;
    private final ToDoubleFunction<Domain> width;

    /** By falling promise. */
    private final List<Contender> contenders;

    /** Looks at an envelope's partitions, which are given in the order of its domains. */
    public Shortlist(
            MainPart part,
            Objective objective,
            Envelope envelope,
            BoundedRegion bounded,
            List<Partition> partitions,
            Scan scan,
            int threads) {
        this.part = part;
        this.threads = threads;
        width = domain -> bounded.relativeSize(domain, objective.formula());
        Function<Domain, Partition> own = domain -> part.restricted(partitions.get(domain.index()));
        List<OptionalDouble> ofDividing = Threads.map(
                threads,
                partitions,
                each -> part.isDividedBy(each)
                        ? OptionalDouble.of(part.evidence().of(part.restricted(each)))
                        : OptionalDouble.empty());
        List<Domain> dividing = envelope.domains().stream()
                .filter(domain -> ofDividing.get(domain.index()).isPresent())
                .toList();
        Map<Domain, Double> evidence =
                Maps.toMap(dividing, domain -> ofDividing.get(domain.index()).orElseThrow());
        restsOnEvidence = dividing.stream().map(own).anyMatch(this::paysForItsLabels);
        Resolution resolution = new Resolution(objective.formula());
        Stream<Domain> domains;
        if (restsOnEvidence) {
            Set<Domain> supported =
                    Maps.filterValues(evidence, nats -> nats > 0).keySet();
            domains = Stream.concat(
                    highest(supported, width, WIDEST), highest(supported, evidence::get, WITH_MOST_EVIDENCE));
        } else {
            domains = highest(evidence.keySet(), evidence::get, 1)
                    .flatMap(modest -> Stream.of(
                            envelope.domainAt(bounded.clamp(part.neutral(objective, bounded.centre(modest)))), modest))
                    .filter(evidence::containsKey);
        }
        double most = evidence.values().stream().reduce(0.0, Math::max);
        Lifetimes lifetimes = new Lifetimes(resolution, scan, part::pieces);
        contenders = Threads.map(threads, domains.distinct().toList(), domain -> {
                    Partition partition = partitions.get(domain.index());
                    Partition pieces = part.pieces(partition);
                    Point home = resolution.middleOf(domain, bounded);
                    double support = restsOnEvidence
                            ? StrictMath.pow(evidence.getOrDefault(domain, 0.0) / most, SUPPORT_EXPONENT)
                            : 1;
                    return new Contender(
                            domain, home, partition, pieces, part.weights(pieces), lifetimes.of(pieces, home), support);
                })
                .stream()
                .filter(each -> each.support() >= LITTLE_SUPPORT || each.meanLifetime() >= LIFETIME_OF_A_RARE_GROUP)
                .sorted(Comparator.comparingDouble(Contender::promise).reversed())
                .toList();
    }

    /** At most so many contenders, the most promising first, of which no two are nearly equal. */
    public List<Contender> leading(int most) {
        List<Contender> left = new ArrayList<>(contenders);
        List<Contender> chosen = new ArrayList<>();
        while (chosen.size() < most && !left.isEmpty()) {
            Contender leader = left.get(0);
            List<Boolean> isAlike = Threads.map(
                    threads, left, other -> other.equals(leader) || leader.resembles(other, part, NEARLY_EQUAL));
            List<Contender> alike = IntStream.range(0, left.size())
                    .filter(isAlike::get)
                    .mapToObj(left::get)
                    .toList();
            chosen.add(alike.stream()
                    .filter(other ->
                            other.promise() >= (1 - TIE) * leader.promise() || other.support() >= leader.support())
                    .max(Comparator.comparingDouble(other -> width.applyAsDouble(other.domain())))
                    .orElseThrow());
            left.removeAll(alike);
        }
        return chosen;
    }

    /** The contender whose communities live longest. A rare group has little evidence, and is found in this way. */
    public Optional<Contender> longestLived() {
        return contenders.stream().max(Comparator.comparingDouble(Contender::meanLifetime));
    }

    public Optional<Contender> withMostEvidence() {
        return contenders.stream().max(Comparator.comparingDouble(Contender::support));
    }

    /**
     * Whether any partition saves more than its labels cost. In a small or noisy network none does. The list then has only the partition
     * at the neutral resolution and the one that costs least, and the test against chance chooses between them.
     */
    public boolean restsOnEvidence() {
        return restsOnEvidence;
    }

    /** Whether its evidence is above the standard error of its log-likelihood, which is about the root of twice its cost. */
    private boolean paysForItsLabels(Partition partition) {
        return part.evidence().of(partition) > Math.sqrt(2 * part.evidence().cost(partition));
    }

    private static Stream<Domain> highest(Set<Domain> domains, ToDoubleFunction<Domain> value, int count) {
        return domains.stream()
                .sorted(Comparator.comparingDouble(value).reversed())
                .limit(count);
    }

    /** The contender that is best at a point, if one is. */
    public Optional<Contender> at(Point point, Envelope envelope) {
        return contenders.stream()
                .filter(each ->
                        each.domain().index() == envelope.domainAt(point).index())
                .findAny();
    }

    /** The contenders that tie for the most evidence, the widest domains first. One is left out if a wider one is nearly equal to it, and has as much evidence. */
    public List<Contender> tiedForMostEvidence() {
        List<Contender> widest = contenders.stream()
                .filter(each -> each.support() >= 1 - EQUAL_SUPPORT)
                .sorted(Comparator.comparingDouble(each -> -width.applyAsDouble(each.domain())))
                .limit(MOST_TIED)
                .toList();
        return widest.stream()
                .filter(each -> widest.subList(0, widest.indexOf(each)).stream()
                        .noneMatch(wider ->
                                wider.support() >= each.support() && wider.resembles(each, part, NEARLY_EQUAL)))
                .toList();
    }
}

package org.champ.analysis.internal.describe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.champ.analysis.description.Description;
import org.champ.analysis.description.Stability;
import org.champ.analysis.internal.judge.Judgement;
import org.champ.analysis.internal.judge.ranking.Resolution;
import org.champ.core.BadInputException;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.detect.heuristic.Leiden;
import org.champ.internal.LabelSpread;

/**
 * Places the new nodes of a larger network in a partition's communities. Each joins the community that holds most of its ties.
 * Leiden also partitions the larger network afresh, and where it finds a community with hardly any known nodes, those new nodes form a group of their own and stay out.
 */
public final class Placement {
    /** A community is new if it has at most this share of the known nodes that its size leads one to expect. */
    private static final double HARDLY_ANY = 0.25;

    /** The chance, in all, that some community lacks known nodes by accident and is taken for new. */
    private static final double FALSE_ALARMS = 0.05;

    /** A new row is an outlier if its strength is below this share of the weakest known row's. */
    private static final double FAR_LESS = 0.1;

    private static final int MOST_DOUBLINGS = 3;

    private final int[] known;
    private final Optional<Stability> stability;
    private final LabelSpread spread;
    private final BitSet apart = new BitSet();

    public Placement(Judgement judgement, Description description, Network larger) {
        Network own = judgement.pruned().network();
        if (own.isMultilayer() || larger.isMultilayer()) {
            throw new BadInputException("new nodes can be placed only in a network of one layer");
        }
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, own.nodeCount())
                .forEach(node -> positions.put(own.nodeNames().get(node), node));
        known = larger.nodeNames().stream()
                .mapToInt(name -> positions.getOrDefault(name, -1))
                .toArray();
        if (Arrays.stream(known).allMatch(node -> node < 0)) {
            throw new BadInputException("this network has none of the result's nodes, such as " + own.describeNode(0)
                    + "; give a network of the known and the new nodes together");
        }
        stability = description.stability();
        spread = new LabelSpread(
                larger,
                Arrays.stream(known)
                        .map(node -> node < 0
                                ? LabelSpread.NONE
                                : description.partition().communityOf(node))
                        .toArray());
        if (judgement.pruned().pruning().features().get().isPresent()) {
            setOutliersApart(larger.adjacency().rowSums());
        }
        Point home = judgement.home(description.id());
        try (Detector leiden =
                new Leiden().prepare(judgement.pruned().objectiveOn(larger)).get()) {
            // A new group may be part of a known community at the partition's own resolution, and stand out at a higher
            // one.
            Resolution resolution = new Resolution(judgement.pruned().formula());
            for (int doublings = 0; doublings <= MOST_DOUBLINGS; doublings++) {
                Point point = resolution.moved(home, doublings);
                setNewGroupsApart(leiden.detect(point, RandomStream.of(0, 0)));
            }
        }
    }

    public boolean isKnown(int node) {
        return known[node] >= 0;
    }

    public OptionalInt communityOf(int node) {
        return spread.labelOf(node) == LabelSpread.NONE || apart.get(node)
                ? OptionalInt.empty()
                : OptionalInt.of(spread.labelOf(node));
    }

    public OptionalDouble confidenceOf(int node) {
        if (isKnown(node)) {
            return stability.stream()
                    .mapToDouble(measured -> measured.ofNodes().get(known[node]))
                    .findAny();
        }
        return communityOf(node).isPresent() ? OptionalDouble.of(spread.shareOf(node)) : OptionalDouble.empty();
    }

    /**
     * Every row has nearest neighbours, however far away they are. So a new row fits no community if its edges weigh far less than those of
     * every known row.
     */
    private void setOutliersApart(double[] strengths) {
        double weakest = IntStream.range(0, known.length)
                .filter(this::isKnown)
                .mapToDouble(node -> strengths[node])
                .min()
                .orElseThrow();
        IntStream.range(0, known.length)
                .filter(node -> strengths[node] < FAR_LESS * weakest)
                .forEach(apart::set);
    }

    private void setNewGroupsApart(Partition found) {
        double knownShare =
                (double) IntStream.range(0, known.length).filter(this::isKnown).count() / known.length;
        for (int[] nodes : found.communities()) {
            double share = (double) Arrays.stream(nodes).filter(this::isKnown).count() / nodes.length;
            if (share <= HARDLY_ANY * knownShare
                    && nodes.length * surprise(share, knownShare)
                            > StrictMath.log(found.communityCount() / FALSE_ALARMS)) {
                Arrays.stream(nodes).filter(node -> !isKnown(node)).forEach(apart::set);
            }
        }
    }

    /** The Kullback-Leibler divergence of two shares. By Chernoff's bound, n nodes show the first with a chance of at most e to the power of −n times it. */
    private static double surprise(double share, double expected) {
        return (share > 0 ? share * StrictMath.log(share / expected) : 0)
                + (1 - share) * StrictMath.log((1 - share) / (1 - expected));
    }
}

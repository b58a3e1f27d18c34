package org.champ.analysis.internal.describe.change;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.analysis.internal.describe.NodeWeights;
import org.champ.analysis.internal.prune.LinkedNodes;
import org.champ.analysis.internal.prune.Timelines;
import org.champ.core.network.Network;
import org.champ.core.partition.Partition;

/** One partition of one network over time: its transitions and its movers, each with its strength. */
final class History {
    /** A change is weighed on at most so many layers before it and after it. */
    private static final int LONGEST_STRETCH = 20;

    /** A transition with a smaller statistic is noise, and must not cut short the stretches on which the others are weighed. */
    private static final double FLICKER = 10;

    /** A transition, and the comparison of layers that is to bear it out. */
    record Claim(Transition transition, Contrasts.Question question, double strength) {}

    final Contrasts contrasts;
    final List<Claim> claims = new ArrayList<>();

    /** For each career, how strongly its edges bear out that it changes community. */
    final double[] moves;

    History(Network network, Partition partition, Timelines timelines, Partition careers, int largeSize) {
        NodeWeights ties = new NodeWeights(
                network, network.isDirected() ? network.adjacency().plusTransposed() : network.adjacency(), partition);
        contrasts = new Contrasts(ties, careers);
        moves = Arrays.stream(careers.communities())
                .mapToDouble(contrasts::ofMover)
                .toArray();
        int[][] nodes = network.nodesByLayer();
        List<int[]> linked = LinkedNodes.byLayer(network);
        for (List<Integer> line : timelines.layers()) {
            List<Integer> filled =
                    line.stream().filter(layer -> linked.get(layer).length > 0).toList();
            List<Transition> transitions =
                    new TransitionFinder(ties, careers, largeSize).along(Lists.transform(filled, linked::get));
            List<int[]> filledNodes = Lists.transform(filled, layer -> nodes[layer]);
            List<Transition> plausible = claimsOf(transitions, filled, filledNodes).stream()
                    .filter(claim -> claim.strength > FLICKER)
                    .map(Claim::transition)
                    .toList();
            claims.addAll(claimsOf(plausible, filled, filledNodes));
        }
    }

    private List<Claim> claimsOf(List<Transition> transitions, List<Integer> layers, List<int[]> nodes) {
        int[] places = transitions.stream()
                .mapToInt(each -> Collections.binarySearch(layers, each.event().layer()))
                .toArray();
        return IntStream.range(0, places.length)
                .mapToObj(index -> bestClaim(
                        transitions.get(index),
                        nodes.subList(endOfStretch(transitions, places, index, -1, layers.size()), places[index]),
                        nodes.subList(places[index], endOfStretch(transitions, places, index, 1, layers.size()))))
                .toList();
    }

    /** Where the edges do not bear a transition out, one of its lookalikes may be what happened. */
    private Claim bestClaim(Transition transition, List<int[]> earlier, List<int[]> later) {
        Contrasts.Question question = new Contrasts.Question(transition.parts(), earlier, later);
        Claim own = new Claim(transition, question, (transition.tightens() ? 1 : -1) * contrasts.of(question));
        return own.strength > FLICKER
                ? own
                : transition.lookalikes().stream()
                        .map(lookalike -> bestClaim(lookalike, earlier, later))
                        .max(Comparator.comparingDouble(Claim::strength))
                        .orElse(own);
    }

    /** The strongest transition in which nodes change their ties. */
    double strongestEvent() {
        return claims.stream()
                .filter(claim -> !claim.transition.isTurnover())
                .mapToDouble(Claim::strength)
                .reduce(0, Math::max);
    }

    double strongestMove() {
        return Arrays.stream(moves).reduce(0, Math::max);
    }

    /** A stretch ends at the nearest other transition of one of the same communities. */
    private static int endOfStretch(
            List<Transition> transitions, int[] places, int index, int direction, int layerCount) {
        int limit = Ints.constrainToRange(places[index] + direction * LONGEST_STRETCH, 0, layerCount);
        for (int other = index + direction;
                other >= 0 && other < places.length && direction * places[other] < direction * limit;
                other += direction) {
            if (places[other] != places[index] && transitions.get(other).sharesACommunityWith(transitions.get(index))) {
                return places[other];
            }
        }
        return limit;
    }
}

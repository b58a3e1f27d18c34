package org.champ.analysis.internal.describe.change;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import com.google.common.collect.TreeBasedTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.champ.analysis.description.Event;
import org.champ.analysis.internal.describe.NodeWeights;
import org.champ.core.partition.Partition;

/**
 * Follows the members of each community along one timeline. A node keeps its community while it is silent, from its first layer with an
 * edge to its last. A community continues as the one that gets most of its nodes, and descends from the one that gives it most of its own.
 * The work for a layer is in proportion to its nodes, unless it has an event.
 */
final class TransitionFinder {
    /**
     * A coupling can carry a label on after the edges behind it have gone. So a community must keep inside at least this part of what
     * the communities of its layer keep beyond chance.
     */
    private static final double LEAST_COHESION = 1.0 / 3;

    private static final int ABSENT = -1;
    private static final int LOOSE = -2;

    private final NodeWeights ties;
    private final Partition careers;
    private final int largeSize;
    private final int[] state;
    private final int[] sizes;

    TransitionFinder(NodeWeights ties, Partition careers, int largeSize) {
        this.ties = ties;
        this.careers = careers;
        this.largeSize = largeSize;
        state = new int[careers.communityCount()];
        Arrays.fill(state, ABSENT);
        sizes = new int[ties.partition.communityCount()];
    }

    /** The transitions between these layers, each given by its nodes that have an edge. */
    List<Transition> along(List<int[]> layers) {
        int[] lastLayer = new int[state.length];
        IntStream.range(0, layers.size())
                .forEach(place ->
                        Arrays.stream(layers.get(place)).forEach(node -> lastLayer[careers.communityOf(node)] = place));
        List<Transition> transitions = new ArrayList<>();
        for (int place = 0; place < layers.size(); place++) {
            Map<Integer, Integer> next = statesIn(layers.get(place));
            if (place > 0) {
                int earlier = place - 1;
                Arrays.stream(layers.get(earlier))
                        .map(careers::communityOf)
                        .filter(career -> lastLayer[career] == earlier)
                        .forEach(career -> next.put(career, ABSENT));
                transitions.addAll(new Step(next, ties.network.layerOf(layers.get(place)[0])).transitions());
            }
            next.forEach(this::move);
        }
        return transitions;
    }

    /** The careers whose state this layer changes, with their new one. */
    private Map<Integer, Integer> statesIn(int[] layer) {
        double total = NodeWeights.sum(ties.positive, layer);
        List<int[]> groups = ties.groups(layer);
        ToDoubleFunction<int[]> cohesion = nodes -> {
            double volume = NodeWeights.sum(ties.positive, nodes);
            // Nodes with few edges would keep more than their share of the weight even if they chose partners blindly.
            double chance = Math.max(volume / total, (double) nodes.length / layer.length);
            return groups.size() == 1 || volume == total
                    ? 1
                    : volume == 0 ? 0 : (NodeWeights.sum(ties.positiveInside, nodes) / volume - chance) / (1 - chance);
        };
        double usual = groups.stream()
                        .mapToDouble(nodes -> cohesion.applyAsDouble(nodes) * nodes.length)
                        .sum()
                / layer.length;
        Map<Integer, Integer> states = new TreeMap<>();
        for (int[] nodes : groups) {
            int community = cohesion.applyAsDouble(nodes) >= LEAST_COHESION * usual
                    ? ties.partition.communityOf(nodes[0])
                    : LOOSE;
            Arrays.stream(nodes)
                    .map(careers::communityOf)
                    .filter(career -> state[career] != community)
                    .forEach(career -> states.put(career, community));
            int label = ties.partition.communityOf(nodes[0]);
            if (community == LOOSE && sizes[label] > 0 && 2 * nodes.length > sizes[label]) {
                // Once most of a community has come loose, its silent members cannot keep it alive.
                BitSet silent = members(career -> state[career] == label);
                Arrays.stream(layer).map(careers::communityOf).forEach(silent::clear);
                silent.stream().forEach(career -> states.put(career, LOOSE));
            }
        }
        return states;
    }

    private BitSet members(IntPredicate test) {
        return IntStream.range(0, state.length).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private void move(int career, int to) {
        if (state[career] >= 0) {
            sizes[state[career]]--;
        }
        if (to >= 0) {
            sizes[to]++;
        }
        state[career] = to;
    }

    /** The flows from one layer to the next, among the communities that gain or lose a node. */
    private final class Step {
        private final Map<Integer, Integer> next;
        private final int layer;
        private final Table<Integer, Integer, Integer> flows = TreeBasedTable.create();
        private final Table<Integer, Integer, Integer> inflows = TreeBasedTable.create();

        Step(Map<Integer, Integer> next, int layer) {
            this.next = next;
            this.layer = layer;
            next.forEach((career, to) -> flows.row(state[career]).merge(to, 1, Integer::sum));
            for (int community :
                    Sets.union(flows.rowKeySet(), flows.columnKeySet()).immutableCopy()) {
                int staying = community < 0 ? 0 : sizes[community] - total(flows.row(community));
                if (staying > 0) {
                    flows.put(community, community, staying);
                }
            }
            inflows.putAll(Tables.transpose(flows));
        }

        List<Transition> transitions() {
            List<Transition> found = new ArrayList<>();
            for (int community : inflows.rowKeySet()) {
                if (community >= 0 && isLarge(inflows.row(community))) {
                    ofLater(community).ifPresent(found::add);
                }
            }
            for (int community : flows.rowKeySet()) {
                if (community >= 0 && isLarge(flows.row(community))) {
                    ofEarlier(community).ifPresent(found::add);
                }
            }
            return found;
        }

        private Optional<Transition> ofLater(int community) {
            Map<Integer, Integer> origins = inflows.row(community);
            List<Integer> sources = origins.keySet().stream()
                    .filter(from -> from >= 0 && isLarge(flows.row(from)) && majority(flows.row(from)) == community)
                    .toList();
            if (sources.size() > 1) {
                return Optional.of(new Transition(
                        new Event(layer, Event.Kind.MERGE, sources, List.of(community), total(origins)),
                        sources.stream().map(from -> moving(from, community)).toList(),
                        false,
                        sources.stream().map(this::death).toList()));
            }
            int ancestor = majority(origins);
            boolean isNew = sources.isEmpty()
                    && (ancestor < 0 || !isLarge(flows.row(ancestor)))
                    && !goesOn(origins, flows, community);
            return isNew ? Optional.of(birth(community)) : Optional.empty();
        }

        private Optional<Transition> ofEarlier(int community) {
            Map<Integer, Integer> fates = flows.row(community);
            List<Integer> heirs = fates.keySet().stream()
                    .filter(to -> to >= 0 && isLarge(inflows.row(to)) && majority(inflows.row(to)) == community)
                    .toList();
            if (heirs.size() > 1) {
                return Optional.of(new Transition(
                        new Event(layer, Event.Kind.SPLIT, List.of(community), heirs, total(fates)),
                        heirs.stream().map(to -> moving(community, to)).toList(),
                        false,
                        heirs.stream().map(this::birth).toList()));
            }
            int successor = majority(fates);
            if (!heirs.isEmpty() || (successor >= 0 && isLarge(inflows.row(successor)))) {
                return Optional.empty();
            }
            return Optional.of(goesOn(fates, inflows, community) ? renewal(community) : death(community));
        }

        private Transition birth(int community) {
            Map<Integer, Integer> origins = inflows.row(community);
            return new Transition(
                    new Event(layer, Event.Kind.BIRTH, List.of(), List.of(community), total(origins)),
                    List.of(members(career -> after(career) == community)),
                    isMostlyTurnover(origins),
                    List.of());
        }

        private Transition death(int community) {
            Map<Integer, Integer> fates = flows.row(community);
            return new Transition(
                    new Event(layer, Event.Kind.DEATH, List.of(community), List.of(), total(fates)),
                    List.of(members(career -> state[career] == community)),
                    isMostlyTurnover(fates),
                    List.of());
        }

        private Transition renewal(int community) {
            Map<Integer, Integer> fates = flows.row(community);
            return new Transition(
                    new Event(
                            layer,
                            Event.Kind.RENEWAL,
                            List.of(community),
                            List.of(majorityOfSurvivors(fates)),
                            total(fates)),
                    List.of(members(career -> state[career] == community)),
                    true,
                    List.of());
        }

        private BitSet moving(int from, int to) {
            return members(career -> state[career] == from && after(career) == to);
        }

        /** Whether a community and a large one in the other layer are each other's majority, among the nodes that are in both layers. */
        private boolean goesOn(Map<Integer, Integer> own, Table<Integer, Integer, Integer> ofOthers, int community) {
            int partner = majorityOfSurvivors(own);
            return partner >= 0
                    && isLarge(ofOthers.row(partner))
                    && majorityOfSurvivors(ofOthers.row(partner)) == community;
        }

        private int after(int career) {
            return next.getOrDefault(career, state[career]);
        }

        private boolean isLarge(Map<Integer, Integer> counts) {
            return total(counts) >= largeSize;
        }
    }

    /** The state that has more than half of the counts, or a negative number. */
    private static int majority(Map<Integer, Integer> counts) {
        int total = total(counts);
        return counts.entrySet().stream()
                .filter(each -> 2 * each.getValue() > total)
                .mapToInt(Map.Entry::getKey)
                .findAny()
                .orElse(LOOSE);
    }

    /** Whether more of the nodes are absent in the other layer than are in any one place there. */
    private static boolean isMostlyTurnover(Map<Integer, Integer> counts) {
        int absent = counts.getOrDefault(ABSENT, 0);
        return counts.entrySet().stream().allMatch(each -> each.getKey() == ABSENT || each.getValue() < absent);
    }

    private static int majorityOfSurvivors(Map<Integer, Integer> counts) {
        return majority(Maps.filterKeys(counts, other -> other != ABSENT));
    }

    private static int total(Map<Integer, Integer> counts) {
        return counts.values().stream().mapToInt(count -> count).sum();
    }
}

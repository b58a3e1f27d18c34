package org.champ.detect.internal.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.core.internal.CompensatedSums;
import org.champ.core.parameter.Formula;
import org.champ.core.parameter.Point;
import org.champ.core.quality.ProductTerm;

/**
 * An objective's product terms, as the optimiser reads them. Threads share it.
 *
 * <p>A term {@code Σ_c L_c·R_c} has a channel for its left weights and one for its right, each the other's <em>partner</em>;
 * where the two are equal it has one channel, its own partner. A node that joins a community gains, for each of its loads,
 * {@code pull[channel] · load · (the community's total in the partner channel)}.
 *
 * <p>Loads are whole numbers that add up to about 2⁵² in each channel, so totals in doubles never drift.
 */
final class Channels {
    static final double FULL_LOAD = 0x1p52;

    final int[] loadStarts;
    final int[] loadChannels;
    final double[] loads;
    final int[] partners;
    private final List<Channel> channels = new ArrayList<>();
    private final Formula formula;

    Channels(Terms terms) {
        formula = terms.formula();
        terms.products().forEach(this::addTerm);
        partners = channels.stream().mapToInt(channel -> channel.partner).toArray();
        loadStarts = new int[terms.nodeCount() + 1];
        forEachLoad((node, channel, load) -> loadStarts[node + 1]++);
        if (isSingle()) {
            Arrays.fill(loadStarts, 1, loadStarts.length, 1);
        }
        Arrays.parallelPrefix(loadStarts, Integer::sum);
        loadChannels = new int[loadStarts[loadStarts.length - 1]];
        loads = new double[loadChannels.length];
        int[] next = loadStarts.clone();
        forEachLoad((node, channel, load) -> {
            loadChannels[next[node]] = channel;
            loads[next[node]++] = load;
        });
    }

    int count() {
        return channels.size();
    }

    /** Whether there is one channel. Every node then has exactly one load, at its own number, even if it is zero. */
    boolean isSingle() {
        return count() == 1;
    }

    /** Writes each channel's pull at a point, in the edges' unit; negative where the term repels. */
    void writePulls(Point point, double unit, double[] pulls) {
        for (int index = 0; index < pulls.length; index++) {
            Channel channel = channels.get(index);
            pulls[index] =
                    formula.multiplier(channel.coefficient, point) * (channel.strength / unit) / FULL_LOAD / FULL_LOAD;
        }
    }

    /** Whether some node can gain from a community in which it has no neighbour. */
    boolean attract(double[] pulls) {
        for (int index = 0; index < pulls.length; index++) {
            if (pulls[index] > 0 || (pulls[index] < 0 && channels.get(index).hasNegativeLoad)) {
                return true;
            }
        }
        return false;
    }

    private void addTerm(ProductTerm term) {
        double[] left = IntStream.range(0, term.size()).mapToDouble(term::left).toArray();
        double[] right =
                IntStream.range(0, term.size()).mapToDouble(term::right).toArray();
        double strength = CompensatedSums.ofMagnitudes(left) * (CompensatedSums.ofMagnitudes(right) / term.divisor());
        if (strength == 0) {
            return;
        }
        int first = channels.size();
        if (Arrays.equals(left, right)) {
            channels.add(new Channel(term, left, 2 * strength, first));
        } else {
            channels.add(new Channel(term, left, strength, first + 1));
            channels.add(new Channel(term, right, strength, first));
        }
    }

    private void forEachLoad(LoadVisitor visitor) {
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            for (int feeder = 0; feeder < channel.term.size(); feeder++) {
                double load = Math.rint(channel.weights[feeder] / channel.total * FULL_LOAD);
                if (load != 0) {
                    visitor.visit(channel.term.node(feeder), index, load);
                }
            }
        }
    }

    private interface LoadVisitor {
        void visit(int node, int channel, double load);
    }

    private static final class Channel {
        final ProductTerm term;
        final int coefficient;
        final double[] weights;
        final double total;
        final double strength;
        final int partner;
        final boolean hasNegativeLoad;

        Channel(ProductTerm term, double[] weights, double strength, int partner) {
            this.term = term;
            this.weights = weights;
            this.strength = strength;
            this.partner = partner;
            coefficient = term.coefficient();
            total = CompensatedSums.ofMagnitudes(weights);
            hasNegativeLoad = Arrays.stream(weights).anyMatch(weight -> weight < 0);
        }
    }
}

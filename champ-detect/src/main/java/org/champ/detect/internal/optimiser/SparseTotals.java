package org.champ.detect.internal.optimiser;

import java.util.Arrays;

/**
 * Totals for any number of channels. Each channel has a hash table from community to total, sized by the nodes that feed it,
 * so memory follows the loads and never communities × layers. A table with room for every community is indexed directly.
 */
final class SparseTotals implements CommunityTotals {
    /** A key is its community plus one. */
    private static final int EMPTY = 0;

    private static final int GOLDEN_RATIO = 0x9e3779b9;
    private static final int SLOTS_PER_FEEDER = 3;

    private final double[] pulls;
    private final int[] partners;
    private final int[] offsets;
    private final int[] shifts;
    private final int[] multipliers;
    private int[] keys = new int[0];
    private double[] totals = new double[0];
    private LevelGraph graph;
    private int heldStart;
    private int heldEnd;

    SparseTotals(Landscape landscape) {
        pulls = landscape.pulls;
        partners = landscape.channels.partners;
        offsets = new int[pulls.length];
        shifts = new int[pulls.length];
        multipliers = new int[pulls.length];
        graph = landscape.base;
    }

    @Override
    public void reset(LevelGraph level, int[] communityOf) {
        graph = level;
        layOutTables();
        for (int node = 0; node < level.nodeCount; node++) {
            hold(node);
            drop(communityOf[node]);
        }
    }

    @Override
    public void lift(int node, int community) {
        hold(node);
        for (int load = heldStart; load < heldEnd; load++) {
            add(graph.loadChannels[load], community, -graph.loads[load]);
        }
    }

    @Override
    public double pull(int community) {
        double pull = 0;
        for (int load = heldStart; load < heldEnd; load++) {
            int channel = graph.loadChannels[load];
            pull += pulls[channel] * graph.loads[load] * totals[slotOf(partners[channel], community)];
        }
        return pull;
    }

    @Override
    public double appraise(Links links) {
        int[] communities = links.groups;
        double[] worths = links.worths;
        for (int index = 0; index < links.count; index++) {
            worths[index] = (double) links.take(communities[index]);
        }
        for (int load = heldStart; load < heldEnd; load++) {
            int channel = graph.loadChannels[load];
            addPulls(pulls[channel] * graph.loads[load], partners[channel], links);
        }
        long best = 0;
        for (int index = 0; index < links.count; index++) {
            best = Math.max(best, Double.doubleToRawLongBits(worths[index]));
        }
        return Double.longBitsToDouble(best);
    }

    /** The inner loop of a multilayer run. Whether a community has a slot decides no branch, only a collision does. */
    private void addPulls(double pull, int channel, Links links) {
        int offset = offsets[channel];
        int multiplier = multipliers[channel];
        int shift = shifts[channel];
        int[] communities = links.groups;
        double[] worths = links.worths;
        for (int index = 0; index < links.count; index++) {
            int community = communities[index];
            int slot = offset + ((community * multiplier) >>> shift);
            int key = keys[slot];
            if ((long) key * (key ^ (community + 1)) != 0) {
                slot = slotOf(channel, community);
            }
            worths[index] += pull * totals[slot];
        }
        links.work += links.count;
    }

    @Override
    public void drop(int community) {
        for (int load = heldStart; load < heldEnd; load++) {
            add(graph.loadChannels[load], community, graph.loads[load]);
        }
    }

    private void hold(int node) {
        heldStart = graph.loadStarts[node];
        heldEnd = graph.loadStarts[node + 1];
    }

    private void layOutTables() {
        int[] feeders = new int[pulls.length];
        for (int load = 0; load < graph.loadStarts[graph.nodeCount]; load++) {
            feeders[graph.loadChannels[load]]++;
        }
        int slots = 0;
        for (int channel = 0; channel < feeders.length; channel++) {
            int needed = Math.max(1, Math.min(graph.nodeCount, SLOTS_PER_FEEDER * feeders[channel]));
            shifts[channel] = Integer.numberOfLeadingZeros(needed);
            int capacity = mask(channel) + 1;
            multipliers[channel] = capacity >= graph.nodeCount ? 1 << shifts[channel] : GOLDEN_RATIO;
            offsets[channel] = slots;
            slots += capacity;
        }
        if (slots > keys.length) {
            keys = new int[slots];
            totals = new double[slots];
        }
        Arrays.fill(keys, 0, slots, EMPTY);
        Arrays.fill(totals, 0, slots, 0);
    }

    private int mask(int channel) {
        return -1 >>> shifts[channel];
    }

    private int home(int channel, int community) {
        return (community * multipliers[channel]) >>> shifts[channel];
    }

    /** The community's slot, or the empty one that it would take, whose total is zero. */
    private int slotOf(int channel, int community) {
        int offset = offsets[channel];
        int place = home(channel, community);
        while (keys[offset + place] != community + 1 && keys[offset + place] != EMPTY) {
            place = (place + 1) & mask(channel);
        }
        return offset + place;
    }

    private void add(int channel, int community, double load) {
        int slot = slotOf(channel, community);
        keys[slot] = community + 1;
        totals[slot] += load;
        if (totals[slot] == 0 && multipliers[channel] == GOLDEN_RATIO) {
            closeGap(channel, slot - offsets[channel]);
        }
    }

    /** Deletes from a linear-probing table by moving later keys back (Knuth's Algorithm R). */
    private void closeGap(int channel, int emptied) {
        int offset = offsets[channel];
        int mask = mask(channel);
        int gap = emptied;
        for (int place = (gap + 1) & mask; keys[offset + place] != EMPTY; place = (place + 1) & mask) {
            if (((place - home(channel, keys[offset + place] - 1)) & mask) >= ((place - gap) & mask)) {
                keys[offset + gap] = keys[offset + place];
                totals[offset + gap] = totals[offset + place];
                gap = place;
            }
        }
        keys[offset + gap] = EMPTY;
        totals[offset + gap] = 0;
    }
}

package org.champ.detect.internal.optimiser;

import java.util.BitSet;
import org.champ.core.parameter.Point;
import org.jspecify.annotations.Nullable;

/** An objective at one point: the lowest level's weights and the channels' pulls. Each thread has its own. */
final class Landscape {
    /** A gain counts when it passes this share of all weight, which is far above the rounding of one gain. So every run ends. */
    private static final double RELATIVE_TOLERANCE = 0x1p-44;

    final LevelGraph base;
    final Channels channels;
    final double[] pulls;
    final boolean hasOnlyPositiveWeights;
    double unit;
    double tolerance;
    boolean attracts;

    private final PairWeights pairs;
    private final BitSet staleRows = new BitSet();
    private @Nullable Point current;

    Landscape(PairWeights pairs, Channels channels) {
        this.pairs = pairs;
        this.channels = channels;
        base = new LevelGraph(pairs, pairs.newWeights(), channels);
        hasOnlyPositiveWeights = pairs.areAlwaysPositive();
        pulls = new double[channels.count()];
    }

    /** Moves to a point, with all weights ready. */
    void moveTo(Point point) {
        movePulls(point);
        writeRows(point, (BitSet) staleRows.clone());
    }

    /** Moves to a point, with only these nodes' weights ready. */
    void moveTo(Point point, BitSet nodes) {
        movePulls(point);
        BitSet rows = (BitSet) staleRows.clone();
        rows.and(nodes);
        writeRows(point, rows);
    }

    private void writeRows(Point point, BitSet rows) {
        int first = rows.nextSetBit(0);
        while (first >= 0) {
            int end = rows.nextClearBit(first);
            pairs.writeAt(point, first, end, base.weights);
            first = rows.nextSetBit(end);
        }
        staleRows.andNot(rows);
    }

    private void movePulls(Point point) {
        if (point.equals(current)) {
            return;
        }
        current = point;
        staleRows.set(0, base.nodeCount, pairs.dependsOnThePoint());
        unit = pairs.unit(pairs.shiftAt(point));
        channels.writePulls(point, unit, pulls);
        attracts = channels.attract(pulls);
        double total = pairs.totalAt(point) / unit;
        for (double pull : pulls) {
            total += Math.abs(pull) * Channels.FULL_LOAD * Channels.FULL_LOAD;
        }
        tolerance = RELATIVE_TOLERANCE * total;
    }

    CommunityTotals newTotals() {
        return channels.isSingle() ? new SingleTotals(this) : new SparseTotals(this);
    }
}

package org.champ.analysis.internal.judge.ranking;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;

/**
 * A real community stays the same over a wide range of γ, while an arbitrary cut moves. So this measures for how many doublings
 * of γ each community survives, in steps of a quarter. Threads may share it.
 */
public final class Lifetimes {
    /** A community is still itself while some community has this Jaccard index with it. */
    public static final double SAME = 0.8;

    /** No community is followed for longer. */
    public static final int LONGEST = 6;

    /** A lone node or a pair survives any resolution, and is no community. Its lifetime is 0. */
    private static final int FEWEST_NODES = 3;

    private static final double STEP = 0.25;

    private final Resolution resolution;
    private final Scan scan;
    /** Weak keys are compared by identity, which is quick. */
    private final LoadingCache<Partition, Pieces> pieces;

    /** Follows the communities that {@code pieces} makes of each partition of the scan. */
    public Lifetimes(Resolution resolution, Scan scan, UnaryOperator<Partition> pieces) {
        this.resolution = resolution;
        this.scan = scan;
        this.pieces =
                CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(whole -> new Pieces(pieces.apply(whole))));
    }

    /** The lifetime of each piece of the partition that is best at a point. */
    public double[] of(Partition ownPieces, Point home) {
        double[] lifetimes = new double[ownPieces.communityCount()];
        int[] sizes = ownPieces.communitySizes();
        Arrays.setAll(lifetimes, piece -> sizes[piece] < FEWEST_NODES ? 0 : resolution.exists() ? STEP : LONGEST);
        int[][] members = ownPieces.communities();
        follow(members, home, -STEP, lifetimes);
        follow(members, home, STEP, lifetimes);
        return lifetimes;
    }

    /** A community that is alive where the scan ends is given one doubling more. */
    private void follow(int[][] members, Point home, double step, double[] lifetimes) {
        int[] alive = IntStream.range(0, lifetimes.length)
                .filter(piece -> lifetimes[piece] > 0 && lifetimes[piece] < LONGEST)
                .toArray();
        List<Partition> last = List.of();
        for (int steps = 1; alive.length > 0; steps++) {
            Optional<Partition> best = scan.bestAt(resolution.moved(home, steps * step));
            if (best.isEmpty()) {
                Arrays.stream(alive).forEach(piece -> lifetimes[piece] = Math.min(LONGEST, lifetimes[piece] + 1));
                return;
            }
            if (!last.contains(best.get())) {
                Pieces others = pieces.getUnchecked(best.get());
                alive = Arrays.stream(alive)
                        .filter(piece -> others.hold(members[piece]))
                        .toArray();
                last = List.of(best.get());
            }
            Arrays.stream(alive).forEach(piece -> lifetimes[piece] += STEP);
            alive = Arrays.stream(alive)
                    .filter(piece -> lifetimes[piece] < LONGEST)
                    .toArray();
        }
    }

    /** The pieces of a partition of the scan. */
    private static final class Pieces {
        private final Partition partition;
        private final int[] sizes;

        Pieces(Partition partition) {
            this.partition = partition;
            sizes = partition.communitySizes();
        }

        /** Whether one of them is nearly these nodes. Only one that holds most of the nodes can be. */
        boolean hold(int[] nodes) {
            int rival = majorityOf(nodes);
            int shared = 0;
            for (int node : nodes) {
                shared += partition.communityOf(node) == rival ? 1 : 0;
            }
            return (double) shared / (nodes.length + sizes[rival] - shared) >= SAME;
        }

        /** Boyer and Moore's vote, which gives any piece if none has a majority. */
        private int majorityOf(int[] nodes) {
            int leader = 0;
            int lead = 0;
            for (int node : nodes) {
                leader = lead == 0 ? partition.communityOf(node) : leader;
                lead += partition.communityOf(node) == leader ? 1 : -1;
            }
            return leader;
        }
    }
}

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
import org.champ.internal.BestMatches;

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
    private final LoadingCache<Partition, Partition> pieces;

    /** Follows the communities that {@code pieces} makes of each partition of the scan. */
    public Lifetimes(Resolution resolution, Scan scan, UnaryOperator<Partition> pieces) {
        this.resolution = resolution;
        this.scan = scan;
        this.pieces = CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(pieces::apply));
    }

    /** The lifetime of each piece of the partition that is best at a point. */
    public double[] of(Partition ownPieces, Point home) {
        double[] lifetimes = new double[ownPieces.communityCount()];
        int[] sizes = ownPieces.communitySizes();
        Arrays.setAll(lifetimes, piece -> sizes[piece] < FEWEST_NODES ? 0 : resolution.exists() ? STEP : LONGEST);
        follow(ownPieces, home, -STEP, lifetimes);
        follow(ownPieces, home, STEP, lifetimes);
        return lifetimes;
    }

    /** A community that is alive where the scan ends is given one doubling more. */
    private void follow(Partition own, Point home, double step, double[] lifetimes) {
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
                double[] jaccard =
                        BestMatches.of(own, pieces.getUnchecked(best.get())).jaccard();
                alive = Arrays.stream(alive)
                        .filter(piece -> jaccard[piece] >= SAME)
                        .toArray();
                last = List.of(best.get());
            }
            Arrays.stream(alive).forEach(piece -> lifetimes[piece] += STEP);
            alive = Arrays.stream(alive)
                    .filter(piece -> lifetimes[piece] < LONGEST)
                    .toArray();
        }
    }
}

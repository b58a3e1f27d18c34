package org.champ.analysis.internal.judge.stability;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.champ.analysis.internal.JobContext;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.TermObjective;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.detect.heuristic.Leiden;
import org.champ.internal.Threads;

/**
 * The partitions that Leiden finds, from scratch, in disturbed copies of a network. In a copy each node draws a factor from the
 * exponential distribution of mean 1, and each edge's weight is multiplied by the factors of its two ends. That is as much noise
 * as drawing the nodes again, but it removes none. Copy {@code i} depends on the seed and {@code i} alone.
 *
 * @see <a href="https://doi.org/10.1214/aos/1176345338">Rubin 1981</a>
 */
public final class DisturbedCopies {
    /** Keeps the copies' randomness apart from that of the runs and of the random networks. */
    private static final long FIRST_STREAM = Long.MIN_VALUE / 4;

    private record Run(int copy, Point point) {}

    private record Copy(Supplier<Detector> leiden, long seed) {}

    private final PrunedEnsemble pruned;
    private final Map<Run, Partition> found;
    private final LoadingCache<Integer, Copy> ready;

    public DisturbedCopies(PrunedEnsemble pruned) {
        this(pruned, new ConcurrentHashMap<>(), 0);
    }

    private DisturbedCopies(PrunedEnsemble pruned, Map<Run, Partition> found, int kept) {
        this.pruned = pruned;
        this.found = found;
        ready = CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(kept).build(CacheLoader.from(this::draw));
    }

    /** The same copies, of which so many stay ready in memory, for a caller that searches them several times. */
    public DisturbedCopies keeping(int count) {
        return new DisturbedCopies(pruned, found, count);
    }

    /** Whether the built-in heuristics can optimise the quality function. */
    public boolean canBeSearched() {
        return pruned.objective() instanceof TermObjective;
    }

    /** For each point, what is found there in so many copies, or in the first few if the job must stop. */
    public List<List<Partition>> search(List<Point> points, int copies, JobContext context) {
        int made = 0;
        while (made < copies
                && canBeSearched()
                && !points.isEmpty()
                && (isKnown(made, points) || !context.mustStop())) {
            context.phases().accept("measuring stability: copy " + (made + 1) + " of " + copies);
            int end = isKnown(made, points) ? made + 1 : Math.min(copies, made + context.threads());
            Threads.runAll(
                    context.threads(),
                    IntStream.range(made, end)
                            .<Runnable>mapToObj(copy -> () -> search(copy, points))
                            .toList());
            made = end;
        }
        int count = made;
        return points.stream()
                .map(point -> IntStream.range(0, count)
                        .mapToObj(copy -> Objects.requireNonNull(found.get(new Run(copy, point))))
                        .toList())
                .toList();
    }

    private boolean isKnown(int copy, List<Point> points) {
        return points.stream().allMatch(point -> found.containsKey(new Run(copy, point)));
    }

    private void search(int number, List<Point> points) {
        if (isKnown(number, points)) {
            return;
        }
        Copy copy = ready.getUnchecked(number);
        try (Detector detector = copy.leiden.get()) {
            for (Point point : points) {
                if (!found.containsKey(new Run(number, point))) {
                    found.put(new Run(number, point), detector.detect(point, RandomStream.of(copy.seed, -1)));
                }
            }
        }
    }

    private Copy draw(int number) {
        RandomStream random = RandomStream.of(pruned.pruning().seed().orElse(0), FIRST_STREAM + number);
        long seed = random.nextLong();
        Network network = pruned.network();
        double[] factors = DoubleStream.generate(() -> -StrictMath.log1p(-random.nextDouble()))
                .limit(network.nodeCount())
                .toArray();
        Network disturbed = network.withEdges(
                network.adjacency().map((row, column, weight) -> weight * (factors[row] * factors[column])));
        return new Copy(new Leiden().prepare(pruned.objectiveOn(disturbed)), seed);
    }
}

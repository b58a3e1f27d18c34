package org.champ.analysis.internal.judge.chance;

import com.google.common.math.Stats;
import com.google.common.primitives.Longs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.champ.analysis.evidence.Significance;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.BadInputException;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.source.RandomStream;
import org.champ.internal.Threads;

/**
 * Holds a network's best qualities against those of random networks that are searched in the same way. By default it looks at two
 * points, and stops drawing as soon as the answer is plain. A significance test is the same test with the user's budget, on a grid.
 */
public final class ChanceTest {
    private static final int[] GRID_STEPS_BY_FREE_PARAMETERS = {2, 101, 21, 9, 5};

    /** Keeps the random networks' randomness apart from that of the runs, whose numbers count up from 0. */
    private static final long FIRST_STREAM = Long.MIN_VALUE / 2;

    /** The default search of one network has as many runs as visit this many nodes and edges, and no more than the job made. */
    private static final long EFFORT = 2_000_000;

    /** A lead of fewer standard deviations is not worth more random networks. */
    private static final double HOPELESS = 2;

    /** A standard deviation from fewer random networks is too often far too small. */
    private static final int FEWEST_TO_PASS = 8;

    /** A lead below this share of the random networks' quality is weak. */
    private static final double WEAK_LEAD = 0.1;

    /** Searches a network on a bounded region, with at most so many runs. */
    public interface Search {
        PrunedEnsemble run(Network network, Region region, long runs);
    }

    private final PrunedEnsemble pruned;
    private final RandomNetworks randomNetworks;
    private final Search search;

    public ChanceTest(PrunedEnsemble pruned, RandomNetworks randomNetworks, Search search) {
        this.pruned = pruned;
        this.randomNetworks = randomNetworks;
        this.search = search;
    }

    /** The lead is measured against the random networks' quality without the part that the coupling gives away. */
    public static boolean isWeak(Significance.Level level, PrunedEnsemble pruned) {
        return level.excess()
                < WEAK_LEAD * Math.abs(level.randomMean() - pruned.wholeCoupling(level.point()) / pruned.weight());
    }

    /**
     * The default test. The network counts with no more than the job's own partitions reach, so supplied ones are judged on their merits.
     * Its seed is fixed, so the answer depends on the network and the domains alone.
     */
    public Significance at(List<Point> points, int threads) {
        double[] own = points.stream()
                .mapToDouble(point -> pruned.candidates().stream()
                        .mapToDouble(candidate -> pruned.value(candidate, point))
                        .max()
                        .orElseThrow())
                .toArray();
        Significance first =
                summary(points.subList(0, 1), own, List.of(qualities(draw(0, 0), points.subList(0, 1), 1)), 1);
        if (first.peak().excess() > overwhelmingLead()) {
            return new Significance(1, 1, first.band(), first.peak(), first.pValue(), true);
        }
        Network network = pruned.network();
        long made = pruned.ensemble().runCount();
        long runs = Math.max(
                1,
                Longs.min(
                        network.nodeCount(),
                        EFFORT / (network.adjacency().entryCount() + network.nodeCount()),
                        made > 0 ? made : Long.MAX_VALUE));
        double[] searched = qualities(network, points, runs);
        Arrays.setAll(own, k -> Math.min(own[k], searched[k]));
        List<double[]> random = new ArrayList<>();
        Queue<double[]> ahead = new ArrayDeque<>();
        while (true) {
            if (ahead.isEmpty()) {
                List<Integer> samples = IntStream.range(random.size(), Significance.DEFAULT_SAMPLES)
                        .limit(threads)
                        .boxed()
                        .toList();
                ahead.addAll(Threads.map(threads, samples, sample -> qualities(draw(0, sample), points, runs)));
            }
            random.add(ahead.remove());
            Significance soFar = summary(points, own, random, runs);
            if (isPlain(soFar)) {
                return soFar;
            }
        }
    }

    /** Searches the network and so many random ones over the whole region. */
    public Significance overTheRegion(int samples, long seed) {
        if (samples < Significance.FEWEST_SAMPLES) {
            throw new BadInputException("a significance test needs at least " + Significance.FEWEST_SAMPLES
                    + " random networks, not " + samples);
        }
        if (pruned.network().nullModel().isPresent()) {
            throw new BadInputException(
                    "a significance test rewires the network, after which your own matrix P would not fit it");
        }
        long made = pruned.ensemble().runCount();
        BoundedRegion bounded = BoundedRegion.of(pruned);
        PrunedEnsemble observed = search.run(
                pruned.network(),
                bounded.region(),
                made == 0 ? Significance.DEFAULT_RUNS : Math.min(made, Significance.DEFAULT_RUNS));
        long runs = observed.ensemble().runCount();
        List<Point> grid =
                bounded.grid(GRID_STEPS_BY_FREE_PARAMETERS[bounded.region().freeParameters().length]);
        List<double[]> random = IntStream.range(0, samples)
                .mapToObj(sample -> qualities(search.run(draw(seed, sample), observed.region(), runs), grid))
                .toList();
        return summary(grid, qualities(observed, grid), random, runs);
    }

    /** Random networks differ from each other by far less than {@code 2 / √nodes}, and a longer search adds far less than 0.05. */
    private double overwhelmingLead() {
        return 0.05 + 2 / Math.sqrt(Set.copyOf(pruned.network().nodeNames()).size());
    }

    /** A weak lead gets all the samples, since each further look at a few is another chance for noise to pass. */
    private boolean isPlain(Significance test) {
        int samples = test.samples();
        return samples == Significance.DEFAULT_SAMPLES
                || (samples >= Significance.FEWEST_SAMPLES
                        && test.band().stream().allMatch(level -> level.excess() < HOPELESS * deviation(level)))
                || (samples >= FEWEST_TO_PASS && test.significant() && !isWeak(test.peak(), pruned));
    }

    private Network draw(long seed, int sample) {
        return randomNetworks.draw(RandomStream.of(seed, FIRST_STREAM + 1 + sample));
    }

    private double[] qualities(Network network, List<Point> points, long runs) {
        Region box = new Region(IntStream.range(0, pruned.region().dimension())
                .mapToObj(k -> {
                    DoubleSummaryStatistics values =
                            points.stream().mapToDouble(point -> point.get(k)).summaryStatistics();
                    return new Range(pruned.region().range(k).name(), values.getMin(), values.getMax());
                })
                .toList());
        return qualities(search.run(network, box, runs), points);
    }

    private double[] qualities(PrunedEnsemble found, List<Point> points) {
        return points.stream()
                .mapToDouble(point -> found.envelope().valueAt(point) / pruned.weight())
                .toArray();
    }

    private Significance summary(List<Point> points, double[] own, List<double[]> random, long runs) {
        int samples = random.size();
        List<Significance.Level> band = IntStream.range(0, points.size())
                .mapToObj(k -> {
                    Stats stats = Stats.of(random.stream().mapToDouble(row -> row[k]));
                    return new Significance.Level(
                            points.get(k),
                            own[k],
                            stats.min(),
                            stats.mean(),
                            stats.max(),
                            samples > 1 ? stats.sampleStandardDeviation() : 0);
                })
                .toList();
        double ownRise = greatestRise(own, band, samples);
        long asHigh = random.stream()
                .filter(row -> greatestRise(row, band, samples) >= ownRise)
                .count();
        Significance.Level peak = band.stream()
                .filter(level -> isBeyondChance(level, samples))
                .max(Comparator.comparing((Significance.Level level) -> !isWeak(level, pruned))
                        .thenComparingDouble(level -> level.excess() / deviation(level)))
                .orElseGet(() -> Collections.max(band, Comparator.comparingDouble(Significance.Level::excess)));
        return new Significance(
                samples,
                runs,
                band,
                peak,
                (asHigh + 1) / (samples + 1.0),
                asHigh == 0 && isBeyondChance(peak, samples));
    }

    /** The most by which one network's qualities rise above the mean of all the networks, the real one included. */
    private static double greatestRise(double[] qualities, List<Significance.Level> band, int samples) {
        return IntStream.range(0, band.size())
                .mapToDouble(k ->
                        qualities[k] - (band.get(k).randomMean() + band.get(k).excess() / (samples + 1)))
                .max()
                .orElseThrow();
    }

    private boolean isBeyondChance(Significance.Level level, int samples) {
        return new Significance.Level(
                        level.point(),
                        level.observed(),
                        level.randomMin(),
                        level.randomMean(),
                        level.randomMax(),
                        deviation(level))
                .isBeyondChance(samples);
    }

    /** Where the random networks all agree, their deviation says nothing, and the weight of one edge stands in for it. */
    private double deviation(Significance.Level level) {
        return Math.max(level.randomDeviation(), 1.0 / pruned.network().edgeCount());
    }
}

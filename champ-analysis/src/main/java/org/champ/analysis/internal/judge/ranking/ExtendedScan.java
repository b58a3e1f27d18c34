package org.champ.analysis.internal.judge.ranking;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.champ.analysis.internal.prune.BoundedRegion;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.TermObjective;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.detect.heuristic.Leiden;

/**
 * A scan that runs Leiden itself where the job has not searched: beyond the ends of its range, and everywhere if the
 * partitions were supplied or held to one count. So neither a narrow range nor a lack of rivals decides a lifetime.
 */
public final class ExtendedScan implements Scan {
    /** Keeps these runs' randomness apart from that of the search. */
    private static final long STREAM = Long.MIN_VALUE / 8;

    private record Found(Partition partition, Coefficients coefficients) {}

    private final PrunedEnsemble pruned;
    private final Resolution resolution;
    private final boolean wasSearched;
    private final Supplier<Supplier<Detector>> leiden;
    private final Map<Point, Supplier<Found>> runs = new ConcurrentHashMap<>();

    public ExtendedScan(PrunedEnsemble pruned) {
        this.pruned = pruned;
        resolution = new Resolution(pruned.formula());
        wasSearched = pruned.ensemble().runCount() > 0 && !pruned.pruning().isRestricted();
        leiden = Suppliers.memoize(() -> new Leiden().prepare(pruned.objective()));
    }

    @Override
    public Optional<Partition> bestAt(Point point) {
        Point nearest = BoundedRegion.of(pruned).clamp(point);
        PrunedEnsemble.Row row = pruned.row(pruned.envelope().domainAt(nearest));
        boolean inside = nearest.equals(point);
        if ((inside && wasSearched) || !(pruned.objective() instanceof TermObjective)) {
            return Optional.of(row.partition()).filter(known -> inside);
        }
        Stream<Found> known = Stream.concat(
                Stream.of(new Found(row.partition(), row.candidate().coefficients())),
                resolution.doublingsAround(point).stream()
                        .map(at -> runs.computeIfAbsent(at, unseen -> Suppliers.memoize(() -> run(at)))
                                .get()));
        return known.max(Comparator.comparingDouble(found -> pruned.formula().quality(found.coefficients(), point)))
                .map(Found::partition);
    }

    private Found run(Point point) {
        try (Detector detector = leiden.get().get()) {
            Partition found = detector.detect(point, RandomStream.of(0, STREAM));
            return new Found(found, pruned.objective().coefficients(found));
        }
    }
}

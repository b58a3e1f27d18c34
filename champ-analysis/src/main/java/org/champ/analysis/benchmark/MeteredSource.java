package org.champ.analysis.benchmark;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.source.Detector;
import org.champ.core.source.PartitionSource;
import org.champ.core.source.RandomStream;
import org.champ.core.source.SteerableDetector;
import org.champ.core.source.WarmStartDetector;
import org.jspecify.annotations.Nullable;

/** A heuristic whose one detector serves all its heats, under a meter. Unlike a part proper, it is for one thread. */
final class MeteredSource implements PartitionSource, AutoCloseable {
    private final PartitionSource source;
    private @Nullable Detector detector;
    private Meter meter = new Meter();

    MeteredSource(PartitionSource source) {
        this.source = source;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String description() {
        return source.description();
    }

    /** The meter for the next heat. */
    Meter restart() {
        meter = new Meter();
        return meter;
    }

    @Override
    public Supplier<Detector> prepare(Objective objective) {
        if (detector == null) {
            detector = source.prepare(objective).get();
        }
        Detector metered = detector instanceof SteerableDetector steerable
                ? new Steerable(steerable, meter)
                : detector instanceof WarmStartDetector warm ? new Warm(warm, meter) : new Cold(detector, meter);
        return () -> metered;
    }

    @Override
    public void close() {
        if (detector != null) {
            detector.close();
        }
    }

    private static class Cold implements Detector {
        private final Detector inner;
        private final Meter meter;

        Cold(Detector inner, Meter meter) {
            this.inner = inner;
            this.meter = meter;
        }

        @Override
        public Partition detect(Point point, RandomStream random) {
            return measure(() -> inner.detect(point, random));
        }

        @Override
        public long work() {
            return inner.work();
        }

        <T> T measure(Supplier<T> call) {
            return meter.measure(inner, call);
        }
    }

    private static class Warm extends Cold implements WarmStartDetector {
        private final WarmStartDetector warm;

        Warm(WarmStartDetector warm, Meter meter) {
            super(warm, meter);
            this.warm = warm;
        }

        @Override
        public Partition improve(Point point, Partition start, RandomStream random) {
            return measure(() -> warm.improve(point, start, random));
        }

        @Override
        public Partition improve(Point point, Partition start, BitSet scope, RandomStream random) {
            return measure(() -> warm.improve(point, start, scope, random));
        }
    }

    private static final class Steerable extends Warm implements SteerableDetector {
        private final SteerableDetector steerable;

        Steerable(SteerableDetector steerable, Meter meter) {
            super(steerable, meter);
            this.steerable = steerable;
        }

        @Override
        public Optional<Partition> improveBy(
                double gain, Point point, Partition start, BitSet scope, RandomStream random) {
            return measure(() -> steerable.improveBy(gain, point, start, scope, random));
        }

        @Override
        public Partition anneal(double temperature, Point point, Partition start, BitSet scope, RandomStream random) {
            return measure(() -> steerable.anneal(temperature, point, start, scope, random));
        }

        @Override
        public Partition regroup(Point point, Partition start, Partition blocks, RandomStream random) {
            return measure(() -> steerable.regroup(point, start, blocks, random));
        }
    }
}

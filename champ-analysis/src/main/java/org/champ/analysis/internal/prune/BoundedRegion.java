package org.champ.analysis.internal.prune;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.core.envelope.Domain;
import org.champ.core.parameter.Formula;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;

/** The bounded part of a region that the analyses look at. An open end is closed at twice the last domain's start. */
public record BoundedRegion(Region region) {
    public static BoundedRegion of(PrunedEnsemble pruned) {
        List<Domain> domains = pruned.domains();
        List<Range> ranges = new ArrayList<>(pruned.region().ranges());
        for (int parameter = 0; parameter < ranges.size(); parameter++) {
            Range range = ranges.get(parameter);
            if (Double.isInfinite(range.max())) {
                double lastStart = domains.get(domains.size() - 1).min(parameter);
                double usualWidth = pruned.formula()
                        .parameters()
                        .get(parameter)
                        .defaultRange()
                        .width();
                double end = Math.max(lastStart + Math.abs(lastStart), range.min() + usualWidth);
                ranges.set(
                        parameter,
                        new Range(range.name(), range.min(), end > lastStart ? end : lastStart + usualWidth));
            }
        }
        return new BoundedRegion(new Region(ranges));
    }

    public Point clamp(Point point) {
        return region.clamp(point);
    }

    public List<Point> vertices(Domain domain) {
        return domain.vertices().stream().map(this::clamp).toList();
    }

    public Point centre(Domain domain) {
        return clamp(
                Double.isFinite(domain.size())
                        ? domain.centroid()
                        : midpoint(vertices(domain).get(0), vertices(domain).get(1)));
    }

    /** The domain's length, area or volume inside the bounded region. */
    public double size(Domain domain) {
        if (Double.isFinite(domain.size())) {
            return domain.size();
        }
        int open = region.freeParameters()[0];
        return region.range(open).max() - domain.min(open);
    }

    /** An even grid with this many values for each free parameter, ends included. The last parameter changes fastest. */
    public List<Point> grid(int steps) {
        List<List<Double>> values = region.ranges().stream()
                .map(range -> IntStream.range(0, range.isFixed() ? 1 : steps)
                        .mapToObj(step -> range.at(step / (steps - 1.0)))
                        .toList())
                .toList();
        return Lists.cartesianProduct(values).stream()
                .map(point -> Point.of(Doubles.toArray(point)))
                .toList();
    }

    public static Point midpoint(Point first, Point second) {
        double[] values = first.toArray();
        Arrays.setAll(values, k -> (values[k] + second.get(k)) / 2);
        return Point.of(values);
    }

    /** The smallest box around some domains. */
    public Region boundsOf(List<Domain> domains) {
        return new Region(IntStream.range(0, region.dimension())
                .mapToObj(k -> new Range(
                        region.range(k).name(),
                        domains.stream()
                                .mapToDouble(domain -> domain.min(k))
                                .min()
                                .orElseThrow(),
                        domains.stream()
                                .mapToDouble(domain -> domain.max(k))
                                .max()
                                .orElseThrow()))
                .toList());
    }

    /** A domain's size with each logarithmic parameter measured relative to its value there, so that 1 to 2 equals 2 to 4. */
    public double relativeSize(Domain domain, Formula formula) {
        Point centre = centre(domain);
        return Arrays.stream(region.freeParameters())
                .filter(k -> formula.parameters().get(k).logarithmic()
                        && region.range(k).min() >= 0)
                .mapToDouble(centre::get)
                .reduce(size(domain), (size, value) -> size / value);
    }
}

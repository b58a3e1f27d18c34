package org.champ.core.parameter;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;

/** A box in parameter space: a range for each parameter, of which at most {@value #MAX_FREE} are free. */
public record Region(List<Range> ranges) {
    public static final int MAX_FREE = 4;

    public Region {
        ranges = List.copyOf(ranges);
        Set<String> names = new HashSet<>();
        for (Range range : ranges) {
            if (!names.add(range.name())) {
                throw new BadInputException("the parameter " + range.name() + " has two ranges");
            }
        }
        List<String> free = ranges.stream()
                .filter(range -> !range.isFixed())
                .map(Range::name)
                .toList();
        if (free.size() > MAX_FREE) {
            throw new BadInputException(free.size() + " parameters are free (" + String.join(", ", free)
                    + ") and the limit is " + MAX_FREE + "; fix some by giving them one number");
        }
        if (free.size() > 1 && ranges.stream().anyMatch(range -> Double.isInfinite(range.max()))) {
            throw new BadInputException("a range may end at inf only when it is the one free parameter");
        }
    }

    public static Region of(Range... ranges) {
        return new Region(List.of(ranges));
    }

    /** The number of parameters, fixed ones included. */
    public int dimension() {
        return ranges.size();
    }

    public Range range(int parameter) {
        return ranges.get(parameter);
    }

    public List<String> names() {
        return ranges.stream().map(Range::name).toList();
    }

    /** The positions of the parameters that are not fixed, in rising order. */
    public int[] freeParameters() {
        return IntStream.range(0, dimension())
                .filter(parameter -> !range(parameter).isFixed())
                .toArray();
    }

    public boolean isBounded() {
        return ranges.stream().allMatch(range -> Double.isFinite(range.max()));
    }

    /** The length, area or volume over the free parameters; 1 when none is free. */
    public double size() {
        return ranges.stream()
                .filter(range -> !range.isFixed())
                .mapToDouble(Range::width)
                .reduce(1, (a, b) -> a * b);
    }

    public boolean contains(Point point) {
        return IntStream.range(0, dimension())
                .allMatch(k -> range(k).min() <= point.get(k) && point.get(k) <= range(k).max());
    }

    /** The point of this region that is nearest to the given one. */
    public Point clamp(Point point) {
        double[] values = point.toArray();
        Arrays.setAll(values, k -> Math.max(range(k).min(), Math.min(range(k).max(), values[k])));
        return Point.of(values);
    }
}

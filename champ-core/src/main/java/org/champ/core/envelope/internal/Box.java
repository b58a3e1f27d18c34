package org.champ.core.envelope.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;

/** A region seen in its free parameters alone, which are the axes of all the geometry. */
public final class Box {
    /** Leaves room for sums and differences of values without overflow. */
    private static final double LARGEST_VALUE = 1e305;

    private final Region region;
    private final int[] free;
    private final int[] fixed;
    private final double[] corner;
    private final double[] low;
    private final double[] high;
    private final double[] extents;

    public Box(Region region) {
        this.region = region;
        free = region.freeParameters();
        fixed = IntStream.range(0, region.dimension())
                .filter(parameter -> region.range(parameter).isFixed())
                .toArray();
        corner = region.ranges().stream().mapToDouble(Range::min).toArray();
        low = Arrays.stream(free).mapToDouble(k -> region.range(k).min()).toArray();
        high = Arrays.stream(free).mapToDouble(k -> region.range(k).max()).toArray();
        extents = new double[free.length];
        Arrays.setAll(extents, k -> Math.max(Math.abs(low[k]), Double.isFinite(high[k]) ? Math.abs(high[k]) : 0));
    }

    public Region region() {
        return region;
    }

    public int dimension() {
        return free.length;
    }

    /** The point, in all the parameters, whose coordinates start at the offset. */
    public Point point(double[] coordinates, int offset) {
        double[] values = corner.clone();
        for (int axis = 0; axis < free.length; axis++) {
            values[free[axis]] = clamp(axis, coordinates[offset + axis]);
        }
        return Point.of(values);
    }

    /** The coordinates of a finite point of the region. */
    public double[] coordinates(Point point) {
        boolean inside = point.dimension() == corner.length;
        for (int k = 0; inside && k < corner.length; k++) {
            double value = point.get(k);
            inside = Double.isFinite(value)
                    && corner[k] <= value
                    && value <= region.range(k).max();
        }
        if (!inside) {
            throw new BadInputException("the point " + point + " is not in the region " + region.ranges());
        }
        double[] coordinates = new double[free.length];
        Arrays.setAll(coordinates, axis -> point.get(free[axis]));
        return coordinates;
    }

    /** A plane in the free parameters: the fixed ones' terms join the constant. */
    public double[] restrict(double[] plane) {
        double[] restricted = restrict(plane, new double[free.length + 1]);
        requireRepresentable(restricted);
        return restricted;
    }

    PlaneTable restrict(PlaneTable planes) {
        requireRepresentable(restrictMagnitudes(planes.magnitudes()));
        if (fixed.length == 0) {
            return planes;
        }
        PlaneTable restricted = new PlaneTable(free.length, planes.size());
        double[] source = new double[corner.length + 1];
        double[] target = new double[free.length + 1];
        for (int plane = 0; plane < planes.size(); plane++) {
            restricted.add(restrict(planes.copy(plane, source), target));
        }
        return restricted;
    }

    /** Like {@link #restrict(double[])} for absolute values, which do not cancel. */
    double[] restrictMagnitudes(double[] magnitudes) {
        double[] restricted = restrict(magnitudes, new double[free.length + 1]);
        restricted[0] = magnitudes[0];
        for (int parameter : fixed) {
            restricted[0] += Math.abs(corner[parameter]) * magnitudes[parameter + 1];
        }
        return restricted;
    }

    boolean hasFixedParameters() {
        return fixed.length > 0;
    }

    double low(int axis) {
        return low[axis];
    }

    double high(int axis) {
        return high[axis];
    }

    /** The largest absolute value of an axis's finite ends. */
    double extent(int axis) {
        return extents[axis];
    }

    double clamp(int axis, double coordinate) {
        return (coordinate < low[axis] ? low[axis] : coordinate > high[axis] ? high[axis] : coordinate) + 0.0;
    }

    /** Whether two coordinates on a bounded axis differ by no more than rounding. */
    boolean isLevel(int axis, double a, double b) {
        return Math.abs(a - b) <= Rounding.RELATIVE_BOUND * extents[axis];
    }

    /** {@code |c0| + Σ |ci|·extent}, which bounds a plane's terms, and so its rounding errors, all over the box. */
    double magnitude(double[] plane) {
        double magnitude = Math.abs(plane[0]);
        for (int axis = 0; axis < extents.length; axis++) {
            magnitude += Math.abs(plane[axis + 1]) * extents[axis];
        }
        return magnitude;
    }

    private double[] restrict(double[] plane, double[] target) {
        target[0] = plane[0];
        for (int parameter : fixed) {
            target[0] += corner[parameter] * plane[parameter + 1];
        }
        for (int axis = 0; axis < free.length; axis++) {
            target[axis + 1] = plane[free[axis] + 1];
        }
        return target;
    }

    private void requireRepresentable(double[] plane) {
        boolean fits = magnitude(plane) <= LARGEST_VALUE;
        for (double coefficient : plane) {
            fits &= Math.abs(coefficient) <= LARGEST_VALUE;
        }
        if (!fits) {
            throw new BadInputException("the quality exceeds " + LARGEST_VALUE
                    + " in this region; scale the weights down or narrow the ranges");
        }
    }
}

package org.champ.core.envelope.internal;

import java.util.Arrays;

/**
 * Cramer's rule for d linear equations {@code row · (1, x) = 0}. The solution is {@code xi = n[i] / n[0]}, where
 * {@code n[j]} is the signed minor without column j. Minors are built row by row, one for each set of columns.
 */
final class Minors {
    private final int dimension;
    private final double[] minors;
    private final double[] permanents;

    Minors(int dimension) {
        this.dimension = dimension;
        minors = new double[2 << dimension];
        permanents = new double[2 << dimension];
        minors[0] = 1;
        permanents[0] = 1;
    }

    /** The exact {@code n}, from the rows one after the other. */
    static Dyadic[] exact(Dyadic[] rows, int dimension) {
        int all = (2 << dimension) - 1;
        Dyadic[] minors = new Dyadic[all];
        minors[0] = Dyadic.ONE;
        for (int columns = 1; columns < all; columns++) {
            int row = (Integer.bitCount(columns) - 1) * (dimension + 1);
            Dyadic minor = Dyadic.ZERO;
            for (int rest = columns; rest != 0; rest &= rest - 1) {
                int column = Integer.numberOfTrailingZeros(rest);
                minor = rows[row + column]
                        .times(minors[columns ^ (1 << column)])
                        .minus(minor);
            }
            minors[columns] = minor;
        }
        Dyadic[] signed = new Dyadic[dimension + 1];
        Arrays.setAll(signed, j -> j % 2 == 0 ? minors[all ^ (1 << j)] : minors[all ^ (1 << j)].negate());
        return signed;
    }

    /** Computes {@code n} in floating point, from entries that may each carry one rounding. */
    void expand(double[] rows) {
        for (int columns = 1; columns < minors.length - 1; columns++) {
            int row = (Integer.bitCount(columns) - 1) * (dimension + 1);
            double minor = 0;
            double permanent = 0;
            for (int rest = columns; rest != 0; rest &= rest - 1) {
                int column = Integer.numberOfTrailingZeros(rest);
                minor = rows[row + column] * minors[columns ^ (1 << column)] - minor;
                permanent += Math.abs(rows[row + column]) * permanents[columns ^ (1 << column)];
            }
            minors[columns] = minor;
            permanents[columns] = permanent;
        }
    }

    double signed(int column) {
        return column % 2 == 0 ? minors[without(column)] : -minors[without(column)];
    }

    /** Bounds the error of {@link #signed}, barring underflow: a term passes through under d(d + 3)/2 roundings. */
    double error(int column) {
        return error(dimension, permanents[without(column)]);
    }

    /** The same bound for a minor whose terms' magnitudes add up to the permanent. */
    static double error(int dimension, double permanent) {
        return 0.5 * dimension * (dimension + 3) * Affine.ROUNDOFF * permanent;
    }

    private int without(int column) {
        return (minors.length - 1) ^ (1 << column);
    }
}

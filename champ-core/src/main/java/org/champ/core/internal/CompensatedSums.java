package org.champ.core.internal;

/** Running sums whose error does not grow with the number of terms (Knuth's two-sum). */
public final class CompensatedSums {
    private final double[] sums;
    private final double[] errors;

    public CompensatedSums(int count) {
        sums = new double[count];
        errors = new double[count];
    }

    /** The sum of the terms, which unlike a stream's is the same on every JDK. */
    public static double of(double[] terms, int from, int to) {
        double sum = 0;
        double error = 0;
        for (int index = from; index < to; index++) {
            error += roundingOfSum(sum, terms[index]);
            sum += terms[index];
        }
        return sum + error;
    }

    /** The sum of the terms' absolute values. */
    public static double ofMagnitudes(double[] terms) {
        double sum = 0;
        double error = 0;
        for (double term : terms) {
            error += roundingOfSum(sum, Math.abs(term));
            sum += Math.abs(term);
        }
        return sum + error;
    }

    public void add(int index, double term) {
        errors[index] += roundingOfSum(sums[index], term);
        sums[index] += term;
    }

    /** The sum, which then starts again from zero. */
    public double take(int index) {
        double sum = sums[index] + errors[index];
        sums[index] = 0;
        errors[index] = 0;
        return sum;
    }

    private static double roundingOfSum(double first, double second) {
        double sum = first + second;
        double taken = sum - first;
        return (first - (sum - taken)) + (second - taken);
    }
}

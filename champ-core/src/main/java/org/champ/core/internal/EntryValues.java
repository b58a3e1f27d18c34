package org.champ.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of doubles that are 1 until they are set. It takes memory only once one differs, so an unweighted network's takes none. */
public final class EntryValues {
    private final int length;
    private double @Nullable [] values;

    public EntryValues(int length) {
        this.length = length;
    }

    public double get(int index) {
        double[] stored = values;
        return stored == null ? 1 : stored[index];
    }

    public void set(int index, double value) {
        if (values != null) {
            values[index] = value;
        } else if (value != 1) {
            values = new double[length];
            Arrays.fill(values, 1);
            values[index] = value;
        }
    }

    /** The first so many, which may be this very object. */
    public EntryValues first(int count) {
        if (count == length) {
            return this;
        }
        EntryValues first = new EntryValues(count);
        first.values = values == null ? null : Arrays.copyOf(values, count);
        return first;
    }

    public double sum() {
        return values == null ? length : CompensatedSums.of(values, 0, length);
    }

    public double absoluteSum() {
        return values == null ? length : CompensatedSums.ofMagnitudes(values);
    }
}

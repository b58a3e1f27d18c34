package org.champ.core.network;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.champ.core.internal.CompensatedSums;
import org.champ.core.internal.EntryValues;
import org.champ.core.partition.Partition;
import org.jspecify.annotations.Nullable;

/**
 * An immutable square matrix in compressed rows. Columns rise within a row, and no stored entry is zero.
 *
 * <p>Walk a row with {@code for (int e = m.rowStart(i); e < m.rowEnd(i); e++)}, reading {@link #column} and
 * {@link #value}.
 */
public final class SparseMatrix {
    private final int[] rowStarts;
    private final int[] columns;
    private final EntryValues values;

    /** If present, it stands for the columns. */
    private final @Nullable Cliques cliques;

    /** Saves the check from being made again. A thread that misses it only repeats the check. */
    private boolean knownSymmetric;

    SparseMatrix(int[] rowStarts, int[] columns, EntryValues values) {
        int entries = rowStarts[rowStarts.length - 1];
        this.rowStarts = rowStarts;
        this.columns = columns.length == entries ? columns : Arrays.copyOf(columns, entries);
        this.values = values.first(entries);
        cliques = null;
    }

    private SparseMatrix(Cliques cliques) {
        this.cliques = cliques;
        rowStarts = cliques.rowStarts;
        columns = new int[0];
        values = new EntryValues(entryCount());
        knownSymmetric = true;
    }

    /**
     * The matrix with a 1 for every two different nodes of one group. It takes memory in proportion to its rows, and so
     * {@link #column} takes logarithmic time.
     */
    public static SparseMatrix ofCliques(Partition groups) {
        return new SparseMatrix(new Cliques(groups));
    }

    /** The groups, if {@link #ofCliques} made this matrix. They spare a caller the walk over all pairs. */
    public Optional<Partition> cliques() {
        return Optional.ofNullable(cliques).map(implicit -> implicit.groups);
    }

    public static SparseMatrixBuilder builder() {
        return new SparseMatrixBuilder();
    }

    /** The number of rows, and of columns. */
    public int size() {
        return rowStarts.length - 1;
    }

    public int entryCount() {
        return rowStarts[size()];
    }

    public int rowStart(int row) {
        return rowStarts[row];
    }

    public int rowEnd(int row) {
        return rowStarts[row + 1];
    }

    public int column(int entry) {
        return cliques == null ? columns[entry] : cliques.column(entry);
    }

    public double value(int entry) {
        return values.get(entry);
    }

    public double get(int row, int column) {
        if (cliques != null) {
            return cliques.joins(row, column) ? 1 : 0;
        }
        int entry = Arrays.binarySearch(columns, rowStart(row), rowEnd(row), column);
        return entry < 0 ? 0 : values.get(entry);
    }

    public double sum() {
        return values.sum();
    }

    /** The sum of each row. In an adjacency matrix, these are the nodes' strengths. */
    public double[] rowSums() {
        return IntStream.range(0, size()).mapToDouble(this::rowSum).toArray();
    }

    private double rowSum(int row) {
        CompensatedSums sum = new CompensatedSums(1);
        for (int entry = rowStart(row); entry < rowEnd(row); entry++) {
            sum.add(0, value(entry));
        }
        return sum.take(0);
    }

    public double absoluteSum() {
        return values.absoluteSum();
    }

    public boolean hasNegativeEntry() {
        return cliques == null && IntStream.range(0, entryCount()).anyMatch(entry -> value(entry) < 0);
    }

    /** Whether the matrix equals its transpose exactly. */
    public boolean isSymmetric() {
        knownSymmetric = knownSymmetric || equalsItsTranspose();
        return knownSymmetric;
    }

    /** The sum with its own transpose, which is symmetric. */
    public SparseMatrix plusTransposed() {
        SparseMatrix sum = plus(transposed());
        sum.knownSymmetric = true;
        return sum;
    }

    private boolean equalsItsTranspose() {
        int[] firstUnmatched = Arrays.copyOf(rowStarts, size());
        for (int row = 0; row < size(); row++) {
            // Earlier rows have matched every entry left of the diagonal that has a mirror.
            for (int entry = firstUnmatched[row]; entry < rowEnd(row); entry++) {
                int mirror = firstUnmatched[column(entry)]++;
                if (column(entry) < row
                        || mirror >= rowEnd(column(entry))
                        || column(mirror) != row
                        || values.get(mirror) != values.get(entry)) {
                    return false;
                }
            }
        }
        return true;
    }

    public SparseMatrix transposed() {
        if (cliques != null) {
            return this;
        }
        int[] zeroThenLengths = new int[size() + 1];
        for (int column : columns) {
            zeroThenLengths[column + 1]++;
        }
        RowScatter mirrored = new RowScatter(zeroThenLengths);
        for (int row = 0; row < size(); row++) {
            for (int entry = rowStart(row); entry < rowEnd(row); entry++) {
                mirrored.put(column(entry), row, values.get(entry));
            }
        }
        mirrored.finish();
        return new SparseMatrix(mirrored.rowStarts, mirrored.columns, mirrored.values);
    }

    /** The sum with a matrix of the same size. */
    public SparseMatrix plus(SparseMatrix other) {
        if (other.size() != size()) {
            throw new BadInputException("cannot add matrices of sizes " + size() + " and " + other.size());
        }
        int[] starts = new int[size() + 1];
        int[] merged = new int[Math.addExact(entryCount(), other.entryCount() - sharedPlaces(other))];
        EntryValues sums = new EntryValues(merged.length);
        for (int row = 0; row < size(); row++) {
            starts[row + 1] = mergeRow(row, other, merged, sums, starts[row]);
        }
        return new SparseMatrix(starts, merged, sums);
    }

    /** Writes a row of the sum from a place on, and returns the place after it. Which side is next decides no branch. */
    private int mergeRow(int row, SparseMatrix other, int[] merged, EntryValues sums, int firstPlace) {
        int mine = rowStart(row);
        int theirs = other.rowStart(row);
        int place = firstPlace;
        while (mine < rowEnd(row) && theirs < other.rowEnd(row)) {
            int gap = column(mine) - other.column(theirs);
            int takesMine = (gap - 1) >>> 31;
            int takesTheirs = (-gap - 1) >>> 31;
            double sum = keptIf(takesMine, values.get(mine)) + keptIf(takesTheirs, other.values.get(theirs));
            merged[place] = other.column(theirs) + (gap & -takesMine);
            sums.set(place, sum);
            place += sum == 0 ? 0 : 1;
            mine += takesMine;
            theirs += takesTheirs;
        }
        return other.copyRest(row, theirs, merged, sums, copyRest(row, mine, merged, sums, place));
    }

    private int copyRest(int row, int firstEntry, int[] merged, EntryValues sums, int firstPlace) {
        int place = firstPlace;
        for (int entry = firstEntry; entry < rowEnd(row); entry++) {
            merged[place] = column(entry);
            sums.set(place++, values.get(entry));
        }
        return place;
    }

    private static double keptIf(int oneOrZero, double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -oneOrZero);
    }

    /** The number of places where both matrices have an entry. Knowing it saves a copy of a sum that is cut to size. */
    private int sharedPlaces(SparseMatrix other) {
        int shared = 0;
        for (int row = 0; row < size(); row++) {
            int mine = rowStart(row);
            int theirs = other.rowStart(row);
            while (mine < rowEnd(row) && theirs < other.rowEnd(row)) {
                int gap = column(mine) - other.column(theirs);
                shared += gap == 0 ? 1 : 0;
                mine += gap <= 0 ? 1 : 0;
                theirs += gap >= 0 ? 1 : 0;
            }
        }
        return shared;
    }

    /** The matrix with every stored entry replaced by a function of it. Entries that become zero are dropped. */
    public SparseMatrix map(EntryFunction function) {
        int[] starts = new int[size() + 1];
        int[] kept = new int[entryCount()];
        EntryValues mapped = new EntryValues(entryCount());
        int count = 0;
        for (int row = 0; row < size(); row++) {
            for (int entry = rowStart(row); entry < rowEnd(row); entry++) {
                kept[count] = column(entry);
                double value = function.apply(row, column(entry), values.get(entry));
                if (value != 0) {
                    mapped.set(count++, value);
                }
            }
            starts[row + 1] = count;
        }
        return new SparseMatrix(starts, kept, mapped);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix matrix
                && Arrays.equals(rowStarts, matrix.rowStarts)
                && IntStream.range(0, entryCount())
                        .allMatch(
                                entry -> column(entry) == matrix.column(entry) && value(entry) == matrix.value(entry));
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(rowStarts), values.sum());
    }

    /** Gives the new value of an entry. */
    @FunctionalInterface
    public interface EntryFunction {
        double apply(int row, int column, double value);
    }
}

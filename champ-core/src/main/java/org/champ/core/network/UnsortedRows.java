package org.champ.core.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.champ.core.internal.EntryValues;

/** Rows whose columns come in any order and may repeat. They become a matrix in place. */
final class UnsortedRows {
    private static final int LONGEST_SHORT_ROW = 48;

    private final int[] rowStarts;
    private final int[] columns;
    private final EntryValues values;

    UnsortedRows(int[] rowStarts, int[] columns, EntryValues values) {
        this.rowStarts = rowStarts;
        this.columns = columns;
        this.values = values;
    }

    /** Repeats add up in the order in which they came. */
    SparseMatrix toMatrix() {
        int start = 0;
        for (int row = 0; row + 1 < rowStarts.length; row++) {
            int end = rowStarts[row + 1];
            if (end - start <= LONGEST_SHORT_ROW) {
                sortByInsertion(start, end);
            } else if (!isSorted(start, end)) {
                sortLongRow(start, end);
            }
            rowStarts[row + 1] = addUp(start, end, rowStarts[row]);
            start = end;
        }
        return new SparseMatrix(rowStarts, columns, values);
    }

    private void sortByInsertion(int start, int end) {
        for (int entry = start + 1; entry < end; entry++) {
            int column = columns[entry];
            double value = values.get(entry);
            int place = entry;
            for (; place > start && columns[place - 1] > column; place--) {
                columns[place] = columns[place - 1];
                values.set(place, values.get(place - 1));
            }
            columns[place] = column;
            values.set(place, value);
        }
    }

    private boolean isSorted(int start, int end) {
        int entry = start + 1;
        while (entry < end && columns[entry - 1] <= columns[entry]) {
            entry++;
        }
        return entry >= end;
    }

    private void sortLongRow(int start, int end) {
        long[] columnsThenArrivals = new long[end - start];
        Arrays.setAll(columnsThenArrivals, arrival -> (long) columns[start + arrival] << Integer.SIZE | arrival);
        Arrays.sort(columnsThenArrivals);
        double[] arrived = IntStream.range(start, end).mapToDouble(values::get).toArray();
        for (int rank = 0; rank < arrived.length; rank++) {
            columns[start + rank] = (int) (columnsThenArrivals[rank] >>> Integer.SIZE);
            values.set(start + rank, arrived[(int) columnsThenArrivals[rank]]);
        }
    }

    /** Writes a sorted row's sums, those that are not zero, from a place on. Returns the place after them. */
    private int addUp(int start, int end, int firstPlace) {
        int place = firstPlace;
        int entry = start;
        while (entry < end) {
            int column = columns[entry];
            double sum = values.get(entry++);
            while (entry < end && columns[entry] == column) {
                sum += values.get(entry++);
            }
            columns[place] = column;
            values.set(place, sum);
            place += sum == 0 ? 0 : 1;
        }
        return place;
    }
}

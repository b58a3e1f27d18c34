package org.champ.core.network;

import org.champ.core.internal.EntryValues;

/**
 * Sorts entries into their rows, where they keep the order of their arrival. Written straight to its row, each entry of a large
 * matrix would miss the processor's caches. So it first joins one of a few hundred bands of rows, and each band, which fits the
 * caches, is then sorted by itself.
 */
final class RowScatter {
    private static final int BAND_COUNT_BITS = 9;

    final int[] rowStarts;
    final int[] columns;
    final EntryValues values;

    private final int size;
    private final int shift;
    private final int[] nextOfBand;
    private final char[] rowsWithinBands;

    /** Takes over an array that holds 0 and then the length of each row. */
    RowScatter(int[] zeroThenLengths) {
        rowStarts = zeroThenLengths;
        size = rowStarts.length - 1;
        for (int row = 0; row < size; row++) {
            rowStarts[row + 1] += rowStarts[row];
        }
        int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        shift = Math.max(0, Math.min(Character.SIZE, sizeBits - BAND_COUNT_BITS));
        nextOfBand = new int[(size >> shift) + 1];
        for (int band = 0; band < nextOfBand.length; band++) {
            nextOfBand[band] = rowStarts[band << shift];
        }
        columns = new int[rowStarts[size]];
        values = new EntryValues(columns.length);
        rowsWithinBands = new char[columns.length];
    }

    void put(int row, int column, double value) {
        int place = nextOfBand[row >> shift]++;
        rowsWithinBands[place] = (char) (row & ((1 << shift) - 1));
        columns[place] = column;
        values.set(place, value);
    }

    /** Call it once every entry has been put. */
    void finish() {
        if (shift == 0) {
            return;
        }
        int longest = 0;
        for (int band = 0; band < nextOfBand.length; band++) {
            longest = Math.max(longest, nextOfBand[band] - rowStarts[band << shift]);
        }
        int[] nextOfRow = new int[1 << shift];
        int[] bandColumns = new int[longest];
        EntryValues bandValues = new EntryValues(longest);
        for (int band = 0; band < nextOfBand.length; band++) {
            sortBand(band, nextOfRow, bandColumns, bandValues);
        }
    }

    private void sortBand(int band, int[] nextOfRow, int[] bandColumns, EntryValues bandValues) {
        int firstRow = band << shift;
        int start = rowStarts[firstRow];
        int length = nextOfBand[band] - start;
        System.arraycopy(rowStarts, firstRow, nextOfRow, 0, Math.min(nextOfRow.length, size - firstRow));
        System.arraycopy(columns, start, bandColumns, 0, length);
        for (int entry = 0; entry < length; entry++) {
            bandValues.set(entry, values.get(start + entry));
        }
        for (int entry = 0; entry < length; entry++) {
            int place = nextOfRow[rowsWithinBands[start + entry]]++;
            columns[place] = bandColumns[entry];
            values.set(place, bandValues.get(entry));
        }
    }
}

package org.champ.core.internal;

import java.util.ArrayList;
import java.util.List;

/** Entries of a matrix in the order of their arrival. It grows in chunks, so a long list is never copied. */
public final class EntryList {
    private static final int FIRST_CHUNK = 16;
    private static final int LARGEST_CHUNK = 1 << 15;

    private final List<Chunk> chunks = new ArrayList<>();
    private Chunk last = new Chunk(0);
    private int size;

    public void add(int row, int column, double value) {
        if (last.size == last.rows.length) {
            last = new Chunk(Math.max(FIRST_CHUNK, Math.min(size, LARGEST_CHUNK)));
            chunks.add(last);
        }
        last.add(row, column, value);
        size++;
    }

    public int size() {
        return size;
    }

    public List<Chunk> chunks() {
        return chunks;
    }

    /** Consecutive entries. */
    public static final class Chunk {
        private final int[] rows;
        private final int[] columns;
        private final EntryValues values;
        private int size;

        private Chunk(int capacity) {
            rows = new int[capacity];
            columns = new int[capacity];
            values = new EntryValues(capacity);
        }

        public int size() {
            return size;
        }

        public int row(int entry) {
            return rows[entry];
        }

        public int column(int entry) {
            return columns[entry];
        }

        public double value(int entry) {
            return values.get(entry);
        }

        /** Replaces each row and column by its new number. */
        public void renumber(int[] newNumbers) {
            for (int entry = 0; entry < size; entry++) {
                rows[entry] = newNumbers[rows[entry]];
                columns[entry] = newNumbers[columns[entry]];
            }
        }

        private void add(int row, int column, double value) {
            values.set(size, value);
            rows[size] = row;
            columns[size++] = column;
        }
    }
}

package org.champ.io.internal.format.array;

import org.champ.io.internal.Limits;

/**
 * The size of an array. A vector has one column, and a matrix one page.
 *
 * @param columnMajor whether the first index runs fastest in storage, as in MATLAB
 */
public record Shape(int rows, int columns, int pages, boolean columnMajor) {
    public static final int MAX_RANK = 3;

    /** The shape of up to {@link #MAX_RANK} declared dimensions. */
    public static Shape of(long[] dimensions, boolean columnMajor, Place place) {
        int[] sizes = {1, 1, 1};
        for (int axis = 0; axis < dimensions.length; axis++) {
            sizes[axis] = place.limit(dimensions[axis], 0);
        }
        return new Shape(sizes[0], sizes[1], sizes[2], columnMajor);
    }

    public static Shape vector(int length) {
        return new Shape(length, 1, 1, false);
    }

    public long count() {
        return Limits.product(rows, columns, pages);
    }

    public boolean isVector() {
        return pages == 1 && (rows == 1 || columns == 1);
    }

    boolean isMatrix() {
        return pages == 1 && rows > 1 && columns > 1;
    }

    public boolean isSquare() {
        return isMatrix() && rows == columns;
    }

    /** Whether it is a pile of square matrices, along its first axis or its last. */
    boolean isStack() {
        return pages > 1 && columns > 1 && (rows == columns || columns == pages);
    }

    int length(int axis) {
        return axis == 0 ? rows : axis == 1 ? columns : pages;
    }

    /** How far apart in storage the neighbours along an axis are. */
    int stride(int axis) {
        return position(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    /** Where an element is stored. */
    int position(int row, int column, int page) {
        return columnMajor ? row + rows * (column + columns * page) : page + pages * (column + columns * row);
    }

    /** Passes on the element that is stored at a position. */
    public void deliver(int position, double value, NumberArray.Sink sink) {
        if (columnMajor) {
            sink.accept(position % rows, position / rows % columns, position / rows / columns, value);
        } else {
            sink.accept(position / pages / columns, position / pages % columns, position % pages, value);
        }
    }

    @Override
    public String toString() {
        return rows + " by " + columns + (pages == 1 ? "" : " by " + pages);
    }
}

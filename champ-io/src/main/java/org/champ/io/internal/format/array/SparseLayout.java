package org.champ.io.internal.format.array;

import java.io.IOException;
import java.util.stream.IntStream;

/** The ways in which MATLAB, SciPy and AnnData lay a sparse matrix out in three vectors. */
public enum SparseLayout {
    /** Where each row starts, then each entry's column. */
    BY_ROWS,
    /** Where each column starts, then each entry's row. */
    BY_COLUMNS,
    /** Each entry's row, then its column. */
    COORDINATES;

    /** The matrix of these vectors. The second and the values may have room to spare, unless they are coordinates. */
    public NumberArray matrix(Place place, Shape shape, NumberArray first, NumberArray second, NumberArray values) {
        return new NumberArray(place, shape, true, sink -> {
            if (this == COORDINATES) {
                readCoordinates(shape, first, second, values, sink);
            } else {
                readCompressed(shape, first, second, values, sink);
            }
        });
    }

    private static void readCoordinates(
            Shape shape, NumberArray rows, NumberArray columns, NumberArray values, NumberArray.Sink sink)
            throws IOException {
        long count = values.shape().count();
        if (values.shape().rows() != count
                || rows.shape().count() != count
                || columns.shape().count() != count) {
            throw values.error("the rows, columns and values of the sparse matrix differ in number");
        }
        int[] rowOf = rows.indices(shape.rows());
        int[] columnOf = columns.indices(shape.columns());
        values.read((entry, column, page, value) -> sink.accept(rowOf[entry], columnOf[entry], 0, value));
    }

    private void readCompressed(
            Shape shape, NumberArray pointers, NumberArray indices, NumberArray values, NumberArray.Sink sink)
            throws IOException {
        int lines = this == BY_ROWS ? shape.rows() : shape.columns();
        int[] indexOf = indices.indices(this == BY_ROWS ? shape.columns() : shape.rows());
        int[] starts = pointers.indices(Math.min(indexOf.length, values.shape().count()) + 1);
        if (starts.length != lines + 1
                || starts[0] != 0
                || IntStream.range(0, lines).anyMatch(line -> starts[line] > starts[line + 1])) {
            throw pointers.error("the pointers of the sparse matrix do not fit its size, " + shape);
        }
        double[] valueOf = values.values();
        for (int line = 0; line < lines; line++) {
            for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
                if (valueOf[entry] != 0) {
                    int index = indexOf[entry];
                    sink.accept(this == BY_ROWS ? line : index, this == BY_ROWS ? index : line, 0, valueOf[entry]);
                }
            }
        }
    }
}

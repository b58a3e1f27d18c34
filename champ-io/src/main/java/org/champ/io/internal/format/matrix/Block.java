package org.champ.io.internal.format.matrix;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/** The numbers in the first rows of a table, from some row and column on. A cell without a value counts as 0. */
final class Block {
    final int width;
    final int height;
    private final double[][] values;
    private final boolean whole;

    Block(Table table, int firstRow, int firstColumn) {
        width = table.width() - firstColumn;
        whole = table.isShort();
        values = table.firstRows().stream()
                .skip(firstRow)
                .map(row -> IntStream.range(firstColumn, Math.min(row.size(), table.width()))
                        .mapToDouble(column -> value(row, column))
                        .toArray())
                .toArray(double[][]::new);
        height = values.length;
    }

    boolean isSquare() {
        return whole && height == width;
    }

    /** Nearly all, so that one bad value is reported as that, but in every column. */
    boolean holdsNumbers() {
        return 8 * all().filter(Double::isNaN).count() < all().count()
                && (height < 2
                        || IntStream.range(0, width)
                                .allMatch(column ->
                                        IntStream.range(0, height).anyMatch(row -> !Double.isNaN(get(row, column)))));
    }

    boolean isBinary() {
        return all().allMatch(value -> value == 0 || value == 1);
    }

    boolean hasEmptyDiagonal() {
        return IntStream.range(0, Math.min(height, width)).allMatch(at -> get(at, at) == 0);
    }

    boolean isSymmetric() {
        return IntStream.range(0, Math.min(height, width))
                .allMatch(row -> IntStream.range(0, row).allMatch(column -> get(row, column) == get(column, row)));
    }

    /** Whether the first two columns could name nodes: they hold no fractions. */
    boolean startsWithIds() {
        return IntStream.range(0, height)
                .noneMatch(row -> Math.abs(get(row, 0) % 1) > 0 || Math.abs(get(row, 1) % 1) > 0);
    }

    /** Whether, as a list, the rows have no loop, no repeat and no weight of 0. */
    boolean isTidyList() {
        Set<List<Double>> pairs = new HashSet<>();
        return IntStream.range(0, height)
                .allMatch(row ->
                        get(row, 0) != get(row, 1) && get(row, 2) != 0 && pairs.add(List.of(get(row, 0), get(row, 1))));
    }

    /** Whether distinct whole numbers beside this block count its rows, or differ from its values in two ways of three: order, size and kind. */
    boolean isUnlike(List<String> ids) {
        if (ids.size() < 3 || !Numerals.areWhole(ids) || !Text.areDistinct(ids)) {
            return false;
        }
        List<Double> numbers = ids.stream().map(Numerals::parse).toList();
        boolean rise = ids.size() > 3 && Comparators.isInOrder(numbers, Comparator.naturalOrder());
        double least = Collections.min(numbers);
        boolean otherKind =
                3 * all().filter(value -> value == 0 || value % 1 != 0).count() > all().count() || isBinary();
        boolean unlike = Booleans.countTrue(rise, all().allMatch(value -> value < least), otherKind) > 1;
        return (unlike && all().anyMatch(value -> value != 0)) || (ids.size() > 4 && Numerals.isCounter(ids));
    }

    private double get(int row, int column) {
        return column < values[row].length ? values[row][column] : 0;
    }

    private DoubleStream all() {
        return Stream.of(values).flatMapToDouble(Arrays::stream);
    }

    private static double value(Row row, int column) {
        double value = row.isNumber(column) ? row.number(column) : Numerals.flag(row.cell(column));
        return Double.isNaN(value) && !row.isWord(column) ? 0 : value;
    }
}

package org.champ.detect.internal.optimiser;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The heaviest matching of rows to columns in a sparse table, where either may stay unmatched: the Hungarian method, with a
 * shortest augmenting path for each row. Exact, in whole numbers. With JGraphT's matching in its place, a run on the Senate takes up to a quarter longer.
 *
 * @see <a href="https://doi.org/10.1002/nav.3800020109">Hungarian method</a>
 */
final class Assignment {
    static final int NONE = -1;

    private final Row[] rows;
    private final Map<Integer, Column> columns = new HashMap<>();

    Assignment(int rowCount) {
        rows = new Row[rowCount];
        Arrays.setAll(rows, index -> new Row());
    }

    /** Adds weight to a cell. Columns are any numbers from 0. */
    void add(int row, int column, long weight) {
        rows[row].weights.merge(columns.computeIfAbsent(column, Column::new), weight, Long::sum);
    }

    /** Each row's column, or {@link #NONE}. */
    int[] solve() {
        for (Row row : rows) {
            row.weights.values().removeIf(weight -> weight <= 0);
            row.weights.put(row.match, 0L);
            row.potential = Collections.max(row.weights.values());
        }
        for (Row row : rows) {
            augmentFrom(row);
        }
        return Arrays.stream(rows).mapToInt(row -> row.match.number).toArray();
    }

    private static void augmentFrom(Row root) {
        PriorityQueue<Step> frontier = new PriorityQueue<>();
        Map<Column, Step> settled = new LinkedHashMap<>();
        int order = extend(root, 0, frontier, 0);
        while (true) {
            Step step = frontier.remove();
            if (settled.putIfAbsent(step.to(), step) == null) {
                Row owner = step.to().owner;
                if (owner == null) {
                    updatePotentials(root, settled.values(), step.distance());
                    flipPath(root, step, settled);
                    return;
                }
                order = extend(owner, step.distance(), frontier, order);
            }
        }
    }

    private static int extend(Row row, long distance, PriorityQueue<Step> frontier, int firstOrder) {
        int order = firstOrder;
        for (Map.Entry<Column, Long> cell : row.weights.entrySet()) {
            long slack = row.potential + cell.getKey().potential - cell.getValue();
            frontier.add(new Step(distance + slack, order++, row, cell.getKey()));
        }
        return order;
    }

    private static void updatePotentials(Row root, Collection<Step> settled, long length) {
        root.potential -= length;
        for (Step step : settled) {
            Row owner = step.to().owner;
            if (owner != null) {
                step.to().potential += length - step.distance();
                owner.potential -= length - step.distance();
            }
        }
    }

    private static void flipPath(Row root, Step last, Map<Column, Step> settled) {
        Step step = last;
        while (step != null) {
            Column released = step.from().match;
            step.from().match = step.to();
            step.to().owner = step.from();
            step = step.from().equals(root) ? null : settled.get(released);
        }
    }

    private static final class Row {
        final Map<Column, Long> weights = new LinkedHashMap<>();

        /** At first a column of the row's own, worth nothing, which stands for no match. */
        Column match = new Column(NONE);

        long potential;
    }

    private static final class Column {
        final int number;

        @Nullable
        Row owner;

        long potential;

        Column(int number) {
            this.number = number;
        }
    }

    private record Step(long distance, int order, Row from, Column to) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return distance != other.distance
                    ? Long.compare(distance, other.distance)
                    : Integer.compare(order, other.order);
        }
    }
}

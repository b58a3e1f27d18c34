package org.champ.io.internal.neighbours;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.core.Message;
import org.champ.internal.core.Setting;
import org.champ.io.internal.format.array.Attributes;
import org.champ.io.internal.format.matrix.MatrixReading;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Readings;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.table.ValueTable;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** A table with a row for each node. Its columns of numbers are the features, and its other columns are attributes. */
public final class FeatureTable {
    private static final int FEWEST_ROWS_TO_TELL = 10;

    private FeatureTable() {}

    public static void copy(Table found, ReadOptions options, NetworkDraft draft) throws IOException {
        ValueTable table = ValueTable.read(found, options);
        int names = nameColumn(table);
        int[] columns = IntStream.range(0, found.width())
                .filter(column -> column != names && !(column == 0 && found.hasIndexColumn()))
                .toArray();
        int[] features = Arrays.stream(columns)
                .filter(table::isNumeric)
                .filter(column -> !isAttribute(table.heading(column), options))
                .toArray();
        if (features.length == 0 || table.rowCount() == 0) {
            throw found.error(Message.of(
                    "{} needs a row for each node and columns of numbers, and this table has none",
                    Setting.NEIGHBOURS));
        }
        int last = table.rowCount() - 1;
        if (names >= 0 && Heading.SUMMARY.matches(table.texts(names).get(last))) {
            throw table.error(
                    last,
                    "the row " + Text.quote(table.texts(names).get(last))
                            + " seems to sum up the others, and would be clustered with them; remove it, or give it another name");
        }
        double[][] rows = new double[table.rowCount()][];
        for (int row = 0; row < rows.length; row++) {
            String name =
                    names < 0 ? Integer.toString(row + 1) : table.texts(names).get(row);
            if (name.isEmpty() || draft.node(name) != row) {
                throw table.error(
                        row,
                        name.isEmpty()
                                ? "this row has no name"
                                : "an earlier row is named " + Text.quote(name) + " too");
            }
            rows[row] = values(table, row, name, features);
        }
        Attributes attributes = new Attributes(draft, found.input());
        Arrays.stream(columns)
                .filter(column -> !Ints.contains(features, column))
                .forEach(column -> attributes.ofNodes(
                        heading(table, column),
                        table.isNumeric(column)
                                ? Lists.transform(Doubles.asList(table.numbers(column)), Numerals::label)
                                : table.texts(column)));
        FeatureGraph.copy(
                Arrays.stream(features)
                        .mapToObj(column -> heading(table, column))
                        .toList(),
                rows,
                found.input(),
                options,
                draft);
    }

    /**
     * Whether a table can hardly be a network: it is tall, no two columns are the ends of edges, and it is full of fractions or
     * has a column of nodes before numbered headings such as {@code pc1} and {@code pc2}.
     */
    public static boolean isLikely(Table table) {
        Profile profile = table.profile();
        int first = profile.hasFraction(0) ? 0 : 1;
        int[] numeric = IntStream.range(first, table.width())
                .filter(column -> ValueTable.holdsNumbers(table, column))
                .toArray();
        if (table.firstRows().size() < FEWEST_ROWS_TO_TELL
                || numeric.length < 2
                || (Heading.headEdges(table.header()) && !profile.hasFraction(Heading.SOURCE.find(table.header())))
                || MatrixReading.isEvident(table)
                || (first == 1 && !profile.isDistinct(0) && !profile.hasFraction(1))
                || profile.areEnds(0, 1)
                || profile.areEnds(1, 2)
                || hasRows(table, numeric.length)) {
            return false;
        }
        long zeros = Arrays.stream(numeric)
                .mapToLong(column -> profile.numbers(column)
                        .filter(value -> value == 0 || Double.isNaN(value))
                        .count())
                .sum();
        boolean measured = Arrays.stream(numeric).filter(profile::hasFraction).count() > 1
                && 4 * zeros < (long) numeric.length * table.firstRows().size();
        return measured || (Heading.NODE.matches(table.heading(0)) && hasNumberedHeadings(table));
    }

    /** Whether the headings after the first are one word with a number, as {@code pc1} and {@code pc2} are. */
    public static boolean hasNumberedHeadings(Table table) {
        return table.header().size() > 2
                && table.header().stream()
                        .skip(1)
                        .allMatch(heading -> heading.matches("(?i)(?:pc|x|dim|feature|umap|tsne)[ _.]?\\d+"));
    }

    /** The question for numbers that look like measurements. */
    public static Message question() {
        return Readings.question(
                Message.plain("this looks like a table of measurements, and not like a network."),
                List.of(
                        Message.of(
                                "{}: each row is a node, which is joined to the 15 most similar rows",
                                Setting.NEIGHBOURS.with("15")),
                        Message.of("{}: each column is a node's time series", Setting.CORRELATE),
                        Message.of(
                                "{}: the rows and the columns are two kinds of node, and the numbers are weights",
                                Setting.BIPARTITE)));
    }

    private static boolean hasRows(Table table, int count) {
        return table.hasRow(row -> row.position() == count - 1) && !table.hasRow(row -> row.position() == count);
    }

    private static boolean isAttribute(String heading, ReadOptions options) {
        return Heading.COMMUNITY.matches(heading)
                || options.labels().filter(heading::equalsIgnoreCase).isPresent();
    }

    /** The column that is headed as the nodes, or else a first one that has no heading, counts the rows or holds distinct texts; or −1. */
    private static int nameColumn(ValueTable table) {
        int headed = Heading.NODE.find(table.table().header());
        boolean first = table.table().hasIndexColumn()
                || (table.isNumeric(0) ? Numerals.isCounter(table.texts(0)) : Text.areDistinct(table.texts(0)));
        return headed >= 0 ? headed : first ? 0 : -1;
    }

    private static double[] values(ValueTable table, int row, String name, int[] features) {
        double[] values = new double[features.length];
        for (int feature = 0; feature < features.length; feature++) {
            values[feature] = table.number(row, features[feature]) + 0.0;
            if (Double.isNaN(values[feature])) {
                throw table.error(
                        row,
                        "the row " + Text.quote(name) + " has no value in "
                                + table.table().describe(features[feature])
                                + "; fill it in, or delete the row or the column");
            }
        }
        return values;
    }

    private static String heading(ValueTable table, int column) {
        return table.heading(column).isEmpty() ? "column " + (column + 1) : table.heading(column);
    }
}

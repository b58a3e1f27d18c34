package org.champ.io.internal.neighbours;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.BadInputException;
import org.champ.core.Message;
import org.champ.core.network.Features;
import org.champ.core.network.Series;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;
import org.champ.io.Input;
import org.champ.io.internal.text.Text;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** Joins each row of features to its nearest others. */
public final class FeatureGraph {
    /** A feature with more than this share of the variance decides the neighbours nearly alone. */
    private static final double DOMINANT_SHARE = 0.9;

    private FeatureGraph() {}

    /** Adds the edges to a draft that has a node for each row. The rows are changed. */
    public static void copy(List<String> names, double[][] rows, Input input, ReadOptions options, NetworkDraft draft) {
        draft.features(Features.of(
                names, rows, options.neighbourCount(), options.metric(), options.has(ReadOptions.Shaping.STANDARDISE)));
        if (!options.has(ReadOptions.Shaping.STANDARDISE)) {
            noteDominantFeature(names, rows, input);
        }
        try {
            forEachEdge(
                    rows,
                    options.neighbourCount(),
                    options.metric(),
                    options.has(ReadOptions.Shaping.STANDARDISE),
                    options.threads(),
                    (first, second, weight) -> draft.link(Link.EDGE, first, second, weight));
        } catch (BadInputException e) {
            throw input.error(e.detail());
        }
        input.note(Message.of(
                        "joined each of {} to its {} nearest, by {}",
                        Numbers.counted(rows.length, "row"),
                        Math.min(rows.length - 1, options.neighbourCount()),
                        Numbers.counted(names.size(), "feature"))
                .routine());
    }

    private static void noteDominantFeature(List<String> names, double[][] rows, Input input) {
        double[] variances = new double[names.size()];
        for (int column = 0; column < variances.length; column++) {
            variances[column] = statsOf(rows, column).populationVariance();
        }
        double greatest = Doubles.max(variances);
        double share = greatest / Arrays.stream(variances).sum();
        if (names.size() > 1 && share > DOMINANT_SHARE) {
            input.note(Message.of(
                    "the feature {} holds {} of the variance, so the others hardly count. If it has another unit, add {}; if it is no measurement, delete it",
                    Text.quote(names.get(Doubles.indexOf(variances, greatest))),
                    Numbers.percent(share),
                    Setting.STANDARDISE));
        }
    }

    private static Stats statsOf(double[][] rows, int column) {
        return Stats.of(Stream.of(rows).mapToDouble(row -> row[column]));
    }

    /** The graph of other rows, made in the same way as that of these features. The rows are changed. */
    public static SparseMatrix like(Features features, double[][] rows, int threads) {
        SparseMatrixBuilder edges = SparseMatrix.builder();
        forEachEdge(rows, features.neighbours(), features.metric(), features.standardised(), threads, edges::addEdge);
        return edges.build(rows.length);
    }

    /** Identical rows would choose only each other. So they are one point, and share out that point's edges. */
    private static void forEachEdge(
            double[][] rows,
            int count,
            Features.Metric metric,
            boolean standardise,
            int threads,
            EdgeWeights.Sink sink) {
        if (standardise) {
            standardiseColumns(rows);
        }
        if (metric != Features.Metric.EUCLIDEAN) {
            IntStream.range(0, rows.length).forEach(row -> rows[row] = direction(rows[row], row, metric));
        }
        Map<List<Double>, IntList> alike = new LinkedHashMap<>();
        IntStream.range(0, rows.length)
                .forEach(row -> alike.computeIfAbsent(Doubles.asList(rows[row]), unseen -> new IntArrayList(1))
                        .add(row));
        List<IntList> copies = List.copyOf(alike.values());
        if (copies.size() < 2) {
            throw new BadInputException("a graph of neighbours needs at least two rows that differ");
        }
        double[][] points = copies.stream().map(same -> rows[same.getInt(0)]).toArray(double[][]::new);
        Nearest[] lists = NeighbourSearch.of(points, Math.min(count, points.length - 1), threads);
        Stream.of(lists).forEach(list -> Arrays.setAll(list.distances, rank -> Math.sqrt(list.distances[rank])));
        EdgeWeights.forEachEdge(lists, (first, second, weight) -> {
            IntList ones = copies.get(first);
            IntList others = copies.get(second);
            int edges = Math.max(ones.size(), others.size());
            for (int edge = 0; edge < edges; edge++) {
                sink.accept(ones.getInt(edge % ones.size()), others.getInt(edge % others.size()), weight / edges);
            }
        });
    }

    /** A constant column becomes 0. */
    private static void standardiseColumns(double[][] rows) {
        for (int column = 0; column < rows[0].length; column++) {
            Stats stats = statsOf(rows, column);
            for (double[] row : rows) {
                row[column] = stats.min() == stats.max()
                        ? 0
                        : (row[column] - stats.mean()) / stats.populationStandardDeviation();
            }
        }
    }

    /** Among vectors of length 1, the nearest is the one with the greatest cosine. */
    private static double[] direction(double[] values, int row, Features.Metric metric) {
        double length = Math.sqrt(Series.product(values, values));
        double[] direction = metric == Features.Metric.COSINE
                ? Arrays.stream(values).map(value -> value / length).toArray()
                : Series.standardised(values, 0, values.length);
        if (Double.isNaN(direction[0])) {
            throw new BadInputException("the values in row " + (row + 1) + " are all "
                    + (metric == Features.Metric.COSINE ? "0, so it has no cosine" : "equal, so it has no correlation")
                    + " with any other");
        }
        return direction;
    }
}

package org.champ.bench.support;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.champ.core.generate.NetworkGenerator;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.partition.Partition;

/** A generated network with the groups that were planted in it. Its nodes are in random order. */
public record LargeGraph(String title, Network network, Partition groups) {

    private static final int NEIGHBOURS = 15;

    /**
     * Points in Gaussian clouds.
     *
     * @param spread the standard deviation of the clouds' centres, in units of a cloud's own
     * @param skew a point's cloud is a uniform number to this power, so a higher one makes the sizes more unequal
     */
    private record Clouds(int points, int count, int dimensions, double spread, double skew) {}

    private static final Map<String, Clouds> CELLS = ImmutableMap.of(
            "cells", new Clouds(200_000, 30, 8, 2.5, 1.5),
            "unequal-cells", new Clouds(150_000, 24, 6, 3, 4),
            "crowded-cells", new Clouds(175_000, 60, 7, 1.8, 2));

    public static final List<String> NAMES =
            Stream.concat(CELLS.keySet().stream(), Stream.of("million")).toList();

    /** The graph with one of the {@link #NAMES}. */
    public static LargeGraph named(String name) {
        Clouds shape = CELLS.get(name);
        if (shape != null) {
            return cells(name, shape);
        }
        NetworkGenerator.Planted planted = Planted.blocks(Size.of(1_000_000, 2_000));
        return new LargeGraph(name, planted.network(), planted.levels().get(0));
    }

    /** Points in Gaussian clouds of unequal sizes, each joined to its nearest neighbours, as cells are. */
    private static LargeGraph cells(String name, Clouds shape) {
        int count = Size.of(shape.points(), 2_000);
        Random random = new Random(1);
        double[][] centres = new double[shape.count()][shape.dimensions()];
        Stream.of(centres).forEach(centre -> Arrays.setAll(centre, axis -> shape.spread() * random.nextGaussian()));
        int[] clouds = random.doubles(count)
                .mapToInt(share -> (int) (shape.count() * Math.pow(share, shape.skew())))
                .toArray();
        double[][] points = new double[count][shape.dimensions()];
        for (int point = 0; point < count; point++) {
            double[] centre = centres[clouds[point]];
            Arrays.setAll(points[point], axis -> centre[axis] + random.nextGaussian());
        }
        SparseMatrixBuilder edges = SparseMatrix.builder();
        new NearestNeighbours(points, NEIGHBOURS).forEach((from, to) -> edges.addEdge(from, to, 1));
        SparseMatrix unweighted = edges.build(count).map((row, column, weight) -> 1);
        return new LargeGraph(name, Network.undirected(unweighted).build(), Partition.of(clouds));
    }

    /** Writes a list of edges between nodes that are numbered from 0, with a line for each unit of weight. */
    public void write(Path file) throws IOException {
        SparseMatrix adjacency = network.adjacency();
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int node = 0; node < adjacency.size(); node++) {
                for (int entry = adjacency.rowStart(node); entry < adjacency.rowEnd(node); entry++) {
                    if (node < adjacency.column(entry)) {
                        out.write((node + " " + adjacency.column(entry) + "\n").repeat((int) adjacency.value(entry)));
                    }
                }
            }
        }
    }
}

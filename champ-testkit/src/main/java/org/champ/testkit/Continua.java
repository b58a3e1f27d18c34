package org.champ.testkit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;

/** Kinds of network that beat every random network and still have no communities, by name. Each has 300 to 1,500 nodes. */
public final class Continua {
    private Continua() {}

    public static Map<String, Function<Generators, Network>> kinds() {
        Map<String, Function<Generators, Network>> kinds = new LinkedHashMap<>();
        for (int dimensions : new int[] {2, 4, 8, 16, 40}) {
            kinds.put("cloud-" + dimensions + "d", draw -> cloud(draw, dimensions, axis -> draw.normal()));
        }
        kinds.put("flat-cloud", draw -> cloud(draw, 10, axis -> draw.normal() * (axis < 2 ? 3 : 1)));
        kinds.put("long-cloud", draw -> cloud(draw, 6, axis -> draw.normal() * (axis == 0 ? 4 : 1)));
        kinds.put("fading-axes", draw -> cloud(draw, 30, axis -> draw.normal() / (1 + axis / 4.0)));
        kinds.put("heavy-tails", draw -> cloud(draw, 5, axis -> StrictMath.sinh(draw.normal())));
        kinds.put("one-sided", draw -> cloud(draw, 4, axis -> Math.abs(draw.normal())));
        kinds.put("square", draw -> cloud(draw, 2, axis -> draw.uniform()));
        kinds.put("hypercube", draw -> cloud(draw, 5, axis -> draw.uniform()));
        kinds.put("arc", draw -> bent(draw, 0));
        kinds.put("bent-sheet", draw -> bent(draw, 2));
        kinds.put("discs", draw -> geometric(draw, (distance, reach) -> distance < reach ? 1 : 0));
        kinds.put(
                "soft-discs",
                draw -> geometric(draw, (distance, reach) -> draw.edge(StrictMath.exp(-distance / reach))));
        kinds.put("triangular-lattice", draw -> lattice(draw, true));
        kinds.put("square-lattice", draw -> lattice(draw, false));
        kinds.put("cubic-lattice", Continua::cubicLattice);
        kinds.put("small-world", Continua::smallWorld);
        kinds.put("teams", Continua::teams);
        return kinds;
    }

    private static int size(Generators draw) {
        return 300 + draw.below(1200);
    }

    private static Network cloud(Generators draw, int dimensions, IntToDoubleFunction coordinate) {
        return nearest(
                draw,
                () -> IntStream.range(0, dimensions).mapToDouble(coordinate).toArray());
    }

    /** A noisy half circle, drawn out sideways to a width. */
    private static Network bent(Generators draw, double width) {
        return nearest(draw, () -> {
            double angle = Math.PI * draw.uniform();
            return DoubleStream.of(StrictMath.cos(angle), StrictMath.sin(angle), width * draw.uniform())
                    .map(value -> value + 0.08 * draw.normal())
                    .toArray();
        });
    }

    private static Network nearest(Generators draw, Supplier<double[]> point) {
        return Generators.neighbourGraph(
                Stream.generate(point).limit(size(draw)).toArray(double[][]::new), 10 + draw.below(15));
    }

    /** Points in a square, joined by a rule on their squared distance and the squared distance that holds about 14 neighbours. */
    private static Network geometric(Generators draw, DoubleBinaryOperator edge) {
        double[][] points = Stream.generate(() -> new double[] {draw.uniform(), draw.uniform()})
                .limit(size(draw))
                .toArray(double[][]::new);
        return Generators.undirected(
                points.length,
                (first, second) -> edge.applyAsDouble(
                        Generators.squaredDistance(points[first], points[second]), 14 / Math.PI / points.length));
    }

    private static Network lattice(Generators draw, boolean diagonals) {
        int width = 18 + draw.below(20);
        return Generators.undirected(
                width * (18 + draw.below(20)),
                (first, second) -> first - second == width
                                || (first % width > 0
                                        && (first - second == 1 || (diagonals && first - second == width + 1)))
                        ? 1
                        : 0);
    }

    private static Network cubicLattice(Generators draw) {
        int width = 7 + draw.below(5);
        int floor = width * (7 + draw.below(5));
        return Generators.undirected(
                floor * (7 + draw.below(5)),
                (first, second) -> first - second == floor
                                || (first - second == width && first % floor >= width)
                                || (first - second == 1 && first % width > 0)
                        ? 1
                        : 0);
    }

    /** A ring with one shortcut for about every twenty edges. */
    private static Network smallWorld(Generators draw) {
        int nodes = size(draw);
        int reach = 3 + draw.below(5);
        return Generators.undirected(
                nodes,
                (first, second) ->
                        Math.min(first - second, nodes - first + second) <= reach ? 1 : draw.edge(0.1 * reach / nodes));
    }

    /** Random teams of five, projected to pairs. */
    private static Network teams(Generators draw) {
        int nodes = size(draw);
        SparseMatrixBuilder edges = SparseMatrix.builder();
        for (int team = 0; team < nodes; team++) {
            int[] members = IntStream.generate(() -> draw.below(nodes))
                    .distinct()
                    .limit(5)
                    .toArray();
            for (int first = 0; first < members.length; first++) {
                for (int second = 0; second < first; second++) {
                    edges.addEdge(members[first], members[second], 1);
                }
            }
        }
        return Network.undirected(edges.build(nodes)).build();
    }
}

package org.champ.bench.envelope;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.bench.support.Answers;
import org.champ.bench.support.RealNetwork;
import org.champ.bench.support.Size;
import org.champ.core.Notes;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.envelope.Planes;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.source.RandomStream;
import org.champ.io.result.ResultFiles;

/** Planes {@code {c0, c1, ...}} to prune, with their region. */
record Cloud(List<double[]> planes, Region region) {

    /** How far below the best a generated plane may lie: the runs of a sweep end within a few per cent of it. */
    private static final double DEPTH = 0.02;

    /** The partitions of a real sweep, {@code caltech} or {@code senate}, or a million {@code generated} ones. */
    static Cloud named(String name, int parameters) {
        return switch (name) {
            case "caltech" -> swept(name, Region.of(new Range("gamma", 0, 4)));
            case "senate" -> swept(name, Region.of(new Range("gamma", 0.3, 2), new Range("omega", 0, 2)));
            default -> tangents(Size.of(1_000_000, 10_000), parameters, DEPTH);
        };
    }

    /** Tangents of {@code |x|²/2} at random points of the unit cube, each lowered by up to the depth. */
    static Cloud tangents(int count, int parameters, double depth) {
        RandomStream random = RandomStream.of(1, count);
        List<double[]> planes = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            double[] plane = new double[parameters + 1];
            plane[0] = -depth * random.nextDouble();
            for (int axis = 1; axis <= parameters; axis++) {
                plane[axis] = random.nextDouble();
                plane[0] -= plane[axis] * plane[axis] / 2;
            }
            planes.add(plane);
        }
        List<Range> ranges = IntStream.range(0, parameters)
                .mapToObj(axis -> new Range("x" + axis, 0, 1))
                .toList();
        return new Cloud(planes, new Region(ranges));
    }

    Planes toPlanes() {
        Planes table = new Planes(region.dimension());
        planes.forEach(table::add);
        return table;
    }

    /** Checks that the domains tile the region, and that the planes of a hull nowhere beat them. */
    void requireAgreement(Envelope envelope, List<double[]> hull) {
        double size = envelope.domains().stream().mapToDouble(Domain::size).sum();
        Answers.require(Math.abs(size - region.size()) < 1e-9, "the domains cover " + size + " of " + region.size());
        for (Domain domain : envelope.domains()) {
            double[] own = planes.get(domain.planes().get(0));
            for (Point vertex : domain.vertices()) {
                double best = hull.stream()
                        .mapToDouble(plane -> value(plane, vertex))
                        .max()
                        .orElseThrow();
                Answers.require(
                        Math.abs(value(own, vertex) - best) <= 1e-9 * (1 + Math.abs(own[0])),
                        "the hull and the envelope differ at " + vertex);
            }
        }
    }

    private static double value(double[] plane, Point point) {
        double value = plane[0];
        for (int axis = 0; axis < point.dimension(); axis++) {
            value += plane[axis + 1] * point.get(axis);
        }
        return value;
    }

    private static Cloud swept(String name, Region region) {
        Path file = RealNetwork.dataFolder().resolve("reference/planes/" + name + ".csv.gz");
        ResultFiles.CoefficientRows table = ResultFiles.readCoefficients(file, Notes.IGNORED);
        return new Cloud(table.rows().stream().map(table.formula()::plane).toList(), region);
    }
}

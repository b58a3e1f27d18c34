package org.champ.bench.search;

import java.util.stream.IntStream;
import org.champ.bench.support.RealNetwork;
import org.champ.core.Notes;
import org.champ.core.envelope.Envelope;
import org.champ.core.envelope.Planes;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Region;
import org.champ.io.result.ResultFiles;

/** An envelope of the data folder, as something to beat. */
final class KnownEnvelope {
    private static final double ROUNDING = 1e-10;
    private static final int GRID = 200;

    private final Envelope known;
    private final double slack;

    /** The kind is {@code optimal}, {@code protocol} or {@code steered}. */
    KnownEnvelope(RealNetwork real, String kind, Network network) {
        ResultFiles.CoefficientRows table = ResultFiles.readCoefficients(
                RealNetwork.dataFolder().resolve("reference/envelopes/" + real.title() + "_" + kind + ".csv"),
                Notes.IGNORED);
        Planes planes = new Planes(real.region().dimension());
        table.rows().forEach(row -> planes.add(table.formula().plane(row)));
        known = Envelope.of(planes, real.region());
        slack = ROUNDING * network.adjacency().sum();
    }

    int domainCount() {
        return known.domains().size();
    }

    /** Whether another envelope's mean is as high. In two parameters, means are over a 200 × 200 grid with its ends. */
    boolean isReachedInMeanBy(Envelope other) {
        return mean(other) >= mean(known) - slack;
    }

    /** The known envelope is convex, so it can pass another only at that one's vertices. */
    boolean isNowhereAbove(Envelope other) {
        return other.domains().stream()
                .flatMap(domain -> domain.vertices().stream())
                .allMatch(vertex -> other.valueAt(vertex) >= known.valueAt(vertex) - slack);
    }

    private static double mean(Envelope envelope) {
        Region region = envelope.region();
        if (region.dimension() == 1) {
            return envelope.meanValue();
        }
        return IntStream.range(0, GRID * GRID)
                .mapToObj(cell -> Point.of(
                        region.range(0).at((double) Math.floorDiv(cell, GRID) / (GRID - 1)),
                        region.range(1).at((double) (cell % GRID) / (GRID - 1))))
                .mapToDouble(envelope::valueAt)
                .average()
                .orElseThrow();
    }
}

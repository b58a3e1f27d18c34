package org.champ.bench.exact;

import java.util.Locale;
import org.champ.analysis.Champ;
import org.champ.analysis.Result;
import org.champ.bench.support.Answers;
import org.champ.bench.support.RealNetwork;
import org.champ.bench.support.Size;
import org.champ.core.Notes;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.envelope.Planes;
import org.champ.core.network.Network;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.detect.heuristic.Louvain;
import org.champ.detect.search.Searches;
import org.champ.exact.ExactProver;
import org.champ.io.result.ResultFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From five Louvain runs to the true envelope. The peer solves every vertex from scratch with HiGHS. */
@State(Scope.Benchmark)
public class ProveEnvelope {
    private static final int LOUVAIN_RUNS = 5;
    private static final double ROUNDING = 1e-9;

    /** A network and a range of γ. {@code football:0:1} takes minutes, so it is given by hand. */
    @Param({"karate:0:4", "football:1:6"})
    public String task = "";

    private Network network;
    private Range range;
    private Envelope truth;

    @Setup
    public void load() {
        String[] words = task.split(":", -1);
        RealNetwork real = RealNetwork.valueOf(words[0].toUpperCase(Locale.ROOT));
        double high = Double.parseDouble(words[2]);
        network = real.read();
        range = new Range("gamma", Size.isSmall() ? high - 0.5 : Double.parseDouble(words[1]), high);
        ResultFiles.CoefficientRows table = ResultFiles.readCoefficients(
                RealNetwork.dataFolder().resolve("reference/envelopes/" + real.title() + "_optimal.csv"),
                Notes.IGNORED);
        Planes planes = new Planes(1);
        table.rows().forEach(row -> planes.add(table.formula().plane(row)));
        truth = Envelope.of(planes, Region.of(range));
    }

    @Benchmark
    public Envelope champ() {
        Result result = poorStart().prove(new ExactProver());
        Answers.require(result.proof().orElseThrow().isComplete(), "a domain is not proved");
        return checked(result.envelope());
    }

    @Benchmark
    public Envelope peer() {
        return checked(PlainProof.envelope(poorStart()));
    }

    private Result poorStart() {
        return Champ.on(network)
                .range(range)
                .search(Searches.random())
                .heuristics(new Louvain())
                .runs(LOUVAIN_RUNS)
                .threads(1)
                .run();
    }

    private Envelope checked(Envelope found) {
        Answers.require(
                found.domains().size() == truth.domains().size(),
                "there are " + found.domains().size() + " domains");
        for (Domain domain : truth.domains()) {
            double end = found.domains().get(domain.index()).max(0);
            Answers.require(Math.abs(end - domain.max(0)) < ROUNDING, "a domain ends at " + end);
        }
        return found;
    }
}

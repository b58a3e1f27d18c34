package org.champ.bench.command;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.champ.bench.support.CpuClock;
import org.champ.bench.support.LargeGraph;
import org.champ.bench.support.MarkdownTable;
import org.champ.core.modularity.NewmanGirvanModularity;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.detect.heuristic.Leiden;
import org.champ.metrics.Similarity;

/**
 * Sets one Leiden run and the default command beside igraph at ten resolutions, on three graphs of cells and on {@code million}. The
 * pattern {@code tenfold} adds a search of ten times the runs, for the recommendation.
 */
public final class LargeNetworks {
    private static final List<Double> RESOLUTIONS = List.of(0.1, 0.2, 0.4, 0.6, 0.8, 1.0, 1.5, 2.0, 3.0, 4.0);
    private static final double ROUNDING = 1e-12;

    private final MarkdownTable table;
    private final LargeGraph graph;
    private final Path edges;
    private final Path out;
    private final Command champ;

    private LargeNetworks(MarkdownTable table, LargeGraph graph, Path scratch) throws IOException {
        this.table = table;
        this.graph = graph;
        edges = scratch.resolve("edges.txt");
        out = scratch.resolve("out");
        champ = Command.current(graph.title().equals("million") ? "3g" : "1g");
        graph.write(edges);
    }

    public static String measure(String pattern) throws IOException, InterruptedException {
        if (!Igraph.isAvailable()) {
            return "| skipped: set CHAMP_PYTHON to a Python that has igraph |";
        }
        MarkdownTable table = new MarkdownTable("Network", "Measure", "CHAMP", "Beside", "Ratio");
        Predicate<String> chosen = Pattern.compile(pattern).asPredicate();
        Path scratch = Files.createTempDirectory("champ-bench");
        try {
            for (String name : LargeGraph.NAMES.stream().filter(chosen).toList()) {
                new LargeNetworks(table, LargeGraph.named(name), scratch).race(pattern.contains("tenfold"));
            }
        } finally {
            MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        return table.toString();
    }

    private void race(boolean tenfold) throws IOException, InterruptedException {
        List<Igraph.Run> peer = Igraph.runs(edges, RESOLUTIONS);
        double peerSeconds = peer.stream().mapToDouble(Igraph.Run::cpuSeconds).sum();
        plainRuns(
                peerSeconds,
                peer.stream().mapToDouble(Igraph.Run::modularity).average().orElseThrow());
        Command.Cost cost = champ.run(edges, out);
        WrittenResult result = new WrittenResult(out);
        add(
                "The default command (" + result.runs() + " runs), CPU s",
                cost.cpu(),
                peerSeconds,
                cost.cpu() / peerSeconds);
        double leastLead = Double.POSITIVE_INFINITY;
        for (Igraph.Run run : peer) {
            leastLead = Math.min(
                    leastLead,
                    result.envelopeAt(run.gamma(), 0)
                                    / graph.network().adjacency().sum()
                            - run.modularity());
        }
        addQuality("The envelope's least lead over the ten runs", leastLead, 0);
        double ami = closeness(result);
        if (graph.title().equals("cells")) {
            double alone = champ.run(edges, out, "--threads", "1").wall();
            add("Clock s on all threads, beside one", cost.wall(), alone, cost.wall() / alone);
        }
        if (tenfold) {
            champ.run(edges, out, "--runs", Long.toString(10 * result.runs()), "--no-report", "--resamples", "0");
            addQuality(
                    "AMI with the planted groups, beside ten times the runs", ami, closeness(new WrittenResult(out)));
        } else {
            table.add(graph.title(), "AMI with the planted groups", MarkdownTable.digits(ami, 4), "", "");
        }
    }

    /** As for the peer, the graph is made ready once, and that is timed apart. One run warms the compiler up. */
    private void plainRuns(double peerSeconds, double peerModularity) {
        Objective objective = new NewmanGirvanModularity().objective(graph.network());
        double start = CpuClock.now();
        Detector leiden = new Leiden().prepare(objective).get();
        table.add(
                graph.title(),
                "Preparing the optimiser, CPU s",
                MarkdownTable.digits(CpuClock.now() - start, 3),
                "",
                "");
        leiden.detect(Point.of(1), RandomStream.of(0, 0));
        start = CpuClock.now();
        List<Partition> found = IntStream.range(0, RESOLUTIONS.size())
                .mapToObj(run -> leiden.detect(Point.of(RESOLUTIONS.get(run)), RandomStream.of(1, run)))
                .toList();
        double seconds = CpuClock.now() - start;
        add("Ten Leiden runs, CPU s; times as fast", seconds, peerSeconds, peerSeconds / seconds);
        double quality = IntStream.range(0, found.size())
                .mapToDouble(run -> objective.quality(found.get(run), Point.of(RESOLUTIONS.get(run))))
                .average()
                .orElseThrow();
        addQuality(
                "Their mean modularity", quality / graph.network().adjacency().sum(), peerModularity);
    }

    private double closeness(WrittenResult result) throws IOException {
        return Similarity.between(result.firstRecommendation(graph.network().nodeCount()), graph.groups())
                .ami();
    }

    private void add(String measure, double ours, double peer, double ratio) {
        table.add(
                graph.title(),
                measure,
                MarkdownTable.digits(ours, 3),
                MarkdownTable.digits(peer, 3),
                MarkdownTable.digits(ratio, 3));
    }

    private void addQuality(String measure, double ours, double peer) {
        table.add(
                graph.title(),
                measure,
                MarkdownTable.digits(ours, 7),
                MarkdownTable.digits(peer, 7),
                ours >= peer - ROUNDING ? "no lower" : "lower");
    }
}

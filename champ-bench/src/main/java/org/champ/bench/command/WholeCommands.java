package org.champ.bench.command;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.champ.bench.support.Cwts;
import org.champ.bench.support.MarkdownTable;
import org.champ.bench.support.RealNetwork;
import org.champ.bench.support.Size;
import org.champ.core.parameter.Point;
import org.champ.testkit.PlainCsv;

/** Times {@code ./champ} as a user runs it, from the project's root, mostly beside release 1.1.0. */
public final class WholeCommands {
    private static final int SWEEP_RUNS = 30_000;
    private static final int LAYER_SIZE = 20;

    private final MarkdownTable table = new MarkdownTable("Command", "Heap", "Wall, s", "CPU, s", "Beside");
    private final Path scratch;
    private final Path out;

    private WholeCommands(Path scratch) {
        this.scratch = scratch;
        out = scratch.resolve("out");
    }

    public static String measure(String pattern) throws IOException, InterruptedException {
        WholeCommands commands = new WholeCommands(Files.createTempDirectory("champ-bench"));
        Predicate<String> chosen = Pattern.compile(pattern).asPredicate();
        try {
            if (chosen.test("karate")) {
                commands.karate("karate, to the report");
                commands.karate("karate, --no-report", "--no-report");
            }
            if (chosen.test("sweep")) {
                commands.sweep();
            }
            if (chosen.test("caltech")) {
                commands.defaultRun(RealNetwork.CALTECH, "--largest-component");
            }
            if (chosen.test("real")) {
                commands.realNetworks();
            }
            if (chosen.test("senate")) {
                commands.defaultRun(RealNetwork.SENATE);
                commands.twoThreads(RealNetwork.SENATE);
            }
            if (chosen.test("layers")) {
                commands.categorical(Size.of(150, 50));
                commands.categorical(Size.of(1_500, 100));
            }
        } finally {
            MoreFiles.deleteRecursively(commands.scratch, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        return commands.table.toString();
    }

    /** The two versions take turns. The first run of each also builds its jar if need be. */
    private void karate(String title, String... options) throws IOException, InterruptedException {
        int repeats = Size.of(9, 1);
        List<Command.Cost> ours = new ArrayList<>();
        List<Command.Cost> released = new ArrayList<>();
        for (int repeat = 0; repeat <= repeats; repeat++) {
            ours.add(Command.current("1g").run(Path.of("examples", "karate.csv"), out, options));
            released.add(
                    Command.release("1g").run(Path.of("examples", "karate.csv"), scratch.resolve("released"), options));
        }
        add(title + "; median of " + repeats, "1g", median(ours), share(median(ours), median(released)));
    }

    private void sweep() throws IOException, InterruptedException {
        int runs = Size.of(SWEEP_RUNS, 1_000);
        RealNetwork caltech = RealNetwork.CALTECH;
        Command.Cost cost = Command.current("256m")
                .run(
                        caltech.file(),
                        out,
                        "--largest-component",
                        "--search",
                        "grid",
                        "--heuristic",
                        "louvain",
                        "--runs",
                        Integer.toString(runs),
                        "--no-report");
        double peer = new Cwts(caltech.read()).sweepSeconds(caltech.region().range(0), runs);
        add(
                "Caltech, " + runs + " Louvain runs",
                "256m",
                cost,
                Math.round(100 * cost.cpu() / peer) + "% of the " + seconds(peer) + " CPU s of CWTS");
    }

    /** The envelopes are compared at the recommendations of both versions, as a share of the network's weight. */
    private void defaultRun(RealNetwork real, String... options) throws IOException, InterruptedException {
        Path folder = scratch.resolve("released");
        Command.Cost cost = Command.current("1g").run(real.file(), out, options);
        Command.Cost released = Command.release("1g").run(real.file(), folder, options);
        WrittenResult ours = new WrittenResult(out);
        WrittenResult theirs = new WrittenResult(folder);
        double weight = real.read().adjacency().sum();
        List<String> leads = new ArrayList<>();
        for (Point point : Iterables.concat(ours.recommendedPoints(), theirs.recommendedPoints())) {
            double lead = ours.envelopeAt(point.get(0), point.get(1)) - theirs.envelopeAt(point.get(0), point.get(1));
            leads.add(String.format(Locale.ROOT, "%+.6f at (%.2f, %.2f)", lead / weight, point.get(0), point.get(1)));
        }
        add(
                real.title() + ", the default run",
                "1g",
                cost,
                share(cost, released) + "; the envelope leads by " + String.join(", ", leads));
    }

    /** The default run on each network of {@code data/real}. The two versions take turns. */
    private void realNetworks() throws IOException, InterruptedException {
        Path suite = RealNetwork.dataFolder().resolve("data/real");
        List<Map<String, String>> entries = PlainCsv.rows(suite.resolve("index.csv"));
        DoubleSummaryStatistics logRatios = new DoubleSummaryStatistics();
        for (Map<String, String> entry : entries.subList(0, Size.of(entries.size(), 1))) {
            Path file = suite.resolve(entry.get("name") + ".csv.gz");
            String[] options = Splitter.on(' ')
                    .omitEmptyStrings()
                    .splitToList(entry.getOrDefault("options", ""))
                    .toArray(String[]::new);
            Command.Cost cost = Command.current("1g").run(file, out, options);
            Command.Cost released = Command.release("1g").run(file, scratch.resolve("released"), options);
            logRatios.accept(Math.log(cost.cpu() / released.cpu()));
            add(entry.get("name") + ", the default run", "1g", cost, share(cost, released));
        }
        table.add(
                "Their geometric mean",
                "",
                "",
                "",
                Math.round(100 * Math.exp(logRatios.getAverage())) + "% of the release's CPU time");
    }

    private void twoThreads(RealNetwork real) throws IOException, InterruptedException {
        Command.Cost one = Command.current("1g").run(real.file(), out, "--threads", "1");
        Command.Cost two = Command.current("1g").run(real.file(), out, "--threads", "2");
        add(
                real.title() + ", on two threads",
                "1g",
                two,
                Math.round(100 * two.wall() / one.wall()) + "% of the " + seconds(one.wall()) + " s on one");
    }

    /** A few runs on layers of twenty nodes in two groups, which are five times as dense inside as between. */
    private void categorical(int layers) throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("layer,source,target"));
        for (int layer = 0; layer < layers; layer++) {
            for (int node = 0; node < LAYER_SIZE; node++) {
                for (int other = 0; other < node; other++) {
                    if (random.nextDouble() < (node % 2 == other % 2 ? 0.5 : 0.1)) {
                        lines.add(layer + "," + node + "," + other);
                    }
                }
            }
        }
        Path file = Files.write(scratch.resolve("layers.csv"), lines);
        Command.Cost cost =
                Command.current("256m").allowingOneDomain().run(file, out, "--coupling", "categorical", "--runs", "2");
        add(
                layers + " categorical layers, 2 runs",
                "256m",
                cost,
                "a store of " + Files.size(out.resolve("ensemble.db")) / 1000 + " kB");
    }

    private static Command.Cost median(List<Command.Cost> warmUpThenCosts) {
        List<Command.Cost> sorted = warmUpThenCosts.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(Command.Cost::wall))
                .toList();
        return sorted.get(sorted.size() / 2);
    }

    private static String share(Command.Cost cost, Command.Cost released) {
        return Math.round(100 * cost.wall() / released.wall()) + "% of the release's " + seconds(released.wall())
                + " s and " + Math.round(100 * cost.cpu() / released.cpu()) + "% of its " + seconds(released.cpu())
                + " CPU s";
    }

    private void add(String command, String heap, Command.Cost cost, String beside) {
        table.add(command, heap, seconds(cost.wall()), seconds(cost.cpu()), beside);
    }

    private static String seconds(double value) {
        return MarkdownTable.digits(value, 3);
    }
}

package org.champ.cli.internal.command;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.champ.analysis.Result;
import org.champ.analysis.choice.Recommendation;
import org.champ.cli.internal.option.NetworkOptions;
import org.champ.cli.internal.option.PartitionChoice;
import org.champ.cli.internal.option.ThreadOptions;
import org.champ.cli.internal.plugin.PartOptions;
import org.champ.cli.internal.terminal.Console;
import org.champ.core.BadInputException;
import org.champ.core.Message;
import org.champ.core.Notes;
import org.champ.core.network.Features;
import org.champ.core.network.Network;
import org.champ.core.partition.PartitionId;
import org.champ.core.result.CsvTable;
import org.champ.folder.StoredResult;
import org.champ.internal.Numbers;
import org.champ.io.network.LoadedNetwork;
import org.champ.io.network.NetworkFiles;
import org.champ.io.network.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "place", description = "Labels the nodes of a second batch with the communities of a result.")
final class PlaceCommand implements Runnable {
    private record Row(String node, OptionalInt community, OptionalDouble confidence) {}

    private record Placed(String partition, List<Row> nodes) {}

    @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
    private Path folder;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NETWORK",
            description =
                    "A network of known and new nodes. If the result came from a table of features, a table of new rows.")
    private List<Path> files;

    @Option(
            names = "--partition",
            order = 1,
            paramLabel = "ID",
            description = "The partition with this id or label. Default: the first recommendation.")
    private @Nullable String partition;

    @Mixin
    private NetworkOptions reading;

    @Mixin
    private PartOptions parts;

    @Mixin
    private ThreadOptions threads;

    @Mixin
    private Console console;

    @Override
    public void run() {
        try (StoredResult open = StoredResult.open(folder, parts::catalog, threads.count())) {
            Result result = open.result();
            PartitionId id = partition != null
                    ? PartitionChoice.named(result, partition)
                    : result.advice().recommendations().stream()
                            .findFirst()
                            .map(Recommendation::id)
                            .orElseThrow(() -> new BadInputException(
                                    "nothing is recommended in " + folder + "; name a partition with --partition"));
            ReadOptions options = reading.options().threads(threads.count());
            Optional<Features> features = result.features()
                    .filter(known ->
                            options.columns().isEmpty() && options.format().isEmpty());
            features.ifPresent(known -> options.neighbours(known.neighbours()));
            if (options.labels().isEmpty()) {
                open.labels().ifPresent(options::labels);
            }
            LoadedNetwork loaded =
                    NetworkFiles.read(files, options, parts.catalog(), features.isPresent() ? Notes.IGNORED : console);
            Network larger = features.map(known -> loaded.joinedWith(result.network(), known, threads.count()))
                    .orElse(loaded.network());
            print(id, loaded.network().nodeNames(), result.place(id, larger));
        }
    }

    /** The input's own nodes come first among those that were placed. */
    private void print(PartitionId id, List<String> names, List<Result.Placed> placed) {
        List<Result.Placed> added = placed.stream()
                .limit(names.size())
                .filter(node -> !node.isKnown())
                .toList();
        long unfit = added.stream().filter(node -> node.community().isEmpty()).count();
        Message note = Message.plain(
                "placed " + Numbers.whole(added.size() - unfit) + " of " + Numbers.counted(added.size(), "new node")
                        + (unfit == 0
                                ? ""
                                : "; left " + Numbers.whole(unfit)
                                        + " empty. A node is left empty if it is in a new group, or far from all known nodes"));
        console.note(unfit == 0 ? note.routine() : note);
        List<Row> rows = IntStream.range(0, names.size())
                .mapToObj(node -> new Row(
                        names.get(node),
                        placed.get(node).community().stream()
                                .map(index -> index + 1)
                                .findAny(),
                        placed.get(node).confidence()))
                .toList();
        console.printTable(
                new CsvTable(
                        List.of("node", "community", "confidence"),
                        Lists.transform(
                                rows,
                                row -> Arrays.<@Nullable Object>asList(
                                        row.node,
                                        row.community.isPresent() ? row.community.getAsInt() : null,
                                        row.confidence.isPresent() ? row.confidence.getAsDouble() : null))),
                () -> new Placed(id.toString(), rows));
    }
}

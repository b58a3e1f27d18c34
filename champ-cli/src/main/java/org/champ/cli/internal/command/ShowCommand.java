package org.champ.cli.internal.command;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.analysis.AdmissiblePartition;
import org.champ.analysis.PruningResult;
import org.champ.analysis.Result;
import org.champ.cli.internal.option.CountRange;
import org.champ.cli.internal.option.PartitionChoice;
import org.champ.cli.internal.option.ThreadOptions;
import org.champ.cli.internal.plugin.PartOptions;
import org.champ.cli.internal.terminal.Console;
import org.champ.cli.internal.terminal.Summary;
import org.champ.core.BadInputException;
import org.champ.core.Message;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.network.Network;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;
import org.champ.core.result.CsvTable;
import org.champ.core.result.ResultTables;
import org.champ.folder.StoredResult;
import org.champ.internal.Csv;
import org.champ.internal.Json;
import org.champ.internal.NamedValues;
import org.champ.internal.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a result's summary, or one of its partitions as CSV.")
final class ShowCommand implements Runnable {
    private record Shown(
            String partition,
            int communities,
            @JsonUnwrapped NamedValues coefficients,
            boolean admissible,
            @JsonUnwrapped @Nullable NamedValues bounds,
            List<Member> membership) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Member(String node, @Nullable String layer, int community) {}

    @Parameters(paramLabel = "DIR", description = "A result folder.")
    private Path folder;

    @Option(
            names = "--partition",
            order = 1,
            paramLabel = "ID",
            description = "The partition with this id, start of an id, or label.")
    private @Nullable String partition;

    @Option(
            names = "--at",
            order = 2,
            paramLabel = "NAME=VALUE",
            split = ",",
            description = "The best partition at this point, as in gamma=1.2,omega=0.5.")
    private List<String> at = new ArrayList<>();

    @Option(
            names = "--communities",
            order = 3,
            paramLabel = "K|LO:HI",
            converter = CountRange.Converter.class,
            description =
                    "The best partition with K, or LO to HI, communities: at the point, or else the one with the widest domain. Admissible partitions go first.")
    private @Nullable CountRange communities;

    @Option(
            names = "--allegiance",
            order = 5,
            description = "Print, for each two nodes, the share of their common layers in which they are together.")
    private boolean allegiance;

    @Option(
            names = "--methods",
            order = 6,
            description = "Print a paragraph for the methods of a paper, with its references as BibTeX.")
    private boolean methods;

    @Mixin
    private PartOptions parts;

    @Mixin
    ThreadOptions threads;

    @Mixin
    private Console console;

    @Override
    public void run() {
        if (partition != null && (communities != null || !at.isEmpty())) {
            throw new BadInputException("--partition names one partition, so it takes neither --at nor --communities");
        }
        if (methods && (allegiance || partition != null || communities != null || !at.isEmpty())) {
            throw new BadInputException("--methods is about the whole result, so it takes no partition");
        }
        if (allegiance && partition == null && communities == null && at.isEmpty()) {
            throw new BadInputException(
                    "--allegiance is about one partition; choose it with --partition, --at or --communities");
        }
        try (StoredResult open = StoredResult.open(folder, parts::catalog, threads.count())) {
            if (methods) {
                console.print(open::methods, () -> Map.of("methods", open.methods()));
            } else if (partition == null && communities == null && at.isEmpty()) {
                console.print(
                        () -> Summary.of(open.pruning(), open.labels()),
                        () -> open.tables().document());
            } else if (!open.isBare() || allegiance || communities != null) {
                showMembership(open.result());
            } else {
                showRow(open.pruning());
            }
        }
    }

    /** A partition that is best among all goes before one that is best only among those with as many communities. */
    private static AdmissiblePartition widest(Result eligible, Result whole) {
        Set<PartitionId> ids =
                eligible.admissible().stream().map(AdmissiblePartition::id).collect(Collectors.toSet());
        return whole.admissible().stream()
                .filter(each -> ids.contains(each.id()))
                .max(Comparator.comparingDouble(each -> each.domain().size()))
                .orElseGet(eligible::widest);
    }

    private void showMembership(Result whole) {
        Result result = communities == null ? whole : whole.withCommunities(communities.fewest(), communities.most());
        PartitionId id;
        if (partition != null) {
            id = PartitionChoice.named(result, partition);
        } else {
            id = (at.isEmpty()
                            ? widest(result, whole)
                            : result.at(PartitionChoice.point(result.envelope().region(), at)
                                    .toArray()))
                    .id();
        }
        if (allegiance) {
            CsvTable table = result.describe(id).allegiance();
            console.printTable(table, () -> table);
            return;
        }
        Partition membership = result.ensemble().partition(id);
        Network network = result.ensemble().objective().network();
        Optional<AdmissiblePartition> admissible = result.admissible().stream()
                .filter(each -> each.id().equals(id)
                        || each.twins().stream().anyMatch(twin -> twin.id().equals(id)))
                .findAny();
        Region region = result.envelope().region();
        List<Member> members = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> new Member(
                        network.nodeNames().get(node),
                        network.isMultilayer() ? network.layerNames().get(network.layerOf(node)) : null,
                        membership.communityOf(node) + 1))
                .toList();
        Shown shown = new Shown(
                id.toString(),
                membership.communityCount(),
                NamedValues.of(
                        result.ensemble().objective().formula().coefficientNames(),
                        result.ensemble().find(id).orElseThrow().coefficients()::get),
                admissible.isPresent(),
                admissible
                        .map(each -> NamedValues.bounds(region, each.domain()))
                        .orElse(null),
                members);
        console.note(Message.plain(id + " has " + membership.communityCount()
                        + (membership.communityCount() == 1 ? " community" : " communities") + ", and is "
                        + admissible
                                .map(each -> "best" + (communities == null ? "" : " among those with as many") + " for "
                                        + extent(each.domain(), region))
                                .orElse("best nowhere in the range"))
                .routine());
        console.printTable(Csv.of(members), () -> shown);
    }

    /** Bare coefficients have no nodes, so their row of {@code domains.csv} is shown. */
    private void showRow(PruningResult pruning) {
        Envelope envelope = pruning.envelope();
        Domain domain = partition == null
                ? envelope.domainAt(PartitionChoice.point(envelope.region(), at))
                : envelope.domains().stream()
                        .filter(each ->
                                Integer.toString(each.planes().get(0) + 1).equals(partition))
                        .findAny()
                        .orElseThrow(() -> new BadInputException(
                                "no domain in " + folder + " has the id '" + partition + "'; domains.csv lists them"));
        CsvTable domains = Objects.requireNonNull(pruning.tables().tables().get(ResultTables.DOMAINS));
        List<@Nullable Object> row = Objects.requireNonNull(Iterables.get(domains.rows(), domain.index()));
        console.printTable(new CsvTable(domains.columns(), List.of(row)), () -> Json.object(domains.columns(), row));
    }

    private static String extent(Domain domain, Region region) {
        String ranges = IntStream.range(0, region.dimension())
                .mapToObj(parameter ->
                        region.range(parameter).name() + " " + Notation.PLAIN.precise(domain.min(parameter))
                                + (region.range(parameter).isFixed()
                                        ? ""
                                        : " to " + Notation.PLAIN.precise(domain.max(parameter))))
                .collect(Collectors.joining(", "));
        return region.freeParameters().length > 1 ? "part of " + ranges : ranges;
    }
}

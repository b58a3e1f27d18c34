package org.champ.cli.internal.terminal;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.analysis.AdmissiblePartition;
import org.champ.analysis.PruningResult;
import org.champ.analysis.Result;
import org.champ.analysis.choice.Recommendation;
import org.champ.analysis.description.Description;
import org.champ.core.envelope.Domain;
import org.champ.core.job.SearchRecord;
import org.champ.core.network.Network;
import org.champ.core.parameter.Region;
import org.champ.core.partition.PartitionId;
import org.champ.internal.Notation;
import org.champ.internal.Numbers;

/** The few lines that end a run: the advice, what was done, and the partitions worth reading. */
public final class Summary {
    private static final int DOMAINS_SHOWN = 8;

    private record Column(String heading, Function<Domain, String> cell) {}

    private Summary() {}

    public static String of(PruningResult pruning, Optional<String> knownGroups) {
        return pruning instanceof Result result ? withAdvice(result, knownGroups) : ofDomains(pruning);
    }

    private static String withAdvice(Result result, Optional<String> knownGroups) {
        StringJoiner paragraphs =
                new StringJoiner("\n\n").add(AdviceText.recommendations(result)).add(AdviceText.verdict(result));
        Function<PartitionId, String> labels = id -> label(result, id);
        result.descriptions().stream().findFirst().ifPresent(first -> paragraphs.add(of(result, first, knownGroups)));
        CommunityText.tree(result.descriptions(), labels).ifPresent(paragraphs::add);
        List<SearchRecord> searches = result.searches();
        paragraphs.add(headline(result)
                + (searches.isEmpty()
                        ? ""
                        : " The search stopped because "
                                + searches.get(searches.size() - 1).stopReason() + "."));
        result.proof()
                .ifPresent(proof -> paragraphs.add(
                        ProofText.paragraph(proof, result.admissible().size())));
        return paragraphs
                .add((result.advice().recommendations().isEmpty()
                                ? "One partition from each"
                                : "The recommendations, then one partition from each other")
                        + " group of similar ones. Evidence scores how well each explains the edges:\n"
                        + table(worthReading(result), columns(result))
                        + (result.advice().recommendations().stream()
                                        .anyMatch(each -> result.admissible()
                                                        .get(each.domain().index())
                                                        .evidence()
                                                < 0)
                                ? "\nAn evidence below 0 means that the edges are too few to fix the place of every node."
                                : ""))
                .toString();
    }

    /** What one partition's communities are. */
    public static String of(Result result, Description description, Optional<String> knownGroups) {
        Network network = result.ensemble().objective().network();
        return CommunityText.lines(description, label(result, description.id()), knownGroups)
                + (network.isMultilayer()
                        ? "\nA node counts in every community that it joins in some layer.\n\n"
                                + LayerText.of(description, network)
                        : "");
    }

    private static String label(Result result, PartitionId id) {
        return result.admissible().stream()
                .filter(each -> each.id().equals(id))
                .map(AdmissiblePartition::label)
                .findFirst()
                .orElse(id.toString());
    }

    private static String ofDomains(PruningResult pruning) {
        List<Column> columns = new ArrayList<>(geometry(pruning.envelope().region()));
        columns.add(
                0,
                new Column(
                        "partition", domain -> Integer.toString(domain.planes().get(0) + 1)));
        return headline(pruning) + "\n\n" + "The widest domains:\n"
                + table(
                        pruning.envelope().domains().stream()
                                .sorted(Comparator.comparingDouble(domain -> -domain.size())),
                        columns);
    }

    public static String files(Path folder, List<Path> files) {
        return "In " + folder + ": "
                + files.stream().map(file -> folder.relativize(file).toString()).collect(Collectors.joining(", "));
    }

    private static String headline(PruningResult pruning) {
        long runs = pruning.runCount();
        return Numbers.counted(pruning.envelope().domains().size(), "admissible partition") + " among "
                + Numbers.counted(pruning.distinctPartitions(), "distinct one")
                + (runs == 0 ? "." : ", from " + Numbers.counted(runs, "run") + ".");
    }

    private static List<Column> columns(Result result) {
        Function<Domain, AdmissiblePartition> of = domain -> result.admissible().get(domain.index());
        List<Column> columns = Lists.newArrayList(
                new Column("label", of.andThen(AdmissiblePartition::label)),
                new Column(
                        "communities",
                        of.andThen(each -> Integer.toString(each.partition().communityCount()))),
                new Column("modularity", of.andThen(each -> Numbers.decimals(each.modularity(), 4))),
                new Column("evidence", of.andThen(each -> Long.toString(Math.round(each.evidence())))));
        geometry(result.envelope().region()).stream().skip(1).forEach(columns::add);
        if (result.widest().labelAmi().isPresent()) {
            columns.add(new Column(
                    "AMI with labels",
                    of.andThen(each -> Numbers.decimals(each.labelAmi().orElseThrow(), 4))));
        }
        columns.add(new Column("partition", of.andThen(each -> each.id().toString())));
        return columns;
    }

    private static List<Column> geometry(Region region) {
        Column size = new Column(
                "size", domain -> domain instanceof Domain.SinglePoint ? "" : Notation.PLAIN.precise(domain.size()));
        Stream<Column> ranges = IntStream.range(0, region.dimension())
                .mapToObj(k -> new Column(
                        region.range(k).name(),
                        domain -> Notation.PLAIN.precise(domain.min(k))
                                + (domain.min(k) == domain.max(k)
                                        ? ""
                                        : " to " + Notation.PLAIN.precise(domain.max(k)))));
        return Stream.concat(Stream.of(size), ranges).toList();
    }

    /** The recommendations, then the best of each other regime. */
    private static Stream<Domain> worthReading(Result result) {
        Comparator<Domain> byEvidence = Comparator.comparingDouble(
                domain -> result.admissible().get(domain.index()).evidence());
        List<Domain> recommended = result.advice().recommendations().stream()
                .map(Recommendation::domain)
                .toList();
        return Stream.concat(
                recommended.stream(),
                result.regimes().stream()
                        .filter(regime -> recommended.stream().noneMatch(regime::contains))
                        .map(regime -> Collections.max(regime.domains(), byEvidence))
                        .sorted(byEvidence.reversed()));
    }

    private static String table(Stream<Domain> domains, List<Column> columns) {
        Stream<List<String>> rows = domains.limit(DOMAINS_SHOWN)
                .map(domain -> columns.stream()
                        .map(column -> column.cell().apply(domain))
                        .toList());
        return TerminalText.table(Stream.concat(Stream.of(Lists.transform(columns, Column::heading)), rows)
                .toList());
    }
}

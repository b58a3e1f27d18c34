package org.champ.io.internal.format.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.Message;
import org.champ.internal.core.Setting;
import org.champ.io.internal.format.Reading;
import org.champ.io.internal.format.Weights;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Text;
import org.champ.io.network.ReadOptions;
import org.champ.io.network.ReadOptions.Shaping;

/** Lists the roles that the columns of a list could have, and keeps those that its headings and its data allow. */
public final class ListReadings {

    private static final Pattern NO_WEIGHT = Pattern.compile("key|index|edge(id)?|.*(time|date).*");

    private final Table table;
    private final Profile profile;
    private final ColumnKinds kinds;
    private final EndColumns candidates;
    private final Ends usual;
    private final ReadOptions options;

    public ListReadings(Table table, ReadOptions options) {
        boolean spacedPairs = table.isSpaced() && table.header().isEmpty() && table.width() == 2;
        this.table = spacedPairs
                        && table.input().hasExtension("net")
                        && options.columns().size() != 2
                        && table.hasRow(row -> row.size() == 3)
                ? table.widened()
                : table;
        this.options = options;
        profile = table.profile();
        kinds = new ColumnKinds(table);
        candidates = new EndColumns(table);
        usual = candidates.usual();
    }

    /** At least one reading. */
    public List<Reading> all() {
        if (!options.columns().isEmpty()) {
            List<String> roles = Roles.of(options, table.header(), table.width(), table.input());
            return List.of(reading(
                    options.weight().isEmpty()
                                    || roles.contains("weight")
                                    || table.header().isEmpty()
                            ? roles
                            : weighted(roles)));
        }
        if (Heading.headEdges(table.header())) {
            List<Reading> headed =
                    byHeadings(new Ends(Heading.SOURCE.find(table.header()), Heading.TARGET.find(table.header())));
            return table.mayLackLastHeading()
                    ? Stream.concat(headed.stream(), everyUseOfTheRest(new Ends(0, 1)))
                            .toList()
                    : headed;
        }
        if (table.header().isEmpty()
                && table.firstRows().stream()
                        .anyMatch(row -> row.cells().stream().skip(2).anyMatch(PythonDictionary::opens))) {
            return List.of(new DictionaryList(table));
        }
        int width = table.width() - usual.source();
        if (width == 1) {
            throw table.input()
                    .error(
                            table.firstRows().isEmpty()
                                    ? 1
                                    : table.firstRows().get(0).line(),
                            "expected two nodes on each line, but found one cell; separate them by commas, semicolons, tabs, spaces or |, outside any quotes");
        }
        for (int end : List.of(usual.source(), usual.target())) {
            if (Heading.WEIGHT.matches(table.heading(end))) {
                throw table.error(Message.of(
                        "no columns are headed as source and target, and {} stands where one should be; say what they hold, as in {}",
                        table.describe(end),
                        Roles.option(List.of("weight", "source", "target"))));
            }
        }
        Optional<List<String>> convention = Conventions.of(table, usual.source());
        if (convention.isPresent()) {
            return List.of(reading(Stream.concat(Stream.of("skip").limit(usual.source()), convention.get().stream())
                    .toList()));
        }
        List<Ends> rivals = candidates.rivals();
        if (rivals.isEmpty()
                && width > 3
                && !table.header().isEmpty()
                && profile.areEnds(usual.source(), usual.target())) {
            return byHeadings(usual);
        }
        if (rivals.isEmpty() && width == 3 && (options.weight().isPresent() || options.has(Shaping.UNWEIGHTED))) {
            return List.of(reading(options.weight().isPresent() ? weighted(roles(usual)) : roles(usual)));
        }
        if (rivals.isEmpty() && width == 3 && kinds.isWeight(usual.target() + 1, usual)) {
            return List.of(reading(with(roles(usual), usual.target() + 1, "weight")));
        }
        return Stream.concat(rivals.stream(), Stream.of(usual))
                .flatMap(this::everyUseOfTheRest)
                .toList();
    }

    /** The readings of a table of numbers that has the shape of a matrix, whose values start in this column. */
    public List<Reading> besideMatrix(int first) {
        return candidates.inMatrix(first).stream()
                .flatMap(this::everyUseOfTheRest)
                .toList();
    }

    /** The other columns take their roles from their headings. */
    private List<Reading> byHeadings(Ends ends) {
        List<String> header = table.header();
        List<String> roles = roles(ends);
        List<String> keys = header.stream().map(Text::key).toList();
        List<String> layers = header.stream().filter(Heading.LAYER::matches).toList();
        if (!options.aspects().isEmpty()
                && options.aspects().keySet().stream().map(Text::key).allMatch(keys::contains)) {
            options.aspects().keySet().forEach(aspect -> roles.set(keys.indexOf(Text.key(aspect)), aspect));
        } else if (Heading.SOURCE_LAYER.find(header) >= 0 && Heading.TARGET_LAYER.find(header) >= 0) {
            roles.set(Heading.SOURCE_LAYER.find(header), "source_layer");
            roles.set(Heading.TARGET_LAYER.find(header), "target_layer");
        } else if (layers.size() > 1) {
            throw table.error(Message.of(
                    "the columns {} could each be the layer; pick one with {}, or use all, as in {}(\"{}=ordinal\", \"{}=categorical\")",
                    Text.list(layers),
                    Setting.COLUMNS,
                    Setting.ASPECTS,
                    layers.get(0),
                    layers.get(1)));
        } else if (!layers.isEmpty() && roles.get(header.indexOf(layers.get(0))).equals("skip")) {
            roles.set(header.indexOf(layers.get(0)), Text.key(layers.get(0)).matches("t|time") ? "time" : "layer");
            if (!Text.key(layers.get(0)).startsWith("layer")) {
                table.note(Message.of(
                        "the column {} gives the layers; {} says otherwise",
                        Text.quote(layers.get(0)),
                        Setting.COLUMNS));
            }
        }
        List<Integer> numeric = numeric(roles);
        int only = numeric.size() == 1 && options.weight().isEmpty() && !options.has(Shaping.UNWEIGHTED)
                ? numeric.get(0)
                : -1;
        if (only < 0
                || Heading.WEIGHT.matches(header.get(only))
                || NO_WEIGHT.matcher(keys.get(only)).matches()
                || kinds.isTime(only)) {
            return List.of(reading(weighted(roles)));
        }
        if (kinds.isFlag(only, ends) || kinds.labelsRows(only)) {
            return Stream.of("skip", "weight", "layer")
                    .filter(role -> !role.equals("layer") || layers.isEmpty())
                    .map(role -> reading(with(roles, only, role)))
                    .toList();
        }
        table.note(
                Message.of("the weights are taken from {}; {} ignores them", table.describe(only), Setting.UNWEIGHTED));
        return List.of(reading(with(roles, only, "weight")));
    }

    /** Where nothing says what the other columns hold, they may be left out, or one be the weight or the layer. */
    private Stream<Reading> everyUseOfTheRest(Ends ends) {
        List<String> roles = roles(ends);
        Stream<List<String>> uses = IntStream.range(usual.source(), table.width())
                .filter(column -> roles.get(column).equals("skip"))
                .limit(2)
                .boxed()
                .flatMap(column -> Stream.of("weight", kinds.isTime(column) ? "time" : "layer")
                        .filter(role -> role.equals("weight")
                                ? column > ends.target() && profile.holdsNumbers(column)
                                : !profile.hasFraction(column))
                        .map(role -> with(roles, column, role)));
        return Stream.concat(Stream.of(roles), uses).map(this::reading);
    }

    /** The roles with the weight that the user names, or that has a usual heading. */
    private List<String> weighted(List<String> roles) {
        List<String> headings = numeric(roles).stream()
                .map(table::heading)
                .filter(heading -> !heading.isEmpty())
                .toList();
        return Weights.choose(headings, table.input(), options)
                .map(name -> with(roles, table.header().indexOf(name), "weight"))
                .orElse(roles);
    }

    private List<Integer> numeric(List<String> roles) {
        return IntStream.range(table.hasIndexColumn() ? 1 : 0, table.width())
                .filter(column -> roles.get(column).equals("skip") && !Heading.NODE.matches(table.heading(column)))
                .filter(column -> Heading.WEIGHT.matches(table.heading(column))
                        || table.firstRows().stream().anyMatch(row -> row.isNumber(column)))
                .boxed()
                .toList();
    }

    private List<String> roles(Ends ends) {
        return with(with(Collections.nCopies(table.width(), "skip"), ends.source(), "source"), ends.target(), "target");
    }

    private static List<String> with(List<String> roles, int column, String role) {
        List<String> changed = new ArrayList<>(roles);
        changed.set(column, role);
        return changed;
    }

    private Reading reading(List<String> roles) {
        return new ListReading(table, roles);
    }
}

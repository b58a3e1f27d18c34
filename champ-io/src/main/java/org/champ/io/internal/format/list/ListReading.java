package org.champ.io.internal.format.list;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.core.Message;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;
import org.champ.io.internal.format.Reading;
import org.champ.io.internal.neighbours.Distances;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Text;
import org.champ.io.internal.time.Windows;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** A table as a list of edges, with a role for each column. */
record ListReading(Table table, List<String> roles) implements Reading {
    @Override
    public Setting.WithValues option() {
        return Roles.option(roles);
    }

    @Override
    public String description() {
        return IntStream.range(0, roles.size())
                .filter(column -> !List.of("skip", "source", "target").contains(roles.get(column)))
                .mapToObj(column -> ", with the " + roles.get(column) + " in " + table.describe(column))
                .collect(Collectors.joining(
                        "",
                        "edges from " + table.describe(roles.indexOf("source")) + " to "
                                + table.describe(roles.indexOf("target")),
                        ""));
    }

    @Override
    public boolean isWorthOffering(ReadOptions options) {
        boolean hasSeveralSources = table.firstRows().size() < 10
                || table.profile().values(roles.indexOf("source")).size() > 1;
        return hasSeveralSources
                && (options.window().isEmpty() || !columns("time", "layer").isEmpty());
    }

    @Override
    public void copyTo(NetworkDraft draft, ReadOptions options) throws IOException {
        int last = table.width() - 1;
        if (options.columns().isEmpty()
                && roles.get(last).equals("skip")
                && !table.header().isEmpty()
                && table.heading(last).isEmpty()) {
            Row longer = table.firstRows().stream()
                    .filter(row -> !row.cell(last).isEmpty())
                    .findFirst()
                    .orElse(table.firstRows().get(0));
            throw table.input()
                    .error(
                            longer.line(),
                            Message.of(
                                    "this row has more cells than the header. If a number has a decimal comma, save the file with decimal points or with quotes; else say what the columns hold, as in {}",
                                    option()));
        }
        if (options.columns().isEmpty() && roles.contains("weight")) {
            Distances.askAboutHeading(table.heading(roles.indexOf("weight")), table.input(), options);
        }
        if (options.window().isPresent() && !roles.contains("time")) {
            withTime().copyTo(draft, options);
            return;
        }

        if (options.columns().isEmpty()
                && !Heading.headEdges(table.header())
                && (table.width() > 2 || !table.header().isEmpty())) {
            table.note(Message.of(
                    "read the columns as {}{}; {} says otherwise",
                    String.join(",", roles),
                    table.header().isEmpty()
                            ? Message.of("")
                            : Message.of(", under the header {}", Text.list(table.header())),
                    Setting.COLUMNS));
        }
        List<String> unused = columns("skip").stream()
                .filter(column -> column != EdgeRows.directionColumn(table))
                .map(table::describe)
                .toList();
        if (!unused.isEmpty()) {
            table.note(Message.of(
                    "left out {}: {}",
                    Numbers.counted(unused.size(), "column"),
                    Ascii.truncate(String.join(", ", unused), 200, "...")));
        }
        if (options.window().isPresent()
                && !(columns("layer", "source_layer").isEmpty()
                        && options.aspects().isEmpty())) {
            throw table.error(Message.of(
                    "{} makes the layers, so no other column can; leave it out with {}",
                    Setting.WINDOW,
                    Setting.COLUMNS));
        }
        Windows windows =
                options.window().isPresent() ? new Windows(table, roles.indexOf("time"), options, draft) : null;
        new EdgeRows(this, options, draft, windows).copy();
        draft.sortNumberedNodes();
    }

    /** The columns that together name the layer of an end, one for each aspect. Each time is a layer. */
    List<Integer> layerColumns(String end, Set<String> aspects) {
        List<Integer> layers = columns("layer", "time");
        if (roles.contains(end + "_layer")) {
            return columns(end + "_layer");
        }
        if (!aspects.isEmpty() && roles.containsAll(aspects)) {
            return aspects.stream().map(roles::indexOf).toList();
        }
        boolean afterEachEnd =
                aspects.isEmpty() && layers.equals(List.of(roles.indexOf("source") + 1, roles.indexOf("target") + 1));
        return afterEachEnd ? List.of(roles.indexOf(end) + 1) : layers;
    }

    /** This reading with the one column that can be the time as that. */
    private ListReading withTime() {
        List<Integer> headed = columns("skip", "layer").stream()
                .filter(column -> Text.key(table.heading(column)).matches(".*(time|date).*|ts|when"))
                .toList();
        List<Integer> likely = headed.isEmpty() ? columns("layer") : headed;
        if (likely.size() != 1) {
            throw table.error(Message.of(
                    "{} needs to know the column of times; give it the role time, as in {}",
                    Setting.WINDOW,
                    Roles.option(List.of("source", "target", "time"))));
        }
        List<String> changed = new ArrayList<>(roles);
        changed.set(likely.get(0), "time");
        return new ListReading(table, changed);
    }

    private List<Integer> columns(String... wanted) {
        return IntStream.range(0, roles.size())
                .filter(column -> List.of(wanted).contains(roles.get(column)))
                .boxed()
                .toList();
    }
}

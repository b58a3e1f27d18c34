package org.champ.io.internal.format.graph;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.champ.io.Input;
import org.champ.io.internal.Variables;
import org.champ.io.internal.format.BuiltInFormat;
import org.champ.io.internal.format.graph.GmlParser.GmlList;
import org.champ.io.internal.text.Lines;
import org.champ.io.internal.text.Text;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** GML, with the attributes of nodes and the weights of edges. */
public final class GmlReader extends BuiltInFormat {
    private static final Pattern GRAPH = Pattern.compile("(?im)(?:^|\")[ \\t]*+graph\\s*+\\[");

    private static final Pattern NODE = Pattern.compile("\\bnode\\s*+\\[");

    public GmlReader() {
        super("gml", "GML, with node attributes", "gml");
    }

    @Override
    protected boolean startsSo(String head) {
        return GRAPH.matcher(head).find() && NODE.matcher(head).find();
    }

    @Override
    protected void read(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        GmlList list = chosenGraph(input, options);
        Link link = link(list, input);
        AttributedGraph graph = new AttributedGraph(input);
        for (GmlList node : list.lists("node")) {
            graph.node(take(node, "id", input), node.values(), node.line());
        }
        for (GmlList edge : list.lists("edge")) {
            graph.edge(take(edge, "source", input), take(edge, "target", input), link, edge.values(), edge.line());
        }
        graph.copyTo(draft, options);
    }

    private static GmlList chosenGraph(Input input, ReadOptions options) throws IOException {
        try (Lines lines = new Lines(input)) {
            List<GmlList> graphs = new GmlParser(lines).list("", 0).lists("graph");
            List<String> names = graphs.stream()
                    .map(graph -> graph.values().getOrDefault("label", "the one on line " + graph.line()))
                    .toList();
            return graphs.get(Variables.choose(names, "graph", input, options));
        }
    }

    private static Link link(GmlList graph, Input input) {
        String directed = graph.values().getOrDefault("directed", "0");
        return switch (directed.toLowerCase(Locale.ROOT)) {
            case "0", "false" -> Link.EDGE;
            case "1", "true" -> Link.ARC;
            default ->
                throw input.error(graph.line(), "the graph's 'directed' must be 0 or 1, not " + Text.quote(directed));
        };
    }

    /** Takes a value out of a list, which leaves the attributes. */
    private static String take(GmlList list, String key, Input input) {
        return Optional.ofNullable(list.values().remove(key))
                .orElseThrow(() -> input.error(list.line(), "the " + list.key() + " has no '" + key + "'"));
    }
}

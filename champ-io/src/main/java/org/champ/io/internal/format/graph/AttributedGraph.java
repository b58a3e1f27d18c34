package org.champ.io.internal.format.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.champ.io.Input;
import org.champ.io.internal.format.AttributedEdges;
import org.champ.io.internal.format.AttributedEdges.Edge;
import org.champ.io.internal.text.Text;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** Declared nodes and edges with their attributes, in any order, as a file has them. */
final class AttributedGraph {
    record Node(String id, Map<String, String> attributes) {}

    private final Input input;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge<String>> edges = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    AttributedGraph(Input input) {
        this.input = input;
    }

    void node(String id, Map<String, String> attributes, long line) {
        if (nodes.putIfAbsent(id, new Node(id, attributes)) != null) {
            throw input.error(line, "the node " + Text.quote(id) + " is declared twice");
        }
    }

    void edge(String source, String target, Link link, Map<String, String> attributes, long line) {
        edges.add(new Edge<>(link, source, target, attributes, line));
    }

    /** Keeps a note, which is given once if this graph is the one that is read. */
    void remark(String line) {
        remarks.add(line);
    }

    void copyTo(NetworkDraft draft, ReadOptions options) {
        remarks.forEach(input::note);

        for (Edge<String> edge : edges) {
            requireDeclared(edge.source(), "source", edge);
            requireDeclared(edge.target(), "target", edge);
        }
        AttributedEdges.copy(
                edges, new NodeAttributes(nodes, edges, input).declare(draft, options), input, options, draft);
    }

    private void requireDeclared(String id, String end, Edge<String> edge) {
        if (!nodes.containsKey(id)) {
            throw input.error(edge.line(), "the edge's " + end + " " + Text.quote(id) + " is not a declared node");
        }
    }
}

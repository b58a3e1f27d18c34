package org.champ.io.internal.format.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.champ.io.Input;
import org.champ.io.internal.Variables;
import org.champ.io.internal.format.BuiltInFormat;
import org.champ.io.internal.text.Text;
import org.champ.io.internal.xml.Xml;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** GraphML, with the attributes of nodes, the weights of edges and yEd's labels. */
public final class GraphmlReader extends BuiltInFormat {
    private static final Map<String, Link> IS_ARC =
            Map.of("true", Link.ARC, "1", Link.ARC, "false", Link.EDGE, "0", Link.EDGE);

    public GraphmlReader() {
        super("graphml", "GraphML, with node attributes", "graphml", "graphmlz");
    }

    @Override
    protected boolean startsSo(String head) {
        return Xml.hasRoot(head, "graphml");
    }

    @Override
    protected void read(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        Document document = new Document(input);
        Xml.read(input, "graphml", root -> root.children(document::readPart));
        document.graphs
                .get(Variables.choose(document.names, "graph", input, options))
                .copyTo(draft, options);
    }

    private static final class Document {
        private final Input input;
        private final DeclaredAttributes ofNodes = new DeclaredAttributes();
        private final DeclaredAttributes ofEdges = new DeclaredAttributes();
        private final List<String> names = new ArrayList<>();
        private final List<AttributedGraph> graphs = new ArrayList<>();

        Document(Input input) {
            this.input = input;
        }

        void readPart(Xml part) {
            if (part.name().equals("key")) {
                readKey(part);
            } else if (part.name().equals("graph")) {
                AttributedGraph graph = new AttributedGraph(input);
                graphs.add(graph);
                names.add(part.attribute("id").orElse(Integer.toString(graphs.size())));
                readGraph(part, graph);
            }
        }

        private void readKey(Xml key) {
            if (!graphs.isEmpty()) {
                throw key.error("a <key> must stand before the <graph>");
            }
            switch (key.attribute("for").orElse("all")) {
                case "node" -> DeclaredAttributes.declare(key, "attr.name", ofNodes);
                case "edge" -> DeclaredAttributes.declare(key, "attr.name", ofEdges);
                case "all" -> DeclaredAttributes.declare(key, "attr.name", ofNodes, ofEdges);
                default -> {}
            }
        }

        private void readGraph(Xml element, AttributedGraph graph) {
            Link usual = element.choice("edgedefault", Map.of("directed", Link.ARC, "undirected", Link.EDGE))
                    .orElse(Link.LISTED);
            element.children(child -> {
                switch (child.name()) {
                    case "node" -> readNode(child, graph);
                    case "edge" -> readEdge(child, usual, graph);
                    case "hyperedge" ->
                        throw child.error("hyperedges are not read; save them as nodes of a bipartite network");
                    default -> {}
                }
            });
        }

        private void readNode(Xml node, AttributedGraph graph) {
            long line = node.line();
            String id = Text.tidy(node.required("id"));
            Map<String, String> values = new LinkedHashMap<>();
            node.children(child -> {
                if (child.name().equals("data")) {
                    readData(child, ofNodes, values);
                } else if (child.name().equals("graph")) {
                    graph.remark("nested graphs are flattened, and the nodes that hold them are kept");
                    readGraph(child, graph);
                }
            });
            graph.node(id, ofNodes.withDefaults(values), line);
        }

        private void readEdge(Xml edge, Link usual, AttributedGraph graph) {
            long line = edge.line();
            String source = Text.tidy(edge.required("source"));
            String target = Text.tidy(edge.required("target"));
            Link link = edge.choice("directed", IS_ARC).orElse(usual);
            Map<String, String> values = new LinkedHashMap<>();
            edge.children("data", data -> readData(data, ofEdges, values));
            graph.edge(source, target, link, ofEdges.withDefaults(values), line);
        }

        /** yEd draws a group twice, first open and then closed, some levels down. */
        private static void readLabel(Xml drawing, Map<String, String> values) {
            if (drawing.name().equals("NodeLabel")) {
                values.putIfAbsent("label", Text.tidy(drawing.text()));
            } else {
                drawing.children(child -> readLabel(child, values));
            }
        }

        private static void readData(Xml data, DeclaredAttributes declared, Map<String, String> values) {
            String name = declared.name(data.required("key"));
            String value = Text.tidy(data.text(drawing -> readLabel(drawing, values)));
            if (!value.isEmpty()) {
                values.put(name, value);
            }
        }
    }
}

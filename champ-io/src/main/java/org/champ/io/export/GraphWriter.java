package org.champ.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.champ.io.export.ExportedGraph.Column;

/** Writes the XML of a graph. GEXF is version 1.2, the latest that both Gephi and NetworkX read. */
record GraphWriter(ExportedGraph graph, Writer out) {
    void write(GraphFormat format) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        switch (format) {
            case GRAPHML -> writeGraphml();
            case GEXF -> writeGexf();
        }
    }

    private void writeGraphml() throws IOException {
        List<Column> columns = new ArrayList<>(graph.columns());
        columns.add(0, new Column("label", "string", graph::label));
        out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        for (int key = 0; key < columns.size(); key++) {
            out.write("  <key id=\"d" + key + "\" for=\"node\" attr.name=\""
                    + columns.get(key).name() + "\" attr.type=\""
                    + columns.get(key).type() + "\"/>\n");
        }
        out.write("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
        out.write("  <graph id=\"G\" edgedefault=\"" + graph.direction() + "\">\n");
        for (int node = 0; node < graph.nodeCount(); node++) {
            out.write("    <node id=\"" + graph.id(node) + "\">\n");
            writeValues(columns, node, (key, value) -> "      <data key=\"d" + key + "\">" + value + "</data>\n");
            out.write("    </node>\n");
        }
        graph.forEachEdge((id, ends, weight) ->
                out.write("    <edge " + ends + "><data key=\"weight\">" + weight + "</data></edge>\n"));
        out.write("  </graph>\n</graphml>\n");
    }

    private void writeGexf() throws IOException {
        List<Column> columns = graph.columns();
        out.write("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
        out.write("  <graph mode=\"static\" defaultedgetype=\"" + graph.direction() + "\">\n");
        out.write("    <attributes class=\"node\">\n");
        for (int key = 0; key < columns.size(); key++) {
            out.write("      <attribute id=\"" + key + "\" title=\""
                    + columns.get(key).name() + "\" type=\""
                    + columns.get(key).type().replace("int", "integer") + "\"/>\n");
        }
        out.write("    </attributes>\n    <nodes>\n");
        for (int node = 0; node < graph.nodeCount(); node++) {
            out.write("      <node id=\"" + graph.id(node) + "\" label=\"" + graph.label(node)
                    + "\">\n        <attvalues>\n");
            writeValues(
                    columns,
                    node,
                    (key, value) -> "          <attvalue for=\"" + key + "\" value=\"" + value + "\"/>\n");
            out.write("        </attvalues>\n      </node>\n");
        }
        out.write("    </nodes>\n    <edges>\n");
        graph.forEachEdge((id, ends, weight) ->
                out.write("      <edge id=\"" + id + "\" " + ends + " weight=\"" + weight + "\"/>\n"));
        out.write("    </edges>\n  </graph>\n</gexf>\n");
    }

    private void writeValues(List<Column> columns, int node, BiFunction<Integer, String, String> element)
            throws IOException {
        for (int key = 0; key < columns.size(); key++) {
            String value = columns.get(key).value().apply(node);
            out.write(value.isEmpty() ? "" : element.apply(key, value));
        }
    }
}

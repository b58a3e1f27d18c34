package org.champ.io.internal.format.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.champ.io.Input;
import org.champ.io.internal.format.AttributedEdges;
import org.champ.io.internal.format.AttributedEdges.Edge;
import org.champ.io.internal.format.BuiltInFormat;
import org.champ.io.internal.format.Weights;
import org.champ.io.internal.table.ForeignFormats;
import org.champ.io.internal.text.Cells;
import org.champ.io.internal.text.Lines;
import org.champ.io.internal.text.Text;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** NetworkX's adjacency lists: a line for each node with its neighbours, or a line for each neighbour. */
public final class NeighbourListReader extends BuiltInFormat {
    private static final Pattern NETWORKX_HEADER = Pattern.compile("#.*\\R# GMT \\w{3} \\w{3} ");
    private static final Pattern MULTILINE = Pattern.compile("(?m)^[^#].* \\{(?:}|'.*)$");

    public NeighbourListReader() {
        super(
                "adjlist",
                "each node followed by its neighbours, as NetworkX's write_adjlist and write_multiline_adjlist do",
                "adjlist");
    }

    @Override
    protected boolean startsSo(String head) {
        return NETWORKX_HEADER.matcher(head).lookingAt();
    }

    @Override
    protected void read(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        ForeignFormats.refuse(input);
        try (Lines lines = new Lines(input)) {
            if (MULTILINE.matcher(input.textHead()).find()) {
                AttributedEdges.copy(readMultiline(lines, input, draft), node -> node, input, options, draft);
            } else {
                Weights.requireUnnamed(input, options);
                readLines(lines, draft);
            }
        }
        draft.sortNumberedNodes();
    }

    private static void readLines(Lines lines, NetworkDraft draft) throws IOException {
        Cells cells = new Cells(lines, Cells.BLANKS);
        while (cells.nextRow('#')) {
            int node = draft.node(cells.text(0));
            for (int cell = 1; cell < cells.size(); cell++) {
                draft.link(Link.LISTED, node, draft.node(cells.text(cell)), 1);
            }
        }
    }

    private static List<Edge<Integer>> readMultiline(Lines lines, Input input, NetworkDraft draft) throws IOException {
        List<Edge<Integer>> edges = new ArrayList<>();
        Cells cells = new Cells(lines, Cells.BLANKS);
        while (cells.nextRow('#')) {
            String node = cells.text(0);
            draft.node(node);
            for (long left = cells.whole(1, "number of neighbours"); left > 0; left--) {
                if (!cells.nextRow('#')) {
                    throw lines.error("the file ends before the last neighbour of " + Text.quote(node));
                }
                edges.add(DictionaryList.edge(node, cells.text(0), cells.text(1), lines.number(), input, draft));
            }
        }
        return edges;
    }
}

package org.champ.io.internal.format.list;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.champ.io.Input;
import org.champ.io.internal.format.BuiltInFormat;
import org.champ.io.internal.format.Weights;
import org.champ.io.internal.text.Cells;
import org.champ.io.internal.text.Lines;
import org.champ.io.internal.text.Text;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** The LGL format of igraph: a line {@code # node}, then a line for each neighbour with an optional weight. */
public final class LglReader extends BuiltInFormat {
    private static final Pattern HEADING = Pattern.compile("# \\S+");
    private static final Pattern NEIGHBOUR = Pattern.compile("[^\\s#,;]++(?: [-+.\\deE]++)?");

    public LglReader() {
        super("lgl", "igraph's LGL");
    }

    /** A list under one comment looks the same, so the content counts only if a second node follows a neighbour. */
    @Override
    public Match match(Input input) {
        List<String> lines = input.textHead().lines().toList();
        List<String> whole = lines.subList(0, Math.max(0, lines.size() - 1));
        boolean shaped = whole.stream().allMatch(HEADING.asMatchPredicate().or(NEIGHBOUR.asMatchPredicate()))
                && whole.stream().limit(1).allMatch(HEADING.asMatchPredicate())
                && whole.stream().dropWhile(HEADING.asMatchPredicate()).anyMatch(HEADING.asMatchPredicate());
        return input.hasExtension("lgl")
                ? Match.BY_NAME
                : shaped && namesNeighbour(whole) ? Match.BY_CONTENT : Match.NO;
    }

    @Override
    protected void read(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        Weights.requireUnnamed(input, options);
        try (Lines lines = new Lines(input)) {
            Cells cells = new Cells(lines, Cells.BLANKS);
            int node = -1;
            while (cells.nextRow('\0')) {
                if (lines.first() == '#' && cells.size() == 2) {
                    node = draft.node(cells.text(1));
                } else if (node < 0 || cells.size() > 2 || lines.first() == '#') {
                    throw lines.error("expected '# node', or under it a neighbour and its weight, but found "
                            + Text.quote(lines.text()));
                } else {
                    draft.link(
                            Link.LISTED,
                            node,
                            draft.node(cells.text(0)),
                            cells.size() > 1 ? cells.finite(1, "weight") : 1);
                }
            }
        }
        draft.sortNumberedNodes();
    }

    /** Whether some heading is also a neighbour, as a mere comment would not be. */
    private static boolean namesNeighbour(List<String> lines) {
        Set<String> headings = Set.copyOf(lines);
        return lines.stream().anyMatch(line -> headings.contains("# " + line.replaceFirst(" .*", "")));
    }
}

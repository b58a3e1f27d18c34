package org.champ.io.internal.format.multinet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.champ.io.Input;
import org.champ.io.internal.table.Row;
import org.champ.io.internal.text.Cells;
import org.champ.io.internal.text.Lines;
import org.champ.io.internal.text.Text;

/** The rows of a multinet file by section, since declarations may follow what they describe. */
final class MpxSections {
    enum Section {
        VERSION,
        TYPE,
        LAYERS,
        LAYER_ATTRIBUTES,
        ACTORS,
        ACTOR_ATTRIBUTES,
        VERTICES,
        VERTEX_ATTRIBUTES,
        EDGES,
        INTERLAYER_EDGES,
        EDGE_ATTRIBUTES
    }

    private static final Map<String, String> OLD_NAMES = Map.of(
            "NODES",
            "VERTICES",
            "VERTEXES",
            "VERTICES",
            "INTRALAYER_VERTICES",
            "VERTICES",
            "NODE_ATTRIBUTES",
            "VERTEX_ATTRIBUTES",
            "INTRALAYER_EDGES",
            "EDGES");

    private final ListMultimap<Section, Row> rows = ArrayListMultimap.create();

    MpxSections(Input input) throws IOException {
        Interner<String> shared = Interners.newStrongInterner();
        try (Lines lines = new Lines(input)) {
            Cells cells = new Cells(lines, ',');
            Section section = Section.EDGES;
            while (lines.next()) {
                if (lines.first() == '#') {
                    section = heading(lines);
                } else if (lines.first() != 0 && !lines.text().startsWith("--")) {
                    cells.split();
                    add(
                            section,
                            lines,
                            cells.texts().stream().map(shared::intern).toList());
                }
            }
        }
    }

    List<Row> rows(Section section) {
        return rows.get(section);
    }

    /** Old files give the type and the version on the line of their heading. */
    private Section heading(Lines lines) {
        String heading = CharMatcher.anyOf("#, \t")
                .trimFrom(lines.text())
                .toUpperCase(Locale.ROOT)
                .replaceAll("\\s+", "_");
        for (Section inline : List.of(Section.TYPE, Section.VERSION)) {
            if (heading.startsWith(inline.name() + "_")) {
                add(inline, lines, List.of(heading.substring(inline.name().length() + 1)));
                return inline;
            }
        }
        Section section = Enums.getIfPresent(Section.class, OLD_NAMES.getOrDefault(heading, heading))
                .orNull();
        if (section == null) {
            throw lines.error(Text.quote(lines.text()) + " is no section of a multinet file; a comment starts with --");
        }
        return section;
    }

    private void add(Section section, Lines lines, List<String> cells) {
        if (!cells.stream().allMatch(String::isEmpty)) {
            rows.put(section, new Row(lines.number(), cells));
        }
    }
}

package org.champ.io.internal.format.list;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.champ.io.internal.table.Profile;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.text.Text;

/** The layouts of KONECT, of multiplex collections and of muxViz, which are taken where the data bears them out. */
record Conventions(Table table, Profile profile, int first) {
    /** The roles of the columns from the first that is no index. */
    static Optional<List<String>> of(Table table, int first) {
        Conventions tests = new Conventions(table, table.profile(), first);
        int width = table.width() - first;
        if (width == 3 || width == 4) {
            if (ListDialect.of(table).konect()) {
                return Optional.of(List.of("source", "target", "weight", "skip").subList(0, width));
            }
            if (tests.isMultiplex()) {
                return Optional.of(
                        List.of("layer", "source", "target", "weight").subList(0, width));
            }
        }
        return width == 5 && tests.isMuxViz()
                ? Optional.of(List.of("source", "source_layer", "target", "target_layer", "weight"))
                : Optional.empty();
    }

    private boolean isMultiplex() {
        return table.input().fileName().toLowerCase(Locale.ROOT).contains("multiplex")
                && (profile.shareNames(first + 1, first + 2) || !profile.areEnds(first, first + 1));
    }

    private boolean isMuxViz() {
        boolean secondMayBeLayer =
                table.header().isEmpty() || Text.key(table.heading(first + 1)).matches(".*layer.*|[lt].?|\\D*\\d");
        return secondMayBeLayer && mostRowsKeepLayerOrNode() && !layersComeFirst() && profile.holdsNumbers(first + 4);
    }

    private boolean mostRowsKeepLayerOrNode() {
        return 2
                        * table.firstRows().stream()
                                .filter(row -> row.cell(first + 1).equals(row.cell(first + 3))
                                        || row.cell(first).equals(row.cell(first + 2)))
                                .count()
                > table.firstRows().size();
    }

    private boolean layersComeFirst() {
        return 2 * profile.agreements(first, first + 2) > table.firstRows().size()
                && profile.areEnds(first + 1, first + 3)
                && profile.values(first).size() < profile.values(first + 1).size();
    }
}

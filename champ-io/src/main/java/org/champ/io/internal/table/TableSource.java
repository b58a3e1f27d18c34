package org.champ.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import org.champ.io.Input;
import org.champ.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * The text of a table.
 *
 * @param sheet one sheet of a workbook as CSV; none for a text file
 */
record TableSource(Input input, @Nullable String sheet) {
    /** The file itself, or the sheet that is wanted or has a usual name. */
    static TableSource of(Input input, Optional<String> wanted, Set<String> usual) throws IOException {
        if (Workbook.isOne(input)) {
            return new TableSource(input, Workbook.sheetAsCsv(input, wanted, usual));
        }
        ForeignFormats.refuse(input);
        return new TableSource(input, null);
    }

    boolean isSheet() {
        return sheet != null;
    }

    Lines lines() throws IOException {
        return sheet == null
                ? new Lines(input)
                : new Lines(input, new ByteArrayInputStream(sheet.getBytes(StandardCharsets.UTF_8)));
    }
}

package org.champ.io.result;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.champ.core.result.CsvTable;
import org.champ.io.internal.StagedFiles;
import org.jspecify.annotations.Nullable;

/** Writes tables in the form of a result's: UTF-8 CSV with a header and all digits. */
public final class TableFiles {
    private TableFiles() {}

    /**
     * The text of one table.
     *
     * @since 1.1
     */
    public static String text(List<Map<String, @Nullable Object>> rows) {
        StringWriter text = new StringWriter();
        try {
            Csv.write(Csv.of(rows), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * Writes one table, row by row.
     *
     * @since 1.1
     */
    public static void write(CsvTable table, Writer out) throws IOException {
        Csv.write(table, out);
    }

    /**
     * Writes all the tables, which are given by file name, or none, and returns their paths.
     *
     * @since 1.1
     */
    public static List<Path> writeAll(Map<String, CsvTable> tables, Path folder) {
        return StagedFiles.write(folder, Maps.transformValues(tables, table -> out -> Csv.write(table, out)));
    }

    /**
     * Writes all the tables or none, and returns their paths.
     *
     * @param tables by file name, the rows, each with its cells by column; null is an empty cell
     */
    public static List<Path> write(Map<String, List<Map<String, @Nullable Object>>> tables, Path folder) {
        return writeAll(Maps.transformValues(tables, Csv::of), folder);
    }
}

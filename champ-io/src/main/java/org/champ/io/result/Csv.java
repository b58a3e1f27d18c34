package org.champ.io.result;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.champ.core.network.Network;
import org.champ.core.partition.NamedPartition;
import org.champ.core.result.CsvTable;
import org.champ.io.internal.NumberText;
import org.champ.io.internal.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** Writes tables of plain values, with text that stays text in a spreadsheet. */
final class Csv {
    private Csv() {}

    /** The table with a column for every key. */
    static CsvTable of(List<? extends Map<String, ? extends @Nullable Object>> rows) {
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return new CsvTable(
                columns,
                Lists.transform(
                        rows,
                        row -> Arrays.asList(columns.stream().map(row::get).toArray())));
    }

    /** A row for each node. Communities are numbered from 1. */
    static CsvTable of(Network network, List<NamedPartition> partitions) {
        List<String> columns = new ArrayList<>(network.isMultilayer() ? List.of("node", "layer") : List.of("node"));
        partitions.forEach(partition -> columns.add(partition.name()));
        IntFunction<List<@Nullable Object>> row = node -> {
            List<@Nullable Object> cells = new ArrayList<>(columns.size());
            cells.add(network.nodeNames().get(node));
            if (network.isMultilayer()) {
                cells.add(network.layerNames().get(network.layerOf(node)));
            }
            partitions.forEach(partition -> cells.add(partition.partition().communityOf(node) + 1));
            return cells;
        };
        return new CsvTable(
                columns,
                () -> IntStream.range(0, network.nodeCount()).mapToObj(row).iterator());
    }

    static void write(CsvTable table, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(Lists.transform(table.columns(), Csv::cell));
        table.rows().forEach(row -> csv.writeRecord(Lists.transform(row, Csv::cell)));
        csv.flush();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return SpreadsheetText.protect(text);
        }
        return value instanceof Double number ? NumberText.of(number) : Objects.toString(value, "");
    }
}

package org.champ.io.result;

import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.MoreFiles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.champ.core.network.Network;
import org.champ.core.partition.NamedPartition;
import org.champ.core.result.CsvTable;
import org.champ.core.result.Json;
import org.champ.core.result.ResultTables;
import org.champ.io.internal.StagedFiles;
import org.jspecify.annotations.Nullable;

/** Writes {@code domains.csv}, {@code partitions.csv} and {@code result.json}. Each appears whole or not at all. */
public final class ResultFiles {
    /** The version of the files' layout, which {@code result.json} records. */
    public static final int FORMAT_VERSION = 1;

    static final String DOMAINS = "domains.csv";
    static final String PARTITIONS = "partitions.csv";
    static final String RESULT = "result.json";

    private ResultFiles() {}

    /**
     * Writes the files into a folder, which is made if need be, in place of any earlier ones.
     *
     * @return the files written; there is no {@code partitions.csv} without a network
     * @throws UncheckedIOException if one cannot be written
     */
    @CanIgnoreReturnValue
    public static List<Path> write(ResultTables tables, Path folder) {
        return write(tables, Map.of(), folder);
    }

    /**
     * As {@link #write(ResultTables, Path)}, with further tables by file name.
     *
     * @since 1.1
     */
    @CanIgnoreReturnValue
    public static List<Path> write(ResultTables tables, Map<String, CsvTable> further, Path folder) {
        return StagedFiles.write(folder, contents(tables, further));
    }

    /** A line for each file in the folder that is missing, or is not what {@link #write} would make of these tables. */
    public static List<String> differences(ResultTables tables, Path folder) {
        return differences(tables, Map.of(), folder);
    }

    /**
     * As {@link #differences(ResultTables, Path)}, with further tables by file name.
     *
     * @since 1.1
     */
    public static List<String> differences(ResultTables tables, Map<String, CsvTable> further, Path folder) {
        List<String> differences = new ArrayList<>();
        contents(tables, further).forEach((name, content) -> {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                differences.add(name + " is missing");
            } else if (!holds(file, content)) {
                differences.add(name + " is not what the store gives");
            }
        });
        return differences;
    }

    /** The content of {@code result.json}. */
    public static Map<String, @Nullable Object> document(ResultTables tables) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("format_version", FORMAT_VERSION);
        document.putAll(tables.summary());
        document.put(
                "domains", tables.domains().stream().map(ResultFiles::joined).toList());
        return document;
    }

    private static Map<String, StagedFiles.Content> contents(ResultTables tables, Map<String, CsvTable> further) {
        Map<String, StagedFiles.Content> contents = new LinkedHashMap<>();
        contents.put(
                DOMAINS, out -> Csv.write(Csv.of(Lists.transform(tables.domains(), ResultTables.Row::cells)), out));
        Network network = tables.network();
        if (network != null) {
            contents.put(PARTITIONS, out -> Csv.write(Csv.of(network, partitions(tables)), out));
        }
        further.forEach((name, table) -> contents.put(name, out -> Csv.write(table, out)));
        contents.put(RESULT, out -> Json.write(document(tables), out));
        return contents;
    }

    private static boolean holds(Path file, StagedFiles.Content content) {
        HashingOutputStream expected = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
        try (Writer out = new OutputStreamWriter(expected, StandardCharsets.UTF_8)) {
            content.writeTo(out);
            out.flush();
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()).equals(expected.hash());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static List<NamedPartition> partitions(ResultTables tables) {
        return tables.domains().stream()
                .map(ResultTables.Row::partition)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Map<String, @Nullable Object> joined(ResultTables.Row row) {
        Map<String, @Nullable Object> joined = new LinkedHashMap<>(row.cells());
        joined.putAll(row.details());
        return joined;
    }
}

package org.champ.report.internal.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.champ.core.result.Json;
import org.champ.core.result.ResultTables;

/** What the report tells of {@code result.json}'s summary. A job without a folder has no inputs or versions. */
public record Summary(
        Optional<String> quality,
        OptionalInt largeSize,
        Optional<Integer> communities,
        Optional<Long> seed,
        long runs,
        long uniquePartitions,
        Optional<List<Input>> inputs,
        Optional<Map<String, String>> versions) {
    /** A file that the job read. */
    public record Input(String file, String sha256) {}

    public static Summary of(ResultTables tables) {
        return Json.read(Json.text(tables.summary()), Summary.class);
    }
}

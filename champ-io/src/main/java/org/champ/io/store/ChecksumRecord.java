package org.champ.io.store;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.champ.io.store.SqliteStore.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of a store's rows, which a writer removes with its first change and records when it closes. The network and the
 * memberships, which make up most of the file, have hashes of their own.
 */
final class ChecksumRecord {
    static final String NAME = "checksum";

    private static final List<String> OF_THE_JOB = List.of(
            "job ORDER BY rowid",
            "settings ORDER BY name",
            "records WHERE name <> '" + NAME + "' ORDER BY name",
            "layers ORDER BY rowid",
            "attributes ORDER BY rowid",
            "searches ORDER BY rowid",
            "head_starts ORDER BY rowid");
    private static final List<String> OF_THE_ENSEMBLE = List.of("partitions ORDER BY rowid", "runs ORDER BY rowid");

    private ChecksumRecord() {}

    static void remove(Database database) {
        database.update("DELETE FROM records WHERE name = ?", NAME);
    }

    static void save(Database database) {
        database.update("REPLACE INTO records VALUES (?, ?)", NAME, compute(database));
    }

    static Checksum check(Database database) {
        return database.first("SELECT value FROM records WHERE name = ?", row -> row.getString(1), NAME)
                .map(recorded -> compute(database).equals(recorded) ? Checksum.MATCHES : Checksum.DIFFERS)
                .orElse(Checksum.ABSENT);
    }

    private static String compute(Database database) {
        boolean hasEnsemble = database.number("SELECT count(*) FROM sqlite_master WHERE name = 'runs'") > 0;
        Hasher hasher = Hashing.sha256().newHasher();
        for (String rows : Iterables.concat(OF_THE_JOB, hasEnsemble ? OF_THE_ENSEMBLE : List.<String>of())) {
            database.forEach("SELECT * FROM " + rows, row -> {
                int columns = row.getMetaData().getColumnCount();
                for (int column = 1; column <= columns; column++) {
                    add(row.getObject(column), hasher);
                }
            });
            hasher.putChar(';');
        }
        return hasher.hash().toString();
    }

    private static void add(@Nullable Object cell, Hasher hasher) {
        if (cell instanceof Double real) {
            hasher.putChar('r').putDouble(real);
        } else if (cell instanceof Number whole) {
            hasher.putChar('i').putLong(whole.longValue());
        } else if (cell instanceof String text) {
            hasher.putChar('t').putInt(text.length()).putString(text, StandardCharsets.UTF_8);
        } else if (cell instanceof byte[] blob) {
            hasher.putChar('b').putInt(blob.length).putBytes(blob);
        } else {
            hasher.putChar('n');
        }
    }
}

package org.champ.io.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.champ.core.BadInputException;
import org.champ.core.ensemble.Candidate;
import org.champ.core.parameter.Coefficients;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;
import org.jspecify.annotations.Nullable;

/** The partitions, whose coefficients are also in memory, and their memberships, which are not. Rows count from 1. */
final class PartitionTables {
    private static final int HASH_DIGITS = 16;

    private final Database database;
    private final Committer committer;
    private final MembershipCodes codes;
    private final OriginColumns origins;
    private final int coefficientCount;
    private final String insert;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<PartitionId, Integer> rows = new HashMap<>();
    private final BitSet withMembership = new BitSet();
    private final Map<PartitionId, Supplier<Partition>> unwritten = new ConcurrentHashMap<>();

    PartitionTables(Database database, Committer committer, MembershipCodes codes, SettingsJson.Model model) {
        this.database = database;
        this.committer = committer;
        this.codes = codes;
        origins = new OriginColumns(model.parameters().size());
        coefficientCount = model.coefficients().size();
        insert = Schema.insert("partitions", origins.end() + coefficientCount);
    }

    void load() {
        database.forEach("SELECT * FROM partitions ORDER BY partition", row -> {
            String hash = row.getString(2);
            PartitionId id = new PartitionId(
                    HexFormat.fromHexDigitsToLong(hash, 0, HASH_DIGITS),
                    HexFormat.fromHexDigitsToLong(hash, HASH_DIGITS, 2 * HASH_DIGITS));
            Coefficients coefficients =
                    Coefficients.of(OriginColumns.numbers(row, origins.end() + 1, coefficientCount));
            if (rows.containsKey(id)
                    || index(new Candidate(id, coefficients, row.getInt(3), origins.read(row))) != row.getInt(1)) {
                throw new IllegalArgumentException("a partition is missing or repeated before row " + row.getInt(1));
            }
        });
        database.forEach("SELECT partition FROM memberships", row -> withMembership.set(row.getInt(1)));
    }

    /** Holds the changes back, for the caller to submit. */
    void add(Candidate candidate, @Nullable Partition membership) {
        int row = rowOrAdd(candidate);
        if (membership != null && !withMembership.get(row)) {
            holdMembership(
                    row,
                    () -> membership,
                    packing -> codes.encode(membership, packing),
                    (long) Integer.BYTES * membership.nodeCount());
        }
    }

    /** As {@link #add}, without packing the membership anew. It is unpacked once, so that damage does not spread. */
    void copy(Candidate candidate, PartitionTables from) {
        int row = rowOrAdd(candidate);
        if (from.hasMembership(candidate.id()) && !withMembership.get(row)) {
            byte[] packed = from.packed(candidate.id());
            from.checked(candidate.id(), packed);
            holdMembership(row, () -> codes.decode(packed), packing -> packed, packed.length);
        }
    }

    boolean holds(PartitionId id) {
        return rows.containsKey(id);
    }

    boolean hasMembership(PartitionId id) {
        return withMembership.get(rows.getOrDefault(id, 0));
    }

    Partition partition(PartitionId id) {
        if (!hasMembership(id)) {
            throw new BadInputException(database + " has no membership for the partition " + id);
        }
        Supplier<Partition> waiting = unwritten.get(id);
        return waiting != null ? waiting.get() : checked(id, packed(id));
    }

    /** Deletes at once, so all changes must be committed. Returns whether any membership went. */
    boolean retainMemberships(Predicate<PartitionId> wanted) {
        int[] unwanted =
                withMembership.stream().filter(row -> !wanted.test(idAt(row))).toArray();
        database.transaction(() -> Arrays.stream(unwanted)
                .forEach(row -> database.update("DELETE FROM memberships WHERE partition = ?", row)));
        Arrays.stream(unwanted).forEach(withMembership::clear);
        return unwanted.length > 0;
    }

    List<Candidate> candidates() {
        return candidates;
    }

    int rowOf(PartitionId id) {
        return Objects.requireNonNull(rows.get(id), "the store does not hold the partition");
    }

    PartitionId idAt(long row) {
        if (row < 1 || row > candidates.size()) {
            throw new IllegalArgumentException("there is no partition in row " + row);
        }
        return candidates.get((int) row - 1).id();
    }

    private int rowOrAdd(Candidate candidate) {
        Integer known = rows.get(candidate.id());
        if (known != null) {
            return known;
        }
        int row = index(candidate);
        committer.hold(packing -> database.update(insert, values(row, candidate)));
        return row;
    }

    private int index(Candidate candidate) {
        candidates.add(candidate);
        rows.put(candidate.id(), candidates.size());
        return candidates.size();
    }

    private @Nullable Object[] values(int row, Candidate candidate) {
        String hash = HexFormat.of().toHexDigits(candidate.id().high())
                + HexFormat.of().toHexDigits(candidate.id().low());
        @Nullable
        Object[] values = origins.row(
                origins.end() + coefficientCount, row, hash, candidate.communityCount(), candidate.origin());
        for (int position = 0; position < coefficientCount; position++) {
            values[origins.end() + position] = candidate.coefficients().get(position);
        }
        return values;
    }

    private void holdMembership(
            int row, Supplier<Partition> membership, Function<Packing, byte[]> encoder, long bytes) {
        PartitionId id = idAt(row);
        committer.hold(
                packing -> {
                    byte[] packed = encoder.apply(packing);
                    return () -> {
                        database.update("INSERT INTO memberships VALUES (?, ?)", row, packed);
                        unwritten.remove(id);
                    };
                },
                bytes);
        unwritten.put(id, membership);
        withMembership.set(row);
    }

    private byte[] packed(PartitionId id) {
        return database.first("SELECT codes FROM memberships WHERE partition = ?", row -> row.getBytes(1), rowOf(id))
                .orElseThrow(
                        () -> new IllegalStateException(database + " has changed while it was being read; try again"));
    }

    private Partition checked(PartitionId id, byte[] packed) {
        Partition partition;
        try {
            partition = codes.decode(packed);
        } catch (RuntimeException e) {
            throw database.damaged("the membership of " + id + " cannot be read", e);
        }
        if (!partition.id().equals(id)) {
            throw database.damaged("the membership of " + id + " does not have that hash", null);
        }
        return partition;
    }
}

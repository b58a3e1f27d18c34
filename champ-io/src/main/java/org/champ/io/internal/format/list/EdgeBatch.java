package org.champ.io.internal.format.list;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.champ.io.internal.Limits;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;

/**
 * Edges on their way to a draft. Their ends are looked up many at a time, so that the processor waits for many reads of memory at once.
 *
 * <p>A name is known by a hash of 96 bits, so that finding its node takes one read and no string. Among the most nodes that a file may
 * have, two hashes agree with a chance below 10⁻¹².
 */
final class EdgeBatch {
    private static final int MOST_ENDS = 1 << 16;
    private static final int AHEAD = 128;
    private static final long CHECK_BITS = -1L << Integer.SIZE;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final NetworkDraft draft;
    private final Link link;
    private final ToIntFunction<String> nodeOfName;

    /** Open addressing. A slot is two longs: 64 bits of a hash, then the other 32 above the node from 1. */
    private long[] slots = new long[32];

    private int nameCount;

    /** For each end, its number and 0, or the two parts of its name's hash as a slot has them. */
    private final long[] ends = new long[2 * MOST_ENDS];

    private final double[] weights = new double[MOST_ENDS / 2];
    private final int[] nodes = new int[MOST_ENDS];
    private final int[] starts = new int[MOST_ENDS + 1];
    private byte[] names = new byte[0];
    private int count;

    EdgeBatch(NetworkDraft draft, Link link, ToIntFunction<String> nodeOfName) {
        this.draft = draft;
        this.link = link;
        this.nodeOfName = nodeOfName;
    }

    void addNumber(long id) {
        ends[2 * count] = id;
        ends[2 * count + 1] = 0;
        starts[count + 1] = starts[count];
        count++;
    }

    void addName(byte[] bytes, int offset, int length) {
        int start = starts[count];
        names = ByteArrays.grow(names, start + length + Long.BYTES);
        long hash = HashCommon.mix((long) length);
        long check = ~length;
        for (int done = 0; done < length; done += Long.BYTES) {
            int from = offset + done;
            long word = from + Long.BYTES <= bytes.length
                    ? (long) WORDS.get(bytes, from)
                    : (long) WORDS.get(Arrays.copyOfRange(bytes, from, from + Long.BYTES), 0);
            WORDS.set(names, start + done, word);
            word &= -1L >>> (Byte.SIZE * Math.max(0, done + Long.BYTES - length));
            hash = HashCommon.murmurHash3(hash ^ word);
            check = HashCommon.mix(check + hash) ^ word;
        }
        ends[2 * count] = hash;
        ends[2 * count + 1] = HashCommon.mix(check) | ~CHECK_BITS;
        starts[++count] = start + length;
    }

    /** Joins the last two ends that were added. */
    void join(double weight) {
        weights[count / 2 - 1] = weight;
        if (count == MOST_ENDS || starts[count] > Limits.LINE_BYTES) {
            flush();
        }
    }

    void flush() {
        for (int first = 0; first < count; first += AHEAD) {
            int last = Math.min(first + AHEAD, count);
            // This loop only brings the slots into the cache.
            for (int end = first; end < last && nameCount > 0; end++) {
                nodes[end] = (int) slots[(int) ends[2 * end] & (slots.length - 2)];
            }
            for (int end = first; end < last; end++) {
                nodes[end] = ends[2 * end + 1] == 0 ? draft.node(ends[2 * end]) : nodeOfName(end);
            }
        }
        for (int end = 0; end < count; end += 2) {
            draft.link(link, nodes[end], nodes[end + 1], weights[end / 2]);
        }
        count = 0;
    }

    private int nodeOfName(int end) {
        int slot = slot(ends[2 * end], ends[2 * end + 1]);
        return slots[slot + 1] != 0 ? (int) slots[slot + 1] - 1 : addNode(end, slot);
    }

    /** The slot that has this hash, or else the free one where it belongs. */
    private int slot(long hash, long check) {
        int slot = (int) hash & (slots.length - 2);
        while (slots[slot + 1] != 0 && (slots[slot] != hash || ((slots[slot + 1] ^ check) & CHECK_BITS) != 0)) {
            slot = (slot + 2) & (slots.length - 2);
        }
        return slot;
    }

    private int addNode(int end, int slot) {
        int node = nodeOfName.applyAsInt(
                new String(names, starts[end], starts[end + 1] - starts[end], StandardCharsets.UTF_8));
        slots[slot] = ends[2 * end];
        slots[slot + 1] = (ends[2 * end + 1] & CHECK_BITS) | (node + 1);
        if (++nameCount > slots.length / 3) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (int at = 0; at < old.length; at += 2) {
                System.arraycopy(old, at, slots, slot(old[at], old[at + 1]), old[at + 1] == 0 ? 0 : 2);
            }
        }
        return node;
    }
}

package org.champ.io.store;

import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntToLongFunction;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;

/**
 * Packs a list of unsigned numbers: the lowest byte of each, then the next byte of each, for as many bytes as the largest has,
 * all in one zlib stream. Bytes of equal rank are much alike, so they compress well side by side. Not thread-safe.
 */
final class Packing implements AutoCloseable {
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] chunk = new byte[1 << 16];

    byte[] pack(int count, IntToLongFunction numbers) {
        long[] values = new long[count];
        long allBits = 1;
        for (int index = 0; index < count; index++) {
            values[index] = numbers.applyAsLong(index);
            allBits |= values[index];
        }
        int width = Long.BYTES - Long.numberOfLeadingZeros(allBits) / Byte.SIZE;
        byte[] planes = new byte[Math.multiplyExact(width, count)];
        for (int rank = 0; rank < width; rank++) {
            for (int index = 0; index < count; index++) {
                planes[rank * count + index] = (byte) (values[index] >>> (Byte.SIZE * rank));
            }
        }
        return deflate(planes);
    }

    /** Throws {@link IllegalArgumentException} if the bytes are not so many packed numbers. */
    static long[] unpack(byte[] packed, int count) {
        byte[] planes = inflate(packed, (long) Long.BYTES * count);
        if (count > 0 && (planes.length == 0 || planes.length % count != 0)) {
            throw new IllegalArgumentException("a packed list does not have " + count + " numbers");
        }
        long[] values = new long[count];
        for (int rank = 0; rank * count < planes.length; rank++) {
            for (int index = 0; index < count; index++) {
                values[index] |= Byte.toUnsignedLong(planes[rank * count + index]) << (Byte.SIZE * rank);
            }
        }
        return values;
    }

    @Override
    public void close() {
        deflater.end();
    }

    private byte[] deflate(byte[] plain) {
        deflater.reset();
        deflater.setInput(plain);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        while (!deflater.finished()) {
            packed.write(chunk, 0, deflater.deflate(chunk));
        }
        return packed.toByteArray();
    }

    private static byte[] inflate(byte[] packed, long longest) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            byte[] plain = in.readNBytes(Ints.saturatedCast(longest));
            if (in.read() >= 0) {
                throw new IOException("wrong length");
            }
            return plain;
        } catch (IOException e) {
            throw new IllegalArgumentException("a packed list cannot be read: " + e.getMessage(), e);
        }
    }
}

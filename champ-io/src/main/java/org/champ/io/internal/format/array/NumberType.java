package org.champ.io.internal.format.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Pattern;
import org.champ.core.BadInputException;

/**
 * How a number is laid out in bytes.
 *
 * @param kind {@code i} for a signed integer, {@code u} for an unsigned one, {@code f} for floating point
 */
public record NumberType(char kind, int bytes) {
    private static final Pattern CODE = Pattern.compile("[iu][1248]|f[248]");

    private static final int BLOCK_BYTES = 1 << 16;
    private static final long LARGEST_EXACT = 1L << 53;

    /** The type that NumPy calls so, as in {@code f8}, if it is one that is read. */
    public static Optional<NumberType> of(String code) {
        return Optional.of(code)
                .filter(CODE.asMatchPredicate())
                .map(known -> new NumberType(code.charAt(0), code.charAt(1) - '0'));
    }

    /** Streams a dense array to a sink, in constant memory. */
    public void read(InputStream in, ByteOrder order, Shape shape, Place place, NumberArray.Sink sink)
            throws IOException {
        int count = place.limit(shape.count(), 0);
        int perBlock = Math.min(count, BLOCK_BYTES / bytes);
        ByteBuffer block = ByteBuffer.allocate(perBlock * bytes).order(order);
        for (int start = 0; start < count; start += perBlock) {
            int length = Math.min(perBlock, count - start);
            if (in.readNBytes(block.array(), 0, length * bytes) < length * bytes) {
                throw place.error("the file is truncated: it ends before the " + count + " values declared");
            }
            for (int index = 0; index < length; index++) {
                double value = get(block, index * bytes, place);
                if (value != 0) {
                    shape.deliver(start + index, value, sink);
                }
            }
        }
    }

    /**
     * The number at an offset.
     *
     * @throws BadInputException with an {@link ArithmeticException} as its cause, if a double cannot hold it
     */
    public double get(ByteBuffer block, int offset, Place place) {
        if (kind == 'f') {
            return bytes == Double.BYTES
                    ? block.getDouble(offset)
                    : bytes == Float.BYTES ? block.getFloat(offset) : halfPrecision(block.getShort(offset));
        }
        long value = switch (bytes) {
            case Byte.BYTES -> block.get(offset);
            case Short.BYTES -> block.getShort(offset);
            case Integer.BYTES -> block.getInt(offset);
            default -> block.getLong(offset);
        };
        return exactly(kind == 'u' ? value & (-1L >>> (Long.SIZE - Byte.SIZE * bytes)) : value, place);
    }

    private double exactly(long value, Place place) {
        if (value >= LARGEST_EXACT || value <= -LARGEST_EXACT || (kind == 'u' && value < 0)) {
            String digits = kind == 'u' ? Long.toUnsignedString(value) : Long.toString(value);
            throw new BadInputException(
                    place + ": the integer " + digits
                            + " is too large to be held exactly; save such identifiers as text",
                    new ArithmeticException());
        }
        return (double) value;
    }

    /** IEEE 754 binary16: a sign, five bits of exponent with a bias of 15, and ten of fraction. */
    private static double halfPrecision(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double magnitude = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
        };
        return bits < 0 ? -magnitude : magnitude;
    }
}

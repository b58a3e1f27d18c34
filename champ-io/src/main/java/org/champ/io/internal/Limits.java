package org.champ.io.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.champ.core.BadInputException;

/** The bounds on what a file may ask for. They lie above anything real, and are checked before memory is taken. */
public final class Limits {
    public static final int NODES = 100_000_000;
    public static final int LAYERS = 1_000_000;
    public static final int ENTRIES = 1 << 30;
    public static final int LINE_BYTES = 16 << 20;
    public static final int COLUMNS = 2_000_000;
    public static final int NESTING = 100;
    public static final long EXPANDED_BYTES = 64L << 30;

    /** Text may expand by any factor up to this size, and by {@link #EXPANSION_FACTOR} beyond it. */
    public static final long FREE_EXPANSION_BYTES = 32 << 20;

    public static final int EXPANSION_FACTOR = 200;

    private static final int BYTES_PER_NODE = 160;

    private Limits() {}

    /** Checks a declared number of nodes against the limit and the heap. */
    public static int nodes(long count, String place) {
        if (count < 0 || count > NODES) {
            throw new BadInputException(place + ": " + count + " nodes are declared, and the limit is " + NODES);
        }
        requireHeap(count * BYTES_PER_NODE, place, count + " nodes");
        return (int) count;
    }

    /** Checks the declared size of an array that is loaded whole. */
    public static int elements(long count, int bytesEach, String place) {
        if (count < 0 || count > ENTRIES) {
            throw new BadInputException(place + ": " + count + " values are declared, and the limit is " + ENTRIES);
        }
        requireHeap(count * bytesEach, place, count + " values");
        return (int) count;
    }

    /** Checks how deep a value lies within others. */
    public static void nesting(int depth, Function<String, BadInputException> error) {
        if (depth > NESTING) {
            throw error.apply("its parts are nested deeper than the limit of " + NESTING);
        }
    }

    /** The number of elements of an array of this shape, or the largest long if that is too many to count. */
    public static long product(int... shape) {
        return (long) Arrays.stream(shape).asDoubleStream().reduce(1, (left, right) -> left * right);
    }

    private static void requireHeap(long bytes, String place, String what) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 3 * 2) {
            throw new BadInputException(place + ": " + what + " need about " + (bytes >> 20)
                    + " MB, too much for a Java heap of " + (heap >> 20) + " MB; raise it, as in JAVA_OPTS=-Xmx"
                    + ((bytes >> 29) + 1) + "g");
        }
    }
}

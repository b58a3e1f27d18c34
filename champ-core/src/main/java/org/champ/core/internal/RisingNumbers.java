package org.champ.core.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** Names that are numbers in rising order, and so distinct. Immutable; a name becomes a string only when it is asked for. */
public final class RisingNumbers extends AbstractList<String> implements RandomAccess {
    private final int[] numbers;

    private RisingNumbers(int[] numbers) {
        this.numbers = numbers;
    }

    public static List<String> fromOneTo(int last) {
        return new RisingNumbers(IntStream.rangeClosed(1, last).toArray());
    }

    /** The numbers as names, if they rise. */
    public static Optional<List<String>> of(IntStream numbers) {
        int[] all = numbers.toArray();
        boolean rise = IntStream.range(1, all.length).allMatch(index -> all[index - 1] < all[index]);
        return rise ? Optional.of(new RisingNumbers(all)) : Optional.empty();
    }

    @Override
    public String get(int index) {
        return Integer.toString(numbers[index]);
    }

    @Override
    public int size() {
        return numbers.length;
    }
}

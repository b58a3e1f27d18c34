package org.champ.io.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.core.network.NetworkBuilder;
import org.champ.io.internal.text.Numerals;

/** Numbers names from 0 in the order of first mention. Small numbers are kept as such, and looked up without hashing. */
final class Names {
    private static final int LARGEST_DIRECT = (1 << 24) - 1;

    /** For each position its small number, or else the complement of its name's index among the texts. */
    private final IntArrayList codes = new IntArrayList();

    private final List<String> texts = new ArrayList<>();

    private final Object2IntOpenHashMap<String> positions = new Object2IntOpenHashMap<>();

    private int[] positionFromOneOfNumber = new int[0];

    int add(String name) {
        long number = Numerals.index(name);
        return isDirect(number) ? add(number) : addText(name);
    }

    int add(long number) {
        int[] direct = positionFromOneOfNumber;
        int positionFromOne = number >= 0 && number < direct.length ? direct[(int) number] : 0;
        return positionFromOne > 0 ? positionFromOne - 1 : addUnlisted(number);
    }

    private int addUnlisted(long number) {
        if (!isDirect(number)) {
            return addText(Long.toString(number));
        }
        int index = (int) number;
        if (index >= positionFromOneOfNumber.length) {
            positionFromOneOfNumber = Arrays.copyOf(positionFromOneOfNumber, Integer.highestOneBit(index | 15) * 2);
        }
        codes.add(index);
        positionFromOneOfNumber[index] = size();
        return size() - 1;
    }

    /** The position of a name, or −1. */
    int find(String name) {
        long number = Numerals.index(name);
        if (!isDirect(number)) {
            return positions.getOrDefault(name, -1);
        }
        return number < positionFromOneOfNumber.length ? positionFromOneOfNumber[(int) number] - 1 : -1;
    }

    /** The positions in the order of their names' values, if all names are numbers; else as they are. */
    int[] inNumericOrder() {
        if (positions.isEmpty()) {
            return Arrays.stream(positionFromOneOfNumber)
                    .filter(position -> position > 0)
                    .map(position -> position - 1)
                    .toArray();
        }
        int[] all = IntStream.range(0, size()).toArray();
        if (texts.stream().mapToDouble(Numerals::parse).noneMatch(Double::isNaN)) {
            DoubleArrays.radixSortIndirect(
                    all, all().stream().mapToDouble(Numerals::parse).toArray(), true);
        }
        return all;
    }

    String get(int position) {
        int code = codes.getInt(position);
        return code >= 0 ? Integer.toString(code) : texts.get(~code);
    }

    List<String> all() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** Names the nodes of a network by the names at these positions. */
    void name(NetworkBuilder network, int[] wanted) {
        if (texts.isEmpty()) {
            network.nodeNumbers(Arrays.stream(wanted).map(codes::getInt).toArray());
        } else {
            network.nodeNames(Arrays.stream(wanted).mapToObj(this::get).toList());
        }
    }

    /** The names that are no small numbers. */
    List<String> texts() {
        return texts;
    }

    int size() {
        return codes.size();
    }

    private int addText(String name) {
        return positions.computeIfAbsent(name, unseen -> {
            codes.add(~texts.size());
            texts.add(name);
            return size() - 1;
        });
    }

    private static boolean isDirect(long number) {
        return number >= 0 && number <= LARGEST_DIRECT;
    }
}

package org.champ.io.internal.format.array;

import java.util.List;
import java.util.stream.IntStream;
import org.champ.io.Input;
import org.champ.io.internal.Limits;
import org.champ.io.network.NetworkDraft;

/** Adds whole columns of names and attributes to a draft, as long as the heap can hold them. */
public final class Attributes {
    private static final int BYTES_PER_VALUE = 100;

    private final NetworkDraft draft;
    private final Input input;
    private long valueCount;

    public Attributes(NetworkDraft draft, Input input) {
        this.draft = draft;
        this.input = input;
    }

    public void names(List<String> labels) {
        IntStream.range(0, labels.size()).forEach(node -> draft.label(node, labels.get(node)));
    }

    public void ofNodes(String name, List<String> values) {
        reserve(values).forEach(node -> draft.attribute(node, name, values.get(node)));
    }

    void ofCopies(String name, List<String> values) {
        reserve(values).forEach(copy -> draft.attributeOfCopy(copy, name, values.get(copy)));
    }

    private IntStream reserve(List<String> values) {
        valueCount += values.size();
        Limits.elements(valueCount, BYTES_PER_VALUE, input.name() + ", node attributes");
        return IntStream.range(0, values.size());
    }
}

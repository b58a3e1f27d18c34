package org.champ.io.internal.table;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.champ.core.Message;
import org.champ.io.Input;

/**
 * The rule for all tables. Each way to read a table is listed with the test that it must pass. If one reading survives, that is
 * read. If several do, the user is asked.
 */
public final class Readings<T> {
    private static final int MOST_OFFERED = 8;

    /** Reads the table in one way. */
    public interface Reader<T> {
        T read() throws IOException;
    }

    private final List<Reader<T>> survivors = new ArrayList<>();
    private final List<Message> answers = new ArrayList<>();
    private final List<Message> furtherAnswers = new ArrayList<>();

    /**
     * Lists a reading.
     *
     * @param answer how the user picks it, and what it takes the table for
     */
    @CanIgnoreReturnValue
    public Readings<T> add(boolean survives, Message answer, Reader<T> reader) {
        if (survives) {
            answers.add(answer);
        }
        return add(survives, reader);
    }

    /** Lists a reading that no question offers. */
    @CanIgnoreReturnValue
    public Readings<T> add(boolean survives, Reader<T> reader) {
        if (survives) {
            survivors.add(reader);
        }
        return this;
    }

    /** Adds an answer that is offered if a question is asked. It causes no question by itself. */
    @CanIgnoreReturnValue
    public Readings<T> mention(boolean applies, Message answer) {
        if (applies) {
            furtherAnswers.add(answer);
        }
        return this;
    }

    /**
     * Reads the table in the only way that survives.
     *
     * @param problem the start of the question if several survive, and the whole message if none does
     */
    public T read(Input input, Supplier<Message> problem) throws IOException {
        if (survivors.size() == 1) {
            return survivors.get(0).read();
        }
        throw input.error(
                survivors.isEmpty()
                        ? problem.get()
                        : question(
                                problem.get(),
                                Stream.concat(answers.stream().limit(MOST_OFFERED), furtherAnswers.stream())
                                        .toList()));
    }

    public static Message question(Message doubt, List<Message> answers) {
        return Message.of("{}\nSay which is meant:\n    {}", doubt, Message.joined("\n    ", answers));
    }
}

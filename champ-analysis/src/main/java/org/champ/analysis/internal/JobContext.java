package org.champ.analysis.internal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.champ.core.Notes;
import org.champ.internal.Threads;

/**
 * The means of a job, which every stage receives. Nothing in it changes what a stage that runs to its end computes.
 *
 * @param threads the most that compute at once
 * @param cancelled whether the user has asked the job to stop; any thread may ask it
 * @param outOfTime whether the job's time limit has passed
 * @param phases told of each long step, in a few words, by one thread at a time
 */
public record JobContext(
        int threads, BooleanSupplier cancelled, BooleanSupplier outOfTime, Notes notes, Consumer<String> phases) {
    private static final BooleanSupplier NEVER = Boolean.FALSE::booleanValue;

    /** All cores, no limit and no listener. */
    public static final JobContext DEFAULT =
            new JobContext(Threads.allCores(), NEVER, NEVER, Notes.IGNORED, words -> {});

    public JobContext withThreads(int count) {
        return new JobContext(Threads.checked(count), cancelled, outOfTime, notes, phases);
    }

    public JobContext withCancellation(BooleanSupplier condition) {
        return new JobContext(threads, condition, outOfTime, notes, phases);
    }

    /** This context with a time limit that counts from now. */
    public JobContext withTimeLimit(Duration limit) {
        long started = System.nanoTime();
        long nanos = TimeUnit.NANOSECONDS.convert(limit);
        return new JobContext(threads, cancelled, () -> System.nanoTime() - started > nanos, notes, phases);
    }

    public JobContext withNotes(Notes listener) {
        return new JobContext(threads, cancelled, outOfTime, listener, phases);
    }

    public JobContext withPhases(Consumer<String> listener) {
        Object turn = new Object();
        return new JobContext(threads, cancelled, outOfTime, notes, words -> {
            synchronized (turn) {
                listener.accept(words);
            }
        });
    }

    /** For work that is asked of a result after its job has ended: only the limit on threads still holds. */
    public JobContext afterTheJob() {
        return DEFAULT.withThreads(threads);
    }

    /** Whether the job has a time limit or a way to be cancelled. */
    public boolean canStop() {
        return !cancelled.equals(NEVER) || !outOfTime.equals(NEVER);
    }

    public boolean mustStop() {
        return cancelled.getAsBoolean() || outOfTime.getAsBoolean();
    }
}

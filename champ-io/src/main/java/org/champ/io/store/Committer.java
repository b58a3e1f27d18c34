package org.champ.io.store;

import com.google.common.base.Preconditions;
import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compresses and commits changes on a thread of its own, about once a second and in their order. Whoever gets too far ahead of
 * it waits, so memory stays bounded. After a failure nothing more is written, and every call reports it.
 */
final class Committer {
    private static final long INTERVAL_NANOS = 1_000_000_000;
    private static final long BYTES_PER_COMMIT = 16 << 20;
    private static final int BYTES_PER_CHANGE = 256;

    /** A change in two steps, so that the slow one holds no lock on the file. */
    interface Change {
        /** Compresses what there is to compress, and returns what writes it. */
        Runnable prepare(Packing packing);
    }

    private final Database database;
    private final Supplier<Runnable> opening;
    private final Thread thread = new Thread(this::work, "champ-store");
    private final List<Change> held = new ArrayList<>();
    private long heldBytes;

    private List<Change> waiting = new ArrayList<>();
    private long waitingBytes;
    private long submitted;
    private volatile long committed;
    private long awaited;
    private boolean closing;
    private @Nullable Throwable failure;

    /** The thread starts with the first change. The opening gives what is written ahead of that, or refuses by throwing. */
    Committer(Database database, Supplier<Runnable> opening) {
        this.database = database;
        this.opening = opening;
        thread.setDaemon(true);
    }

    void start() {
        Preconditions.checkState(!closing, "%s is closed", database);
        if (thread.getState() == Thread.State.NEW) {
            Runnable first = opening.get();
            held.add(packing -> first);
            thread.start();
        }
    }

    /** Takes a change that must not be committed without the next one that is submitted. */
    void hold(Change change, long bytes) {
        start();
        held.add(change);
        heldBytes += bytes + BYTES_PER_CHANGE;
    }

    void hold(Consumer<Packing> write) {
        hold(packing -> () -> write.accept(packing), 0);
    }

    void submit(Runnable write) {
        hold(packing -> write.run());
        submitHeld();
    }

    synchronized void submitHeld() {
        awaitWhile(() -> waitingBytes >= BYTES_PER_COMMIT);
        waiting.addAll(held);
        submitted += held.size();
        waitingBytes += heldBytes;
        held.clear();
        heldBytes = 0;
        if (waitingBytes >= BYTES_PER_COMMIT) {
            notifyAll();
        }
    }

    /** Returns once all that was submitted is committed. */
    synchronized void flush() {
        awaited = submitted;
        notifyAll();
        awaitWhile(() -> committed < awaited);
    }

    /** Ends the thread. Returns whether something was committed and nothing has failed, but only the first time. */
    synchronized boolean finish() {
        try {
            if (failure != null || closing) {
                return false;
            }
            flush();
            return committed > 0;
        } finally {
            closing = true;
            notifyAll();
        }
    }

    private void work() {
        try (Packing packing = new Packing()) {
            for (List<Change> changes = take(); !changes.isEmpty(); changes = take()) {
                List<Runnable> writes =
                        changes.stream().map(change -> change.prepare(packing)).toList();
                database.transaction(() -> writes.forEach(Runnable::run));
                report(changes.size(), null);
            }
        } catch (RuntimeException | Error | InterruptedException e) {
            report(0, e);
        }
    }

    /** The changes of the next commit, or none if the store is closed. */
    private synchronized List<Change> take() throws InterruptedException {
        long due = System.nanoTime() + INTERVAL_NANOS;
        while (!closing
                && (waiting.isEmpty()
                        || (committed >= awaited && waitingBytes < BYTES_PER_COMMIT && System.nanoTime() - due < 0))) {
            long left = due - System.nanoTime();
            TimeUnit.NANOSECONDS.timedWait(this, left > 0 ? left : INTERVAL_NANOS);
        }
        List<Change> taken = waiting;
        waiting = new ArrayList<>();
        waitingBytes = 0;
        notifyAll();
        return taken;
    }

    private synchronized void report(int changes, @Nullable Throwable thrown) {
        committed += changes;
        failure = thrown;
        notifyAll();
    }

    private synchronized void awaitWhile(BooleanSupplier condition) {
        boolean interrupted = false;
        while (failure == null && condition.getAsBoolean()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException("the store's thread was interrupted", failure);
        }
    }
}

package org.champ.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** The one pool of threads. The calling thread always takes a share of the work, so a limit of one starts no other. */
public final class Threads {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("champ-worker-%d")
            .build());

    /** How many more threads the outermost call of {@link #runAll} may set to work. */
    private static final ThreadLocal<@Nullable AtomicInteger> SPARE = new ThreadLocal<>();

    private Threads() {}

    /** The limit that holds unless the user gives one. */
    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Returns a limit that the user gave, or refuses it. */
    public static int checked(int threads) {
        if (threads < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + threads);
        }
        return threads;
    }

    /** Runs each task on a thread of its own, and returns when all have ended. A task's exception is thrown then. */
    public static void together(List<Runnable> tasks) {
        List<Future<?>> helping =
                tasks.stream().skip(1).<Future<?>>map(HELPERS::submit).toList();
        try {
            tasks.stream().findFirst().ifPresent(Runnable::run);
        } finally {
            await(helping.iterator());
        }
    }

    /**
     * Starts the tasks in order, on at most so many threads. After a failure no further one starts. Tasks that call this method
     * again share those threads, so a thread that has finished one step helps with another.
     */
    public static void runAll(int threads, List<Runnable> tasks) {
        AtomicInteger outer = SPARE.get();
        AtomicInteger spare = outer != null ? outer : new AtomicInteger(threads - 1);
        SPARE.set(spare);
        try {
            new TaskList(tasks, threads, spare).lead();
        } finally {
            SPARE.set(outer);
        }
    }

    /** Has suppliers that remember their values work them out side by side. */
    public static void precompute(int threads, Supplier<?>... memoized) {
        runAll(
                threads,
                Stream.of(memoized)
                        .<Runnable>map(value -> () -> Objects.requireNonNull(value.get()))
                        .toList());
    }

    /** Applies a function to each item on at most so many threads, and returns the values in the items' order. */
    public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> function) {
        Map<Integer, R> values = new ConcurrentSkipListMap<>();
        runAll(
                threads,
                IntStream.range(0, items.size())
                        .<Runnable>mapToObj(index -> () -> values.put(index, function.apply(items.get(index))))
                        .toList());
        return List.copyOf(values.values());
    }

    /** Waits for every helper, also when one has failed, since the others may still use the caller's data. */
    private static void await(Iterator<Future<?>> helpers) {
        while (helpers.hasNext()) {
            try {
                Uninterruptibles.getUninterruptibly(helpers.next());
            } catch (ExecutionException e) {
                await(helpers);
                Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
                throw new IllegalStateException(e);
            }
        }
    }

    /** The tasks of one call. Before each task that the caller takes, it asks the threads that are spare by then to help. */
    private static final class TaskList {
        private final List<Runnable> tasks;
        private final int threads;
        private final AtomicInteger spare;
        private final AtomicInteger next = new AtomicInteger();
        private final List<Future<?>> helpers = new ArrayList<>();

        TaskList(List<Runnable> tasks, int threads, AtomicInteger spare) {
            this.tasks = tasks;
            this.threads = threads;
            this.spare = spare;
        }

        void lead() {
            try {
                takeTasks(this::recruit);
            } finally {
                awaitHelpers();
            }
        }

        /** While the caller waits, another thread may work in its place. */
        private void awaitHelpers() {
            int freed = helpers.isEmpty() ? 0 : 1;
            spare.addAndGet(freed);
            try {
                await(helpers.iterator());
            } finally {
                spare.addAndGet(-freed);
            }
        }

        private void recruit() {
            int wanted = Math.min(threads - 1 - helpers.size(), tasks.size() - next.get());
            for (; wanted > 0 && spare.getAndUpdate(count -> count > 0 ? count - 1 : count) > 0; wanted--) {
                helpers.add(HELPERS.submit(this::help));
            }
        }

        private void help() {
            SPARE.set(spare);
            try {
                takeTasks(() -> {});
            } finally {
                SPARE.remove();
                spare.incrementAndGet();
            }
        }

        private void takeTasks(Runnable beforeEach) {
            try {
                for (int task = next.getAndIncrement(); task < tasks.size(); task = next.getAndIncrement()) {
                    beforeEach.run();
                    tasks.get(task).run();
                }
            } finally {
                next.set(tasks.size());
            }
        }
    }
}

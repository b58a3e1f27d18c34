package org.champ.spark.internal;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.champ.core.BadInputException;
import org.champ.core.ensemble.Contenders;
import org.champ.core.search.SearchContext;
import org.champ.core.search.TrialRunner;
import org.champ.core.search.Workers;
import org.champ.detect.search.Searches;
import org.jspecify.annotations.Nullable;

/** The driver's side: it cuts the trials of a step into tasks, and puts their outcomes back in order. */
public final class SparkRunner implements TrialRunner {
    private static final int TASKS_PER_CORE = 2;

    /** Room for all of an outcome but its membership, and for what Spark adds to a task's result. */
    private static final long OVERHEAD_BYTES = 8192;

    private final Connection connection;
    private final Optional<Contenders> contenders;
    private final List<SearchContext.Source> sources;
    private final ExecutorJob job;
    private final long outcomeBytes;
    private @Nullable Broadcast<ExecutorJob> broadcast;

    public SparkRunner(Workers.Workload workload, Connection connection) {
        this.connection = connection;
        contenders = workload.contenders();
        try (TrialRunner local = Searches.onThreads(1).start(workload)) {
            sources = local.sources();
        }
        job = new ExecutorJob(workload);
        outcomeBytes = OVERHEAD_BYTES
                + (long) Integer.BYTES * workload.objective().network().nodeCount();
    }

    @Override
    public List<SearchContext.Source> sources() {
        return sources;
    }

    @Override
    public int width() {
        return connection.context().defaultParallelism();
    }

    @Override
    public Duration stride() {
        return Duration.ofSeconds(2);
    }

    /** A step is made whole, unless Spark stops, as it does on Ctrl-C. */
    @Override
    public List<Outcome> run(List<Numbered> trials, BooleanSupplier stop) {
        JavaSparkContext spark = connection.context();
        if (spark.sc().isStopped()) {
            throw new IllegalStateException("Spark has stopped before the search was over");
        }
        if (trials.isEmpty() || stop.getAsBoolean()) {
            return List.of();
        }
        try {
            return outcomes(spark, trials);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for Spark", e);
        } catch (Exception failure) {
            if (spark.sc().isStopped() && stop.getAsBoolean()) {
                return List.of();
            }
            throw explained(
                    failure instanceof ExecutionException ? Objects.requireNonNull(failure.getCause()) : failure);
        }
    }

    @Override
    public void close() {
        try (connection) {
            if (broadcast != null && !connection.context().sc().isStopped()) {
                broadcast.unpersist();
            }
        }
    }

    /** The limit on results holds for each Spark job, so the step is several, which run side by side and keep every core busy. */
    private List<Outcome> outcomes(JavaSparkContext spark, List<Numbered> trials)
            throws InterruptedException, ExecutionException {
        if (broadcast == null) {
            broadcast = spark.broadcast(job);
        }
        Broadcast<ExecutorJob> shared = broadcast;
        Contenders.Bar bar = contenders.map(Contenders::bar).orElse(null);
        int trialsPerTask = IntMath.divide(trials.size(), TASKS_PER_CORE * width(), RoundingMode.CEILING);
        List<Future<List<Serialized<List<Outcome>>>>> jobs = new ArrayList<>();
        try {
            for (List<Numbered> ofJob : Lists.partition(trials, trialsPerJob(spark))) {
                List<Serialized<List<Numbered>>> tasks = Lists.partition(ofJob, trialsPerTask).stream()
                        .map(share -> Serialized.of(List.copyOf(share)))
                        .toList();
                jobs.add(spark.parallelize(tasks, tasks.size())
                        .map(task -> Serialized.of(shared.value().run(task.open(), bar)))
                        .collectAsync());
            }
            List<Outcome> outcomes = new ArrayList<>();
            for (Future<List<Serialized<List<Outcome>>>> each : jobs) {
                each.get().forEach(ofTask -> outcomes.addAll(ofTask.open()));
            }
            return outcomes;
        } finally {
            jobs.stream().filter(each -> !each.isDone()).forEach(each -> each.cancel(true));
        }
    }

    private int trialsPerJob(JavaSparkContext spark) {
        long limit = spark.sc().conf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
        return limit == 0 ? Integer.MAX_VALUE : Ints.saturatedCast(Math.max(1, limit / outcomeBytes));
    }

    /** Spark wraps a task's failure in a message that holds its whole stack trace. */
    private static RuntimeException explained(Throwable failure) {
        List<Throwable> causes = Throwables.getCausalChain(failure);
        Throwable inner = causes.get(Math.min(1, causes.size() - 1));
        String message = String.valueOf(inner.getMessage()).lines().findFirst().orElse("");
        return failure instanceof BadInputException || inner instanceof BadInputException
                ? new BadInputException(message, failure)
                : new IllegalStateException("the runs failed on Spark: " + message, failure);
    }
}

package org.champ.analysis;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.champ.analysis.internal.job.OpenJob;
import org.champ.analysis.internal.job.StoreCheck;
import org.champ.core.BadInputException;
import org.champ.core.job.JobStore;
import org.champ.core.plugin.Catalog;
import org.champ.core.search.Workers;
import org.champ.detect.search.Searches;
import org.champ.internal.Threads;

/**
 * Checks a stored job against itself: the network's hash, each membership's hash and coefficients, and every run, by making it
 * again. It takes about as long as the searches did, and changes nothing. Partitions that were supplied, or added by a later
 * step, are checked but not made again. Where this version does not repeat another version's runs, that is a remark.
 */
public final class Verifier {
    private static final int DIFFERENCES_LISTED = 20;

    private final OpenJob job;
    private final Catalog catalog;

    private Workers workers = Searches.onThreads(Threads.allCores());
    private Supplier<? extends JobStore> scratch = JobStore::inMemory;
    private Consumer<Progress> progress = ignored -> {};
    private boolean replaying = true;

    private Verifier(StoredJob job, Catalog catalog) {
        this.job = job.job();
        this.catalog = catalog;
    }

    /** A verifier that finds the job's heuristics and searches in the catalogue. */
    public static Verifier of(StoredJob job, Catalog catalog) {
        return new Verifier(job, catalog);
    }

    @CanIgnoreReturnValue
    public Verifier threads(int count) {
        workers = Searches.onThreads(count);
        return this;
    }

    /** An empty store, which is closed afterwards, for those dropped memberships that a replay needs. The default is the heap. */
    @CanIgnoreReturnValue
    public Verifier scratch(Supplier<? extends JobStore> opener) {
        scratch = opener;
        return this;
    }

    /** Leaves out the replay, which takes most of the time, and which only the version that ran a search is sure to pass. */
    @CanIgnoreReturnValue
    public Verifier withoutReplay() {
        replaying = false;
        return this;
    }

    @CanIgnoreReturnValue
    public Verifier onProgress(Consumer<Progress> listener) {
        progress = listener;
        return this;
    }

    /**
     * Makes the checks.
     *
     * @throws BadInputException if the catalogue lacks a part
     */
    public Verification run() {
        StoreCheck check = new StoreCheck(job);
        long memberships = check.checkContents();
        long runs = replaying ? check.replay(catalog, workers, scratch, Progress.to(progress)) : 0;
        List<String> differences = check.differences();
        List<String> listed = new ArrayList<>(differences.subList(0, Math.min(DIFFERENCES_LISTED, differences.size())));
        if (listed.size() < differences.size()) {
            listed.add("and " + (differences.size() - listed.size()) + " more");
        }
        return new Verification(memberships, runs, listed, check.remarks());
    }
}

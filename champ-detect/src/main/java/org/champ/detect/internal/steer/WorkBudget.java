package org.champ.detect.internal.steer;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.champ.core.ensemble.Run;
import org.champ.core.network.Coupling;
import org.champ.core.network.Network;
import org.champ.core.search.Effort;

/** Counts a search's work, and says when one without a budget should stop. Work is in visits to an edge, or their cost. */
final class WorkBudget {
    private final long size;
    private final long overheadPerRun;
    private final double share;
    private final boolean thorough;
    private long work;
    private long workAtLastRise;
    private long workAtLastSurprise;

    WorkBudget(Network network, Effort effort) {
        size = (long) network.nodeCount()
                + network.adjacency().entryCount()
                + network.couplings().stream()
                        .map(Coupling::matrix)
                        .mapToLong(edges -> edges.cliques().isPresent() ? edges.size() : edges.entryCount())
                        .sum();
        overheadPerRun = Tuning.BOOKKEEPING_PER_RUN + (long) Tuning.CHOOSING_A_START_PER_NODE * network.nodeCount();
        share = switch (effort) {
            case QUICK -> 1 / Tuning.EFFORT_STEP;
            case NORMAL -> 1;
            case THOROUGH -> Tuning.EFFORT_STEP;
        };
        thorough = effort == Effort.THOROUGH;
    }

    /** Counts a run, and returns its whole cost. */
    @CanIgnoreReturnValue
    long charge(Run run) {
        long cost = run.work() + overheadPerRun;
        work += cost;
        return cost;
    }

    void noteRise() {
        workAtLastRise = work;
    }

    /** Notes something that may change the answer: a large rise, or a new recommendation. */
    void noteSurprise() {
        workAtLastSurprise = work;
    }

    /** About how many runs from scratch a search of normal effort can make. */
    long affordableFreshRuns() {
        return cap() / (Tuning.FRESH_RUN_PER_ENTRY * size);
    }

    double shareOfCap() {
        return (double) work / (share * (double) cap());
    }

    /** Whether the later half of all work has raised nothing. */
    boolean hasLongBeenFruitless() {
        return work >= 2 * workAtLastRise;
    }

    /** Whether the later half of all work has brought no surprise, and the work is no longer a trifle. */
    boolean hasSettled() {
        return !thorough && (double) work >= share * (double) Tuning.SMALLEST_CAP && work >= 2 * workAtLastSurprise;
    }

    private long cap() {
        long wanted = Math.min(Tuning.LARGEST_CAP, Tuning.CAP_PER_ENTRY * size);
        double cached = thorough ? 1 : Math.min(1, (double) Tuning.CACHED_ENTRIES / (double) size);
        return Math.max(Tuning.SMALLEST_CAP, (long) ((double) wanted * cached * cached));
    }
}

package org.champ.detect.search;

import org.champ.core.search.Search;
import org.champ.core.search.Workers;
import org.champ.detect.internal.LocalThreads;
import org.champ.detect.internal.search.GridSearch;
import org.champ.detect.internal.search.RandomSearch;
import org.champ.detect.internal.search.SteeredSearch;

/** The built-in searches, and the threads that carry them out. */
public final class Searches {

    private Searches() {}

    /** Warm starts at the envelope's vertices, with effort where it pays. It is the default. */
    public static Search steered() {
        return new SteeredSearch();
    }

    /** The paper's protocol: fresh runs on a uniform grid. */
    public static Search grid() {
        return new GridSearch();
    }

    /** Fresh runs at uniformly random points. */
    public static Search random() {
        return new RandomSearch();
    }

    /** Workers that carry out a search's trials on so many threads of this machine, at least 1. */
    public static Workers onThreads(int threads) {
        return LocalThreads.workers(threads);
    }
}

package org.champ.detect.internal.steer;

/** The constants of the steered search. They decide its path and its cost, and never whether a result is right. */
final class Tuning {

    // Rounds

    static final int LARGEST_ROUND = 32;

    static final int SMALLEST_ROUND = 8;

    static final int FEWEST_ROUNDS = 16;

    /** In one parameter, a step of this grid is a factor of √2. */
    static final int SMALLEST_GRID = 15;

    /** Each fills the gaps that the one before has left, and the last also smooths the borders. */
    static final int FILLING_ROUNDS = 2;

    /** The ratio between the usual end of a range and the least value above zero that the grid tries. */
    static final double LOG_SPAN = 128;

    // Stopping

    static final int ATTEMPTS_AT_EACH_VERTEX = 300;

    /** The rise, as a share of the network's weight, that keeps a search from settling: near a recommendation, and elsewhere. */
    static final double SURPRISE_IN_FOCUS = 2e-5;

    static final double SURPRISE = 5e-4;

    /** The factor between the work of one effort and the next. */
    static final double EFFORT_STEP = 8;

    // The work of a long search, in visits to an edge. Thorough effort may spend EFFORT_STEP times as much.
    static final long LONG_SEARCH_PER_ENTRY = 40_000;
    static final long SHORTEST_LONG_SEARCH = 1_000_000_000L;
    static final long LONGEST_SEARCH = 24_000_000_000L;

    /** Normal effort spends at most this share of a long search. More work seldom changes a recommendation. */
    static final double NORMAL_SHARE = 0.1;

    /** A network of up to so many nodes and entries gets this much work, which is mostly enough to find its true envelope. */
    static final int SMALL_NETWORK = 4_000;

    static final long WORK_ON_A_SMALL_NETWORK = 200_000_000;

    /** Beyond this size the cap falls again: an edge costs more to visit, and runs differ less from each other. */
    static final int CACHED_ENTRIES = 800_000;

    static final int FRESH_RUN_PER_ENTRY = 30;

    static final int CHOOSING_A_START_PER_NODE = 10;

    static final int BOOKKEEPING_PER_RUN = 2_000;

    // Sharing the work

    static final double EVENLY_SHARED_WORK = 0.3;

    /** The rewards that the memory spans, for each arm. */
    static final double REMEMBERED_REWARDS = 6;

    /** Runs from scratch pay seldom but find what no disturbance does, so they get the work of several arms. */
    static final int FRESH_ARMS = 3;

    // Where to run

    /** The share of picks that go to any vertex whatever its zone, so that narrow domains get their turn. */
    static final double ANY_VERTEX = 0.4;

    /** The share of a zone's picks that go between its vertices, so that wide domains are not starved. */
    static final double BETWEEN_VERTICES = 0.15;

    /** The share of leaps that go to a vertex by its sharpness. The rest go by area. */
    static final double LEAP_AT_A_KINK = 0.5;

    /** The share of picks that go near the recommendations, and how near on the {@link LogScale}. */
    static final double IN_FOCUS = 0.5;

    static final double FOCUS_RADIUS = 1.0 / 16;

    static final int LEAST_TRIED_OF = 3;

    /** Listing the vertices takes time in proportion to them, so it waits for one pick to this many of them. */
    static final int VERTICES_PER_PICK = 16;

    static final int MOST_FOLLOW_UPS = 256;

    // Starts

    static final int WALK_STEPS_PER_COMMUNITY = 24;

    static final double LEAST_TEMPERATURE = 0.05;

    static final double MOST_TEMPERATURE = 0.6;
    static final double SMOOTHING_TEMPERATURE = 0.8;

    /** The most communities, and the most layers, that each kind of scope takes. */
    static final int CLUSTER_COMMUNITIES = 8;

    static final int STRETCH_COMMUNITIES = 4;
    static final int WHOLE_LAYERS = 6;
    static final int STRETCH_LAYERS = 24;

    /** The least share of a scope's nodes that are scattered. */
    static final double LEAST_SCATTERED = 0.2;

    private Tuning() {}
}

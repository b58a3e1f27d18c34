package org.champ.io.internal.format.list;

/** The two columns that hold the ends of the edges. */
record Ends(int source, int target) {}

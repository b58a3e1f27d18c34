package org.champ.io.internal.format;

import java.io.IOException;
import org.champ.internal.core.Setting;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** One way to take a table for a network. */
public interface Reading {
    /** The options that pick it. */
    Setting.WithValues option();

    /** What it takes the table for, in words. */
    String description();

    /** Whether a question should name it. */
    default boolean isWorthOffering(ReadOptions options) {
        return true;
    }

    void copyTo(NetworkDraft draft, ReadOptions options) throws IOException;
}

package org.champ.analysis.internal.describe.change;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.champ.analysis.description.Event;

/**
 * An event before it is tested, with the nodes whose edges must bear it out.
 *
 * @param parts the nodes, as careers, of each group that merges or splits off; else of the one group
 * @param isTurnover whether it is made by nodes that arrive or leave, and not by nodes that change their ties
 * @param lookalikes other events that would move the same labels. The members of a community that dies must go somewhere, so its
 *     death can look like a merge, and a birth like a split.
 */
record Transition(Event event, List<BitSet> parts, boolean isTurnover, List<Transition> lookalikes) {
    /** Whether the parts are to have more weight between them afterwards, or the one group within it. */
    boolean tightens() {
        return event.kind() == Event.Kind.MERGE || event.kind() == Event.Kind.BIRTH;
    }

    boolean sharesACommunityWith(Transition other) {
        return !Collections.disjoint(communities(), other.communities());
    }

    private List<Integer> communities() {
        return Stream.concat(event.before().stream(), event.after().stream()).toList();
    }
}

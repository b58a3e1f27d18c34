package org.champ.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.champ.analysis.Result;
import org.champ.report.internal.draw.NumberLabels;
import org.champ.report.internal.subject.Communities;

/** What the page needs to search, list and recolour the nodes. */
public record Exploration(
        NodeData nodes,
        List<Integer> scales,
        Map<Integer, Memberships.Changes> partitions,
        Map<Integer, DescriptionData> descriptions,
        List<String> omissions) {
    static final Exploration NONE = new Exploration(NodeData.NONE, List.of(), Map.of(), Map.of(), List.of());

    static Exploration of(Result result, Communities communities) {
        Memberships memberships = new Memberships(communities);
        Map<Integer, DescriptionData> descriptions = DescriptionData.of(result, communities);
        List<String> omissions = new ArrayList<>(memberships.omission().stream().toList());
        if (descriptions.size() < communities.domains().listed().size()) {
            omissions.add("The page has the hubs, marks and events of "
                    + NumberLabels.counted(descriptions.size(), "leading partition")
                    + ", since each takes time to describe.");
        }
        return new Exploration(
                NodeData.of(result, communities, omissions::add),
                communities.scales(),
                memberships.byDomain(),
                descriptions,
                omissions);
    }
}

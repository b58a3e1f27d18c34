package org.champ.report.internal.page;

import org.champ.report.internal.draw.Svg;
import org.champ.report.internal.figure.Figure;
import org.champ.report.internal.figure.Topic;

/**
 * A figure on the page.
 *
 * @param svg empty for a figure that answers a selection, which the script draws
 */
record Panel(String id, String heading, String caption, String svg, boolean hidden) {
    static final Panel RULER = new Panel(
            "ruler",
            "Domains",
            "Each stretch is the domain of one partition, which is named by a label such as #3.1. Click a domain to select its partition, or press ← and →. Zoom in to reach the narrow ones.");
    static final Panel ALLUVIAL = new Panel(
            "alluvial",
            "Communities through the layers",
            "Each column is a layer, and each block a community as tall as it is large there. Ribbons follow the nodes to the next layer, symbols mark the events of the recommendations, and a black line is the selected node.");
    static final Panel HIERARCHY = new Panel(
            "hierarchy",
            "Across scales",
            "The recommendations, other scales that nest with the first, and the selected partition, which is framed. Each block is a community, or several small ones. Ribbons that only fork mean that they nest; thin ones that cross are left out.");

    static final Panel MATRIX = new Panel(
            "matrix",
            "The matrix, by community",
            "Rows and columns are nodes, and the weight between two nodes darkens their cell. Squares on the diagonal are the communities.");

    private Panel(String id, String heading, String caption) {
        this(id, heading, caption, "", false);
    }

    static Panel composition(boolean hasLayers) {
        return new Panel(
                "composition",
                "Communities against an attribute",
                "Each cell counts a community's nodes that have one value."
                        + (hasLayers ? " A node counts once for each layer." : ""));
    }

    static Panel of(Figure figure, boolean hidden) {
        return new Panel(
                figure.topic().fileName(),
                (figure.topic().isMap() ? Topic.DOMAINS : figure.topic()).heading(),
                figure.caption(),
                Svg.inline(figure.onPage()),
                hidden);
    }
}

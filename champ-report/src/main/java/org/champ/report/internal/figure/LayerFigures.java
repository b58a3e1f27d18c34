package org.champ.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.champ.core.network.Network;
import org.champ.report.internal.draw.Axis;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Legend;
import org.champ.report.internal.draw.Lettering;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.draw.Tag;
import org.champ.report.internal.subject.Classes;
import org.champ.report.internal.subject.Communities;

/** Nodes against layers, with a cell in its community's colour for each copy of a node. */
final class LayerFigures {
    static final int MOST_GROUPS = 60;

    private static final double TOP = 28;
    private static final double HEIGHT = 372;
    private static final double NAMED_ROW = 10.5;
    private static final double SEAM = 0.5;
    private static final Lettering NAME = Lettering.SMALL.sized(9.5).toEnd();

    private final Communities communities;
    private final Network network;
    private final LayerRows rows;

    LayerFigures(Communities communities) {
        this.communities = communities;

        network = communities.network();
        rows = new LayerRows(network, communities.partition(communities.reference()));
    }

    Figure byNode() {
        int count = rows.rows().size();
        List<String> names = count > MOST_GROUPS + 10
                ? List.of()
                : rows.rows().stream()
                        .map(copies -> network.nodeNames().get(copies[0]))
                        .toList();
        Plot plot = plot(Topic.LAYERS, "Nodes, by community", names);
        double height = plot.box().height() / count;
        for (int row = 0; row < count; row++) {
            for (int copy : rows.rows().get(row)) {
                drawCell(plot, copy, plot.box().top() + row * height, height);
            }
        }
        drawAxes(plot, names);
        return keyed(
                Topic.LAYERS,
                plot.drawing(),
                "Each row is a node, coloured by its community in each layer, and blank where"
                        + " it is absent. Rows are sorted by their commonest community in partition "
                        + communities.domains().label(communities.reference()) + ", then by their first layer."
                        + rows.sampleWords() + communities.greyWords());
    }

    Figure byGroup(Classes groups) {
        Map<Long, List<Integer>> cells = new TreeMap<>();
        for (int[] copies : rows.rows()) {
            for (int copy : copies) {
                long cell = (long) groups.ofNode().get(copy) * network.layerCount() + network.layerOf(copy);
                cells.computeIfAbsent(cell, unseen -> new ArrayList<>()).add(copy);
            }
        }
        List<String> names = groups.count() > MOST_GROUPS + 10 ? List.of() : groups.names();
        Plot plot = plot(Topic.LAYERS_GROUPED, groups.attribute(), names);
        double band = plot.box().height() / groups.count();
        cells.forEach((cell, members) -> {
            long group = cell / network.layerCount();
            for (int member = 0; member < members.size(); member++) {
                drawCell(
                        plot,
                        members.get(member),
                        plot.box().top() + band * (group + member / (double) members.size()),
                        band / members.size());
            }
        });
        for (int group = 1; group < names.size(); group++) {
            double y = plot.box().top() + band * group;
            plot.drawing()
                    .line(plot.box().left(), y, plot.box().right(), y, Style.line(Palette.WHITE, band > 20 ? 2 : 0.8));
        }
        drawAxes(plot, names);
        return keyed(
                Topic.LAYERS_GROUPED,
                plot.drawing(),
                "Each band holds the nodes with one value of " + groups.attribute()
                        + ", coloured by their community in each layer. A band of one colour is a group that keeps together."
                        + rows.sampleWords() + communities.greyWords());
    }

    private Figure keyed(Topic topic, Drawing drawing, String caption) {
        Drawing bare = drawing.copy();
        communities.addKey(new Legend(drawing, 8), communities.domains().featured());
        return new Figure(topic, drawing, communities.fitThePage() ? bare : drawing, caption);
    }

    private Plot plot(Topic topic, String title, List<String> rowNames) {
        Drawing drawing = new Drawing(topic.heading());
        NetworkFigure.drawHeading(
                drawing, communities.domains(), communities.domains().featured());
        double widestName = rowNames.stream()
                .mapToDouble(name -> NAME.width(shortened(name)))
                .max()
                .orElse(0);
        Bounds box = new Bounds(32 + widestName, TOP, Plot.RIGHT, TOP + Math.max(HEIGHT, NAMED_ROW * rowNames.size()));
        return new Plot(
                drawing,
                box,
                new Axis("Layer", 0, network.layerCount(), Axis.Kind.UNMARKED),
                new Axis(title, 0, 1, Axis.Kind.UNMARKED));
    }

    /** Each cell reaches a little under those after it, so that no seam shows and thin rows keep their colour. */
    private void drawCell(Plot plot, int node, double top, double height) {
        int layer = network.layerOf(node);
        double right = Math.min(plot.box().right(), plot.x(layer + 1) + (network.layerCount() <= 30 ? -1 : SEAM));
        Bounds cell = new Bounds(plot.x(layer), top, right, Math.min(plot.box().bottom(), top + height + SEAM));
        plot.drawing()
                .shape(
                        cell.outline(),
                        Style.filled(communities.colourOf(node)),
                        communities.fitThePage() ? Tag.node(node) : Tag.NONE);
    }

    private void drawAxes(Plot plot, List<String> rowNames) {
        plot.drawAxes();
        for (int row = 0; row < rowNames.size(); row++) {
            double y = plot.box().top() + (row + 0.5) * plot.box().height() / rowNames.size();
            plot.drawing().text(plot.box().left() - 4, y, shortened(rowNames.get(row)), NAME);
        }
        double column = plot.box().width() / network.layerCount();
        double widest = network.layerNames().stream()
                .mapToDouble(Lettering.SMALL::width)
                .max()
                .orElseThrow();
        int stride = column >= 44 ? 1 : roundStride((Math.min(widest, 100) + 10) / column);
        for (int layer = stride > 2 ? stride - 1 : 0; layer < network.layerCount(); layer += stride) {
            plot.markHorizontal(
                    plot.x(layer + 0.5),
                    Lettering.SMALL.fitted(network.layerNames().get(layer), stride * column - 4));
        }
    }

    private static int roundStride(double least) {
        int power = 1;
        while (5 * power < least) {
            power *= 10;
        }
        return least <= power ? power : least <= 2 * power ? 2 * power : 5 * power;
    }

    private static String shortened(String name) {
        return NAME.fitted(name, 110);
    }
}

package org.champ.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.core.network.Network;
import org.champ.internal.Numbers;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Legend;
import org.champ.report.internal.draw.Lettering;
import org.champ.report.internal.draw.Outline;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.draw.Tag;
import org.champ.report.internal.layout.Edges;
import org.champ.report.internal.layout.ForceAtlas2;
import org.champ.report.internal.layout.Positions;
import org.champ.report.internal.subject.Classes;
import org.champ.report.internal.subject.Colouring;
import org.champ.report.internal.subject.Communities;
import org.champ.report.internal.subject.Domains;

/** One disc for each community, as a pie of the known labels, joined by the weight between them. */
final class CondensedFigure {
    private static final int MOST_DISCS = 40;
    private static final int LINKS_PER_DISC = 3;
    private static final int MOST_DRAWINGS = 1200;
    private static final int FEWEST_DRAWINGS = 6;
    private static final double ENTRY_VISITS = 1.5e9;
    private static final double FILLED_SHARE = 0.2;
    private static final Lettering NUMBER = Lettering.SMALL.sized(11);
    private static final Bounds BOX = new Bounds(4, 28, Drawing.WIDTH - 4, 400);

    private final Communities communities;
    private final Network network;
    private final List<String> sliceNames = new ArrayList<>();
    private final List<Integer> sliceColours = new ArrayList<>();
    private final int[] sliceOfNode;

    CondensedFigure(Communities communities) {
        this.communities = communities;
        network = communities.network();
        sliceOfNode = communities.labels().map(this::slices).orElse(new int[0]);
    }

    /** The domains for which the page gets a drawing: all of them, unless that would take very long. */
    List<Integer> domains(Gallery gallery) {
        Domains domains = communities.domains();
        int affordable = (int) (ENTRY_VISITS / (network.adjacency().entryCount() + 10.0 * network.nodeCount()));
        List<Integer> drawn = domains.prominent(
                communities.fitThePage()
                        ? Math.min(MOST_DRAWINGS, Math.max(FEWEST_DRAWINGS, affordable))
                        : FEWEST_DRAWINGS);
        if (drawn.size() < domains.count()) {
            gallery.leaveOut(
                    Topic.CONDENSED,
                    "The condensed layout is drawn for " + Numbers.whole(drawn.size())
                            + " leading partitions of the " + Numbers.whole(domains.count())
                            + ", to keep the page small.");
        }
        return drawn;
    }

    Figure figure() {
        String fill = communities
                .labels()
                .map(labels -> ", sliced by " + labels.attribute() + ". A disc of one colour matches one label.")
                .orElse(".");
        String caption = "Each disc is a community, numbered as in the tables, with an area in proportion to its nodes"
                + fill + (communities.network().isMultilayer() ? " A node counts once for each layer." : "")
                + " Lines show the heaviest totals of edges between communities."
                + (communities.partition(communities.domains().featured()).communityCount() > MOST_DISCS
                        ? " Only the " + MOST_DISCS + " largest communities are drawn."
                        : "");
        return new Figure(Topic.CONDENSED, drawing(communities.domains().featured()), caption);
    }

    /** The commonest labels get a slice each, and the rest share a grey one. */
    private int[] slices(Classes labels) {
        int[] common = labels.coloured();
        int[] colours = labels.colours();
        int[] sliceOfClass = new int[labels.count()];
        Arrays.fill(sliceOfClass, common.length);
        for (int slice = 0; slice < common.length; slice++) {
            sliceOfClass[common[slice]] = slice;
            sliceNames.add(labels.names().get(common[slice]));
            sliceColours.add(colours[common[slice]]);
        }
        if (common.length < labels.count()) {
            sliceNames.add(Numbers.counted(labels.count() - common.length, "other"));
            sliceColours.add(Palette.GREY);
        }
        return labels.ofNode().stream().mapToInt(label -> sliceOfClass[label]).toArray();
    }

    Drawing drawing(int domain) {
        CommunityGraph graph = new CommunityGraph(network, communities.partition(domain), MOST_DISCS);
        double[] radii = new double[graph.size()];
        double areaPerNode = FILLED_SHARE * BOX.width() * BOX.height() / graph.nodeCount();
        Arrays.setAll(radii, disc -> Math.max(2.5, Math.sqrt(areaPerNode * graph.nodeCount(disc) / Math.PI)));
        double[] spaced = Arrays.stream(radii).map(radius -> radius + 11).toArray();
        Positions places = ForceAtlas2.of(graph.size(), graph.links())
                .withOutliersNear(75, 0.7)
                .fittedTo(BOX.inset(Math.min(radii[0], 60) + 11));
        places.separate(spaced, BOX);
        Drawing drawing = new Drawing(Topic.CONDENSED.heading());
        NetworkFigure.drawHeading(drawing, communities.domains(), domain);
        boolean signed = drawLinks(drawing, graph.links().heaviest(LINKS_PER_DISC * graph.size()), places);
        int[][] counts = sliceNames.isEmpty() ? new int[0][] : graph.countsByClass(sliceOfNode, sliceNames.size());
        for (int disc = 0; disc < graph.size(); disc++) {
            String words =
                    "Community " + (graph.community(disc) + 1) + ": " + Numbers.counted(graph.nodeCount(disc), "node");
            int colour = Palette.category(communities.colouring().slot(domain, graph.community(disc)));
            if (counts.length > 0) {
                drawPie(drawing, places.x(disc), places.y(disc), radii[disc], counts[disc], graph.community(disc));
            } else {
                drawing.disc(
                        places.x(disc),
                        places.y(disc),
                        radii[disc],
                        Style.filled(colour).outlined(Palette.INK, 0.6),
                        Tag.community(graph.community(disc), words));
            }
        }
        for (int disc = 0; disc < graph.size(); disc++) {
            drawNumber(drawing, places.x(disc), places.y(disc), radii[disc], graph.community(disc) + 1);
        }
        drawing.extendTo(BOX.bottom());
        drawLegend(drawing, domain, signed);
        return drawing;
    }

    /** On a white badge in the middle of a large disc, and above a small one. */
    private static void drawNumber(Drawing drawing, double x, double y, double radius, int number) {
        String text = Integer.toString(number);
        double badge = Math.max(8, NUMBER.width(text) / 2 + 2);
        if (radius >= 2 * badge) {
            drawing.disc(x, y, badge, Style.filled(Palette.WHITE), Tag.NONE);
            drawing.text(x, y, text, NUMBER);
        } else {
            drawing.textIfRoom(x, y - radius - 7, text, NUMBER.with(Lettering.Effect.HALO));
        }
    }

    /** Draws the links, and says whether any is negative. */
    private static boolean drawLinks(Drawing drawing, Edges links, Positions places) {
        double heaviest = IntStream.range(0, links.size())
                .mapToDouble(link -> Math.abs(links.weight(link)))
                .max()
                .orElse(1);
        boolean signed = false;
        for (int link = 0; link < links.size(); link++) {
            double width = Math.max(0.5, 7 * Math.abs(links.weight(link)) / heaviest);
            signed |= links.weight(link) < 0;
            drawing.line(
                    places.x(links.source(link)),
                    places.y(links.source(link)),
                    places.x(links.target(link)),
                    places.y(links.target(link)),
                    linkStyle(links.weight(link), width));
        }
        return signed;
    }

    private static Style linkStyle(double weight, double width) {
        return weight < 0 ? Style.line(Palette.VERMILION, width).dashed(4) : Style.line(Palette.GREY, width);
    }

    private void drawPie(Drawing drawing, double x, double y, double radius, int[] counts, int community) {
        double total = Arrays.stream(counts).sum();
        int passed = 0;
        for (int slice : Colouring.byFallingSize(counts)) {
            if (counts[slice] == 0) {
                break;
            }
            Style fill = Style.filled(sliceColours.get(slice));
            Tag tip = Tag.community(
                    community,
                    "Community " + (community + 1) + ": "
                            + communities.labels().orElseThrow().attribute() + " is "
                            + Lettering.SMALL.fitted(sliceNames.get(slice), 400) + " for "
                            + Numbers.whole(counts[slice]) + " of " + Numbers.counted((long) total, "node"));
            if (counts[slice] == total) {
                drawing.disc(x, y, radius, fill, tip);
            } else {
                drawing.shape(Outline.slice(x, y, radius, passed / total, (passed + counts[slice]) / total), fill, tip);
            }
            passed += counts[slice];
        }
        drawing.disc(x, y, radius, Style.line(Palette.INK, 0.6), Tag.NONE);
    }

    private void drawLegend(Drawing drawing, int domain, boolean signed) {
        Legend legend = new Legend(drawing, 8);
        communities
                .labels()
                .ifPresentOrElse(
                        labels -> legend.heading(labels.attribute() + ":"), () -> communities.addKey(legend, domain));
        for (int slice = 0; slice < sliceNames.size(); slice++) {
            legend.swatch(Style.filled(sliceColours.get(slice)).outlined(Palette.INK, 0.4), sliceNames.get(slice));
        }
        if (signed) {
            legend.line(linkStyle(1, 3), "Positive in total").line(linkStyle(-1, 3), "Negative in total");
        }
    }
}

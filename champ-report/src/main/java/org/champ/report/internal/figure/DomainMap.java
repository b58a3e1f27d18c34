package org.champ.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.champ.core.envelope.Domain;
import org.champ.core.parameter.Point;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Lettering;
import org.champ.report.internal.draw.Outline;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.draw.Tag;
import org.champ.report.internal.subject.Domains;

/** Draws the domains in two parameters as polygons, in one panel for each slice. */
final class DomainMap {
    static final double TOP = 10;

    private static final double BOTTOM = 400;
    private static final double SLICE_HEIGHT = 170;
    private static final double SLICE_PITCH = 236;
    private static final int MOST_LABELS = 40;
    private static final double LEAST_LABELLED_AREA = 420;
    private static final double RING = 6;
    private static final double LABEL_GAP = 3;
    private static final Lettering LABEL = Lettering.SMALL.sized(11).with(Lettering.Effect.HALO);

    private final Domains domains;
    private final List<Slice> slices;
    private final int across;
    private final int upwards;

    DomainMap(Domains domains) {
        this.domains = domains;
        slices = Slice.of(domains);
        across = domains.region().freeParameters()[0];
        upwards = domains.region().freeParameters()[1];
    }

    /** Where the lowest panel ends. */
    double bottom() {
        return slices.size() == 1 ? BOTTOM : TOP + 14 + SLICE_PITCH + SLICE_HEIGHT;
    }

    /** A sentence for captions, with a space before it, if the panels are slices. */
    String sliceWords() {
        return slices.size() == 1
                ? (domains.shown().equals(domains.region())
                        ? ""
                        : " It shows only the part of the range around the recommendations.")
                : " Each panel is a slice at the values above it; a domain that no slice cuts is only in the table.";
    }

    /** Draws the polygons and axes up to a right edge, and returns each panel's plot. */
    List<Plot> draw(Drawing drawing, double right, IntUnaryOperator colourOfDomain) {
        List<Plot> plots = new ArrayList<>();
        for (int panel = 0; panel < slices.size(); panel++) {
            Plot plot = new Plot(drawing, box(panel, right), domains.axis(across), domains.axis(upwards));
            Slice slice = slices.get(panel);
            double border = slice.polygons().size() > 300 ? 0.25 : 0.6;
            slice.polygons()
                    .forEach((domain, polygon) -> drawing.shape(
                            outline(plot, polygon),
                            Style.filled(colourOfDomain.applyAsInt(domain))
                                    .outlined(Palette.translucent(Palette.WHITE, 0.75), border),
                            Tag.domain(domain)));
            plot.drawFrame();
            plot.drawHorizontalAxis();
            if (panel % 2 == 0) {
                plot.drawVerticalAxis();
            }
            if (!slice.heading().isEmpty()) {
                drawing.text(
                        plot.box().centreX(),
                        plot.box().top() - 11,
                        Lettering.SMALL.fitted(slice.heading(), plot.box().width() + 20),
                        Lettering.SMALL);
            }
            plots.add(plot);
        }
        return plots;
    }

    /** As {@link #draw}, with labels on the featured domain and on those that are large enough to hold one. */
    void drawLabelled(Drawing drawing, double right, IntUnaryOperator colourOfDomain) {
        List<Plot> plots = draw(drawing, right, colourOfDomain);
        for (int panel = 0; panel < plots.size(); panel++) {
            Plot plot = plots.get(panel);
            double pixelsPerArea = plot.box().width()
                    * plot.box().height()
                    / (domains.shown().range(across).width()
                            * domains.shown().range(upwards).width());
            markRecommendations(plot, slices.get(panel));
            int labelled = 0;
            for (int domain : domains.prominent()) {
                Domain polygon = slices.get(panel).polygons().get(domain);
                if (polygon != null
                        && !domains.recommended().contains(domain)
                        && labelled < MOST_LABELS
                        && (domain == domains.featured() || polygon.size() * pixelsPerArea >= LEAST_LABELLED_AREA)) {
                    Lettering lettering = LABEL.on(colourOfDomain.applyAsInt(domain));
                    labelled += label(plot, domains.tag(domain), polygon.centroid(), lettering) ? 1 : 0;
                }
            }
        }
    }

    /** A recommended domain may be a sliver, so it gets a ring, and its label beside that. */
    private void markRecommendations(Plot plot, Slice slice) {
        Lettering lettering = LABEL.coloured(Palette.WHITE).sized(Lettering.TITLE.size());
        for (int domain : domains.recommended()) {
            Domain polygon = slice.polygons().get(domain);
            if (polygon != null) {
                double x = plot.x(polygon.centroid().get(across));
                double y = plot.y(polygon.centroid().get(upwards));
                plot.drawing().disc(x, y, RING, Style.line(Palette.WHITE, 3.5), Tag.NONE);
                plot.drawing().disc(x, y, RING, Style.line(Palette.VERMILION, 1.8), Tag.NONE);
                String words = "Recommended: " + domains.tag(domain);
                double reach = RING + 4 + lettering.width(words) / 2;
                for (int attempt = 0; attempt < 10; attempt++) {
                    int row = (attempt / 2 + 1) / 2 * (attempt % 4 < 2 ? 1 : -1);
                    Bounds room = lettering.bounds(attempt % 2 == 0 ? x + reach : x - reach, y + 16.0 * row, words);
                    if (plot.box().contains(room)
                            && plot.drawing().textIfRoom(room.centreX(), room.centreY(), words, lettering)) {
                        break;
                    }
                }
            }
        }
    }

    private boolean label(Plot plot, String text, Point centre, Lettering lettering) {
        double x = plot.x(centre.get(across));
        double y = plot.y(centre.get(upwards));
        Bounds room = lettering.bounds(x, y, text);
        if (!plot.box().contains(room) || !plot.drawing().textIfRoom(x, y, text, lettering)) {
            return false;
        }
        plot.drawing().reserve(room.inset(-LABEL_GAP));
        return true;
    }

    private Bounds box(int panel, double right) {
        double left = domains.axis(upwards).margin();
        if (slices.size() == 1) {
            return new Bounds(left, TOP, right, BOTTOM);
        }
        double width = (right - left - 24) / 2;
        double start = panel % 2 == 0 ? left : right - width;
        double top = TOP + 14 + (panel < 2 ? 0 : SLICE_PITCH);
        return new Bounds(start, top, start + width, top + SLICE_HEIGHT);
    }

    private Outline outline(Plot plot, Domain polygon) {
        Outline outline = new Outline();
        for (Point vertex : polygon.vertices()) {
            outline.lineTo(plot.x(vertex.get(across)), plot.y(vertex.get(upwards)));
        }
        return outline.close();
    }
}

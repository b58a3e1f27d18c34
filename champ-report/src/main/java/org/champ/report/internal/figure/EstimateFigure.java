package org.champ.report.internal.figure;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.champ.core.parameter.Point;
import org.champ.internal.Numbers;
import org.champ.report.internal.draw.Axis;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Legend;
import org.champ.report.internal.draw.Lettering;
import org.champ.report.internal.draw.Outline;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.draw.Tag;
import org.champ.report.internal.subject.Domains;

/** An arrow from each domain to the parameters that fit its partition, and a star where they lie in the domain itself. */
final class EstimateFigure {
    private static final int MOST_ROWS = 26;
    private static final int MOST_ARROWS = 50;
    private static final double ROW = 14;
    private static final Style STAR = Style.filled(Palette.ORANGE).outlined(Palette.INK, 0.7);
    private static final Style DOMAIN = Style.line(Palette.mix(Palette.WHITE, Palette.BLUE, 0.5), 7);
    private static final Style ARROW = Style.line(Palette.INK, 0.9);
    private static final Style ARROW_OUT = Style.line(Palette.MUTED, 0.9).dashed(3);

    private final Domains domains;
    private final int[] free;
    private final List<Integer> estimated;
    private final Drawing drawing = new Drawing(Topic.ESTIMATES.heading());
    private boolean leavesRange;

    EstimateFigure(Domains domains) {
        this.domains = domains;
        free = domains.region().freeParameters();
        estimated = domains.prominent().stream()
                .filter(domain ->
                        Arrays.stream(free).allMatch(parameter -> !Double.isNaN(domains.estimate(domain, parameter))))
                .sorted(Comparator.comparing(domain -> !isStable(domain)))
                .toList();
    }

    boolean isEmpty() {
        return estimated.isEmpty();
    }

    /** For one free parameter: a row for each partition. */
    Figure inRows(Intervals intervals) {
        List<Integer> shown = estimated.stream().limit(MOST_ROWS).sorted().toList();
        double pitch = Math.min(2 * ROW, ROW * MOST_ROWS / shown.size());
        Bounds box = new Bounds(70, 8, Plot.RIGHT, 8 + Math.max(3 * pitch, pitch * shown.size()));
        Plot plot =
                new Plot(drawing, box, intervals.axis(), new Axis("Partition", 0, shown.size(), Axis.Kind.UNMARKED));
        for (int domain : domains.listed()) {
            if (!shown.contains(domain)) {
                intervals.addTarget(plot, domain, box.top(), box.bottom() + 6);
            }
        }
        for (int row = 0; row < shown.size(); row++) {
            int domain = shown.get(row);
            double y = plot.y(row + 0.5);
            double middle = plot.x(intervals.middle(domain));
            double reach = Math.max(0.75, middle - plot.x(intervals.low(domain)));
            drawing.line(middle - reach, y, middle + reach, y, DOMAIN);
            drawEstimate(box, domain, middle, y, plot.x(domains.estimate(domain, free[0])), y);
            plot.markVertical(y, domains.tag(domain));
            drawing.shape(
                    Bounds.around(box.centreX(), y, box.width(), pitch).outline(), Style.INVISIBLE, Tag.domain(domain));
        }
        plot.drawAxes();
        return figure(
                new Legend(drawing, 8).line(DOMAIN, "Domain"),
                shown.size(),
                "Each row is a partition. An arrow leads from its domain to the " + intervals.symbol()
                        + " that a planted-partition model fits to it.");
    }

    /** For two free parameters: arrows over the map. */
    Figure onMap(DomainMap map) {
        int pale = Palette.mix(Palette.WHITE, Palette.BLUE, 0.16);
        int strong = Palette.mix(Palette.WHITE, Palette.BLUE, 0.6);
        Plot plot = map.draw(drawing, Plot.RIGHT, domain -> isStable(domain) ? strong : pale)
                .get(0);
        List<Integer> shown = estimated.stream()
                .filter(domain -> Arrays.stream(free)
                        .allMatch(axis -> domains.get(domain).centroid().get(axis)
                                <= domains.axis(axis).max()))
                .limit(MOST_ARROWS)
                .toList();
        for (int domain : Lists.reverse(shown)) {
            Point centre = domains.get(domain).centroid();
            drawEstimate(
                    plot.box(),
                    domain,
                    plot.x(centre.get(free[0])),
                    plot.y(centre.get(free[1])),
                    plot.x(domains.estimate(domain, free[0])),
                    plot.y(domains.estimate(domain, free[1])));
        }
        shown.stream()
                .filter(this::isStable)
                .forEach(domain -> drawing.plateIfRoom(
                        plot.x(domains.estimate(domain, free[0])) + 11,
                        plot.y(domains.estimate(domain, free[1])),
                        domains.label(domain),
                        Lettering.SMALL.fromStart()));
        return figure(
                new Legend(drawing, 8),
                shown.size(),
                "An arrow leads from a domain to the parameters that a planted-partition model fits to its partition.");
    }

    private void drawEstimate(Bounds box, int domain, double fromX, double fromY, double toX, double toY) {
        double share = Math.min(
                shareWithin(fromX, toX, box.left(), box.right()), shareWithin(fromY, toY, box.top(), box.bottom()));
        double dx = share * (toX - fromX);
        double dy = share * (toY - fromY);
        Style style = share < 1 ? ARROW_OUT : ARROW;
        leavesRange |= share < 1;
        drawing.line(fromX, fromY, fromX + dx, fromY + dy, style);
        drawing.disc(fromX, fromY, 1.4, Style.filled(style.stroke()), Tag.NONE);
        if (isStable(domain)) {
            drawing.shape(Outline.star(toX, toY, 8), STAR);
            drawing.reserve(Bounds.around(toX, toY, 13, 13));
        } else if (dx != 0 || dy != 0) {
            drawing.shape(Outline.arrowhead(fromX + dx, fromY + dy, dx, dy, 6), Style.filled(style.stroke()));
        }
    }

    /** How much of the way from a place within two bounds to another place stays within them. */
    private static double shareWithin(double from, double to, double low, double high) {
        return to < low ? (low - from) / (to - from) : to > high ? (high - from) / (to - from) : 1;
    }

    private Figure figure(Legend legend, int shown, String start) {
        boolean anyStable = isStable(estimated.get(0));
        legend.symbol((x, y) -> Outline.arrowhead(x + 7, y, 1, 0, 9), Style.filled(Palette.INK), "Estimate");
        if (anyStable) {
            legend.symbol((x, y) -> Outline.star(x + 2, y, 7), STAR, "Self-consistent");
        }
        if (leavesRange) {
            legend.line(ARROW_OUT, "Estimate beyond the axes");
        }
        return new Figure(
                Topic.ESTIMATES,
                drawing,
                start
                        + (anyStable
                                ? " A star marks a self-consistent partition, whose estimate lies in its own domain."
                                : " No partition is self-consistent: none has its estimate in its own domain.")
                        + (shown < domains.count()
                                ? " Of " + Numbers.whole(estimated.size()) + " partitions that have an estimate, "
                                        + (shown < estimated.size() ? shown + " leading ones" : "all") + " are drawn."
                                : ""));
    }

    private boolean isStable(int domain) {
        return domains.stable(domain).orElse(false);
    }
}

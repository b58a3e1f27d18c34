package org.champ.report.internal.figure;

import java.util.List;
import org.champ.internal.Numbers;
import org.champ.report.internal.draw.Axis;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.ColourBar;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.subject.Communities;

/** The AMI between every two admissible partitions, in cells as wide as their domains. */
final class AmiFigure {
    private static final int MOST_CELLS_ACROSS = 80;
    private static final int FEWEST_CELLS_ACROSS = 20;
    private static final double NODE_VISITS = 6e7;
    private static final double BOTTOM = 404;

    private final Intervals intervals;
    private final List<Integer> shown;
    private final double[][] ami;

    private AmiFigure(Intervals intervals, Communities communities) {
        this.intervals = intervals;
        int affordable = (int) Math.sqrt(NODE_VISITS / communities.network().nodeCount());
        shown =
                intervals
                        .domains()
                        .prominent(Math.max(FEWEST_CELLS_ACROSS, Math.min(MOST_CELLS_ACROSS, affordable)))
                        .stream()
                        .sorted()
                        .toList();
        ami = new double[shown.size()][];
        for (int row = 0; row < ami.length; row++) {
            ami[row] = new double[row + 1];
            for (int column = 0; column <= row; column++) {
                ami[row][column] = communities.ami(shown.get(row), shown.get(column));
            }
        }
    }

    static Figure of(Intervals intervals, Communities communities) {
        return new AmiFigure(intervals, communities).figure();
    }

    private Figure figure() {
        Drawing drawing = new Drawing(Topic.AMI.heading());
        Axis axis = intervals.axis();
        Plot plot = new Plot(
                drawing,
                new Bounds(
                        Math.max(axis.margin(), ColourBar.PLOT_RIGHT - BOTTOM + 24), 24, ColourBar.PLOT_RIGHT, BOTTOM),
                axis,
                axis);
        ColourBar bar = new ColourBar(Axis.linear("Adjusted mutual information", lowestShade(), 1));
        for (int row = 0; row < ami.length; row++) {
            drawRow(plot, bar, row);
        }
        intervals.drawBand(plot);
        plot.drawAxes();
        bar.draw(drawing, plot.box().top(), BOTTOM);
        intervals.addTargets(plot, 4, BOTTOM);
        int merged = intervals.domains().count() - shown.size();
        return new Figure(
                Topic.AMI,
                drawing,
                "The adjusted mutual information (AMI) between the best partitions at two values of "
                        + intervals.symbol()
                        + ". A bright block on the diagonal is a range over which the communities hardly change."
                        + (bar.axis().min() > 0 ? " The darkest shade includes all lower values." : "")
                        + (merged > 0
                                ? " Wider neighbours stand in for " + Numbers.counted(merged, "narrow domain") + "."
                                : ""));
    }

    /** Each cell reaches a little under those that are painted after it, so that no seam shows. */
    private void drawRow(Plot plot, ColourBar bar, int row) {
        double top = Math.max(plot.box().top(), plot.y(edge(row + 1)) - 0.6);
        int start = 0;
        for (int column = 1; column <= ami.length; column++) {
            int colour = bar.colour(between(row, start));
            if (column == ami.length || bar.colour(between(row, column)) != colour) {
                double right = Math.min(plot.box().right(), plot.x(edge(column)) + 0.6);
                plot.drawing()
                        .shape(
                                new Bounds(plot.x(edge(start)), top, right, plot.y(edge(row))).outline(),
                                Style.filled(colour));
                start = column;
            }
        }
    }

    /** The round value below which a twentieth of the area lies, so that one odd partition does not flatten the rest. */
    private double lowestShade() {
        double[] areaByTenth = new double[10];
        for (int row = 0; row < ami.length; row++) {
            for (int column = 0; column < ami.length; column++) {
                areaByTenth[(int) Math.max(0, Math.min(9, 10 * between(row, column)))] += share(row) * share(column);
            }
        }
        int tenth = 0;
        for (double area = areaByTenth[0]; area < 0.05; area += areaByTenth[tenth]) {
            tenth++;
        }
        return tenth / 10.0;
    }

    private double share(int cell) {
        return intervals.axis().fraction(edge(cell + 1)) - intervals.axis().fraction(edge(cell));
    }

    private double between(int row, int column) {
        return ami[Math.max(row, column)][Math.min(row, column)];
    }

    /** Where a cell starts. */
    private double edge(int cell) {
        if (cell == 0 || cell == shown.size()) {
            return cell == 0 ? intervals.axis().min() : intervals.axis().max();
        }
        return (intervals.high(shown.get(cell - 1)) + intervals.low(shown.get(cell))) / 2;
    }
}

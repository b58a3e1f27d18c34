package org.champ.report.internal.figure;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.internal.Notation;
import org.champ.internal.Numbers;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Legend;
import org.champ.report.internal.draw.Lettering;
import org.champ.report.internal.draw.Outline;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.draw.Tag;
import org.champ.report.internal.subject.Communities;

/** How communities split and merge along one parameter: a column of blocks for each of a few partitions, joined by ribbons. */
final class FlowFigure {
    private static final int MOST_COLUMNS = 7;
    private static final int BLOCKS = Palette.CATEGORY_COUNT + 1;
    private static final int SWEEPS = 3;
    private static final double BAR = 12;
    private static final double GAP = 2;
    private static final double RIBBON_OPACITY = 0.42;
    private static final Bounds BOX = new Bounds(54, 26, Plot.RIGHT - 12, 386);

    private final Intervals intervals;
    private final List<Integer> columns;
    private final int[][] sizes;
    private final int[][] numbers;
    private final int[][][] flows;
    private final double[][] tops;
    private final double nodeHeight;
    private final Drawing drawing = new Drawing(Topic.FLOW.heading());

    private FlowFigure(Intervals intervals, Communities communities) {
        this.intervals = intervals;
        columns = intervals.domains().prominent(MOST_COLUMNS).stream().sorted().toList();
        sizes = new int[columns.size()][BLOCKS];
        numbers = new int[columns.size()][BLOCKS];
        flows = new int[columns.size()][BLOCKS][BLOCKS];
        tops = new double[columns.size()][BLOCKS];
        for (int node = 0; node < communities.network().nodeCount(); node++) {
            int previous = 0;
            for (int column = 0; column < columns.size(); column++) {
                int block = Math.min(BLOCKS - 1, communities.colouring().slotOfNode(columns.get(column), node));
                sizes[column][block]++;
                numbers[column][block] =
                        communities.partition(columns.get(column)).communityOf(node) + 1;
                flows[column][previous][block]++;
                previous = block;
            }
        }
        int mostBlocks = IntStream.range(0, columns.size())
                .map(column -> blocks(column).size())
                .max()
                .orElseThrow();
        nodeHeight =
                (BOX.height() - GAP * (mostBlocks - 1)) / communities.network().nodeCount();
    }

    static Figure of(Intervals intervals, Communities communities) {
        FlowFigure flow = new FlowFigure(intervals, communities);
        flow.arrange();
        flow.draw();
        int count = intervals.domains().count();
        return new Figure(
                Topic.FLOW,
                flow.drawing,
                "Each column is a partition, each block a numbered community as tall as it is large, and"
                        + " ribbons follow the nodes as " + intervals.symbol()
                        + " rises. Ribbons that only fork mean nested communities."
                        + (count > MOST_COLUMNS
                                ? " " + MOST_COLUMNS + " leading partitions of the " + Numbers.whole(count)
                                        + " are drawn."
                                : "")
                        + Communities.greyWords(
                                Lists.transform(intervals.domains().prominent(MOST_COLUMNS), communities::partition)));
    }

    /** Sweeps right and left, putting each block near the mean height of the blocks that it shares nodes with. */
    private void arrange() {
        stack(0, blocks(0));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean rightwards = sweep % 2 == 0;
            for (int step = 1; step < columns.size(); step++) {
                int column = rightwards ? step : columns.size() - 1 - step;
                List<Integer> blocks = blocks(column);
                blocks.sort(Comparator.comparingDouble(
                        block -> barycentre(column, block, rightwards ? column - 1 : column + 1)));
                stack(column, blocks);
            }
        }
    }

    private double barycentre(int column, int block, int neighbour) {
        double sum = 0;
        for (int other = 0; other < BLOCKS; other++) {
            int shared = neighbour < column ? flows[column][other][block] : flows[neighbour][block][other];
            sum += shared * (tops[neighbour][other] + sizes[neighbour][other] * nodeHeight / 2);
        }
        return block == BLOCKS - 1 ? Double.MAX_VALUE : sum / sizes[column][block];
    }

    private void stack(int column, List<Integer> blocks) {
        double y = BOX.centreY() - (Arrays.stream(sizes[column]).sum() * nodeHeight + GAP * (blocks.size() - 1)) / 2;
        for (int block : blocks) {
            tops[column][block] = y;
            y += sizes[column][block] * nodeHeight + GAP;
        }
    }

    /** The blocks of a column that have nodes, from the top down. */
    private List<Integer> blocks(int column) {
        List<Integer> blocks = new ArrayList<>();
        for (int block = 0; block < BLOCKS; block++) {
            if (sizes[column][block] > 0) {
                blocks.add(block);
            }
        }
        blocks.sort(Comparator.comparingDouble(block -> tops[column][block]));
        return blocks;
    }

    /** Each other partition gets a thin strip to click, in its order between the columns. */
    private void addTargets() {
        for (int domain : intervals.domains().listed()) {
            int next = -Collections.binarySearch(columns, domain) - 1;
            if (next >= 0) {
                int before = next == 0 ? -1 : columns.get(next - 1);
                int after = next == columns.size() ? intervals.domains().count() : columns.get(next);
                double left = next == 0 ? BOX.left() - 32 : x(next - 1) + 22;
                double right = next == columns.size() ? Drawing.WIDTH - 1 : x(next) - 22;
                double width = (right - left) / (after - before - 1);
                double start = left + width * (domain - before - 1);
                drawing.shape(
                        new Bounds(start, BOX.top(), start + width, BOX.bottom()).outline(),
                        Style.INVISIBLE,
                        Tag.domain(domain));
            }
        }
    }

    private void draw() {
        addTargets();
        for (int column = 1; column < columns.size(); column++) {
            drawRibbons(column);
        }
        for (int column = 0; column < columns.size(); column++) {
            int domain = columns.get(column);
            for (int block : blocks(column)) {
                double top = tops[column][block];
                Bounds bar = new Bounds(
                        x(column) - BAR / 2, top, x(column) + BAR / 2, top + sizes[column][block] * nodeHeight);
                drawing.shape(bar.outline(), Style.filled(Palette.category(block)));
                if (block < Palette.CATEGORY_COUNT && bar.height() >= 11) {
                    drawing.textIfRoom(
                            bar.centreX(),
                            bar.centreY(),
                            Integer.toString(numbers[column][block]),
                            Lettering.SMALL
                                    .sized(10)
                                    .with(Lettering.Effect.HALO)
                                    .on(Palette.category(block)));
                }
            }
            drawing.text(x(column), 12, intervals.domains().tag(domain), Lettering.SMALL);
            drawing.textIfRoom(
                    x(column),
                    BOX.bottom() + 14,
                    Notation.TYPESET.rounded(intervals.middle(domain), 3),
                    Lettering.SMALL);
            drawing.shape(
                    new Bounds(x(column) - 22, 2, x(column) + 22, BOX.bottom() + 23).outline(),
                    Style.INVISIBLE,
                    Tag.domain(domain));
        }
        drawing.text(
                BOX.centreX(),
                BOX.bottom() + 36,
                intervals.axis().title() + " at the middle of the domain",
                Lettering.TITLE);
        drawing.text(12, BOX.centreY(), "Nodes, by community", Lettering.TITLE.with(Lettering.Effect.TURNED));
        new Legend(drawing, 8)
                .swatch(Style.filled(Palette.MUTED), "Community, with its number")
                .swatch(Style.filled(Palette.translucent(Palette.MUTED, RIBBON_OPACITY)), "Nodes that two share");
    }

    private void drawRibbons(int column) {
        double left = x(column - 1) + BAR / 2;
        double right = x(column) - BAR / 2;
        double middle = (left + right) / 2;
        double[] arrivals = tops[column].clone();
        List<Integer> targets = blocks(column);
        for (int source : blocks(column - 1)) {
            double from = tops[column - 1][source];
            for (int target : targets) {
                double height = flows[column][source][target] * nodeHeight;
                double to = arrivals[target];
                if (height > 0) {
                    Outline ribbon = new Outline()
                            .moveTo(left, from)
                            .curveTo(middle, from, middle, to, right, to)
                            .lineTo(right, to + height)
                            .curveTo(middle, to + height, middle, from + height, left, from + height)
                            .close();
                    drawing.shape(ribbon, Style.filled(Palette.translucent(Palette.category(target), RIBBON_OPACITY)));
                }
                from += height;
                arrivals[target] += height;
            }
        }
    }

    private double x(int column) {
        return BOX.left() + BOX.width() * column / (columns.size() - 1);
    }
}

package org.champ.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Point;
import org.champ.report.internal.draw.Axis;
import org.champ.report.internal.draw.Bounds;
import org.champ.report.internal.draw.Legend;
import org.champ.report.internal.draw.Lettering;
import org.champ.report.internal.draw.Outline;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.draw.Tag;
import org.champ.report.internal.subject.Domains;

/** The domains along the one free parameter. */
record Intervals(Domains domains, int parameter, Axis axis) {
    static final Style ENVELOPE = Style.line(Palette.BLUE, 1.8);

    private static final int CURVE_PIECES = 200;

    static Intervals of(Domains domains) {
        int parameter = domains.region().freeParameters()[0];
        return new Intervals(domains, parameter, domains.axis(parameter));
    }

    String symbol() {
        return domains.symbol(parameter);
    }

    double low(int domain) {
        return domains.get(domain).min(parameter);
    }

    double high(int domain) {
        return Math.min(axis.max(), domains.get(domain).max(parameter));
    }

    double middle(int domain) {
        return (low(domain) + high(domain)) / 2;
    }

    /** The point at which the free parameter has this value. */
    Point point(double value) {
        double[] values = new double[domains.region().dimension()];
        for (int other = 0; other < values.length; other++) {
            values[other] =
                    other == parameter ? value : domains.region().range(other).min();
        }
        return Point.of(values);
    }

    double quality(Coefficients coefficients, double value) {
        return domains.formula().quality(coefficients, point(value));
    }

    /** The listed domains, and among any others enough to draw a curve from end to end. */
    List<Integer> traced() {
        SortedSet<Integer> traced = new TreeSet<>(domains.listed());
        for (int piece = 0; piece <= CURVE_PIECES && traced.size() < domains.count(); piece++) {
            double value = Math.min(axis.max(), axis.min() + (axis.max() - axis.min()) * piece / CURVE_PIECES);
            traced.add(domains.envelope().domainAt(point(value)).index());
        }
        return List.copyOf(traced);
    }

    /** The envelope as pairs of a parameter value and {@code Q} over a divisor, close enough together to draw a curve. */
    List<double[]> envelope(ToDoubleFunction<Point> divisor) {
        List<double[]> points = new ArrayList<>();
        for (int domain : traced()) {
            int pieces = 1 + (int) (CURVE_PIECES * (axis.fraction(high(domain)) - axis.fraction(low(domain))));
            for (int piece = 0; piece <= pieces; piece++) {
                double value = low(domain) + (high(domain) - low(domain)) * piece / pieces;
                points.add(new double[] {
                    value, quality(domains.coefficients(domain), value) / divisor.applyAsDouble(point(value))
                });
            }
        }
        return points;
    }

    /** A band over the plot, with the domains in alternate shades and the labels that fit. */
    void drawBand(Plot plot) {
        double bottom = plot.box().top() - 3;
        double top = bottom - 17;
        Outline[] shades = {new Outline(), new Outline()};
        for (int domain : domains.listed()) {
            shades[domain % 2].add(new Bounds(plot.x(low(domain)), top, plot.x(high(domain)), bottom));
        }
        plot.drawing().shape(shades[0], Style.filled(Palette.mix(Palette.WHITE, Palette.BLUE, 0.12)));
        plot.drawing().shape(shades[1], Style.filled(Palette.mix(Palette.WHITE, Palette.BLUE, 0.34)));
        Lettering lettering = Lettering.SMALL.sized(11);
        plot.drawing()
                .text(
                        plot.box().left() - 5,
                        (top + bottom) / 2,
                        "Domain",
                        lettering.toEnd().coloured(Palette.MUTED));
        for (int domain : domains.prominent()) {
            if (domain == domains.featured()
                    || lettering.width(domains.tag(domain)) <= plot.x(high(domain)) - plot.x(low(domain))) {
                plot.drawing().textIfRoom(plot.x(middle(domain)), (top + bottom) / 2, domains.tag(domain), lettering);
            }
        }
    }

    /** A downward triangle over the envelope wherever the best partition changes. */
    void drawTransitions(Plot plot, ToDoubleFunction<Point> divisor) {
        double size = domains.count() > 60 ? 4.5 : 7;
        for (int domain : domains.listed().subList(1, domains.listed().size())) {
            double value = low(domain);
            double y = plot.y(quality(domains.coefficients(domain), value) / divisor.applyAsDouble(point(value)));
            plot.drawing().shape(Outline.arrowhead(plot.x(value), y - 1.5, 0, 1, size), Style.filled(Palette.INK));
        }
    }

    void addTransitionKey(Legend legend) {
        if (domains.count() > 1) {
            legend.symbol((x, y) -> Outline.arrowhead(x + 2, y + 4, 0, 1, 8), Style.filled(Palette.INK), "Transition");
        }
    }

    /** An upright strip for each domain, which the reader can click. */
    void addTargets(Plot plot, double top, double bottom) {
        domains.listed().forEach(domain -> addTarget(plot, domain, top, bottom));
    }

    void addTarget(Plot plot, int domain, double top, double bottom) {
        Bounds strip = new Bounds(plot.x(low(domain)), top, plot.x(high(domain)), bottom);
        plot.drawing().shape(strip.outline(), Style.INVISIBLE, Tag.domain(domain));
    }
}

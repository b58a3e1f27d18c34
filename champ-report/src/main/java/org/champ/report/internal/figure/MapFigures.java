package org.champ.report.internal.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.champ.analysis.choice.Regime;
import org.champ.core.envelope.Domain;
import org.champ.internal.Notation;
import org.champ.report.internal.draw.Axis;
import org.champ.report.internal.draw.ColourBar;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.Legend;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.draw.Plot;
import org.champ.report.internal.draw.Style;
import org.champ.report.internal.subject.Domains;
import org.champ.report.internal.subject.Measure;

/** The colourings of the domain map. */
final class MapFigures {
    private static final double OUTLYING_SHARE = 0.03;
    private static final int MOST_REGIMES = 12;
    private static final int WIDEST_LINEAR_RATIO = 100;
    private static final int FEWEST_NODES_FOR_LARGE_COUNT = 100;

    private final Domains domains;
    private final DomainMap map;

    MapFigures(Domains domains, DomainMap map) {
        this.domains = domains;
        this.map = map;
    }

    /** The map of bare coefficients, coloured by the first of them. */
    Figure byCoefficient() {
        IntToDoubleFunction weight = domain -> domains.coefficients(domain).get(0);
        ColourBar bar =
                new ColourBar(Axis.linear("Weight within communities, A", quantile(weight, 0), quantile(weight, 1)));
        return figure(
                Topic.DOMAINS,
                weight,
                bar,
                "Each polygon is the part of the parameters where one partition is best, labelled with its row in the table of coefficients.");
    }

    Figure byCommunities(int nodeCount) {
        boolean countsLarge =
                nodeCount >= FEWEST_NODES_FOR_LARGE_COUNT && quantile(values(Measure.LARGE_COMMUNITIES), 0.5) > 0;
        IntToDoubleFunction measure = values(countsLarge ? Measure.LARGE_COMMUNITIES : Measure.COMMUNITIES);
        int least = (int) quantile(measure, 0);
        int usual = (int) Math.max(least + 1, quantile(measure, 1 - OUTLYING_SHARE));
        int most = (int) quantile(measure, 1);
        boolean logarithmic = usual > WIDEST_LINEAR_RATIO * Math.max(1, least);
        boolean capped = !logarithmic && most - least > 1.3 * (usual - least);
        String title = "Communities" + (countsLarge ? " of " + domains.largeWords() : "")
                + (capped ? " (top: " + usual + " or more)" : "");
        return figure(
                Topic.DOMAINS_COMMUNITIES,
                measure,
                logarithmic
                        ? new ColourBar(new Axis(title, Math.max(1, least), most, Axis.Kind.LOGARITHMIC))
                        : ColourBar.ofCounts(title, least, capped ? usual : most),
                "Each polygon is the part of the parameters where one partition is best. The labels name the partitions.");
    }

    Figure byNeighbourAmi() {
        return byAmi(
                Topic.DOMAINS_NEIGHBOUR_AMI,
                values(Measure.NEIGHBOUR_AMI),
                "AMI with neighbouring domains",
                "Each domain's mean adjusted mutual information (AMI) with its neighbours, weighted by their borders. In bright areas"
                        + " the communities hardly change; dark seams are where they do.");
    }

    Figure byLabelAmi() {
        return byAmi(
                Topic.DOMAINS_LABEL_AMI,
                values(Measure.LABEL_AMI),
                "AMI with the known labels",
                "The adjusted mutual information (AMI) between each domain's partition and the known labels, averaged over any layers."
                        + " Bright domains agree with them best.");
    }

    /** The regimes that are worth a look get a colour each, and trivial or small ones are grey. */
    Figure byRegime(List<Regime> regimes) {
        List<Regime> coloured = regimes.stream()
                .filter(regime -> !regime.trivial())
                .limit(MOST_REGIMES)
                .toList();
        int[] colours = new int[domains.count()];
        Arrays.fill(colours, Palette.GREY);
        for (int place = 0; place < coloured.size(); place++) {
            for (Domain member : coloured.get(place).domains()) {
                colours[member.index()] = Palette.value(place);
            }
        }
        Drawing drawing = new Drawing("Domains, coloured by regime");
        map.drawLabelled(drawing, Plot.RIGHT, domain -> colours[domain]);
        Legend legend = new Legend(drawing, 8).heading("Regime around:");
        for (Regime regime : coloured) {
            int representative = regime.representative().index();
            legend.swatch(Style.filled(colours[representative]), domains.tag(representative));
        }
        if (coloured.size() < regimes.size()) {
            legend.swatch(Style.filled(Palette.GREY), "Small or trivial");
        }
        return new Figure(
                Topic.DOMAINS_REGIMES,
                drawing,
                "A regime is a group of adjacent domains whose partitions are nearly the same, with an AMI of at least "
                        + Notation.TYPESET.brief(Regime.LEAST_AMI)
                        + " with one of them. A large regime is a structure that does not hang on the parameters."
                        + map.sliceWords());
    }

    private Figure byAmi(Topic topic, IntToDoubleFunction measure, String title, String caption) {
        double low = Math.floor(50 * quantile(measure, OUTLYING_SHARE)) / 50;
        double high = Math.max(low, Math.ceil(50 * quantile(measure, 1)) / 50);
        low = Math.min(low, high - 0.02);
        boolean capped = quantile(measure, 0) < low;
        return figure(
                topic,
                measure,
                new ColourBar(Axis.linear(title + (capped ? " (bottom: or less)" : ""), low, high)),
                caption);
    }

    private Figure figure(Topic topic, IntToDoubleFunction measure, ColourBar bar, String caption) {
        Drawing drawing = new Drawing("Domains, coloured by: " + bar.axis().title());
        map.drawLabelled(drawing, ColourBar.PLOT_RIGHT, domain -> {
            double value = measure.applyAsDouble(domain);
            return Double.isNaN(value) ? Palette.GREY : bar.colour(value);
        });
        bar.draw(drawing, DomainMap.TOP, map.bottom());
        return new Figure(topic, drawing, caption + map.sliceWords());
    }

    /** The value of a measure below which this share of the region lies. */
    private double quantile(IntToDoubleFunction measure, double share) {
        List<Integer> rising = domains.prominent().stream()
                .filter(domain -> !Double.isNaN(measure.applyAsDouble(domain)))
                .sorted(Comparator.comparingDouble(measure::applyAsDouble))
                .toList();
        double left = share < 1 ? share * domains.region().size() : Double.POSITIVE_INFINITY;
        for (int domain : rising) {
            left -= domains.get(domain).size();
            if (left < 0) {
                return measure.applyAsDouble(domain);
            }
        }
        return measure.applyAsDouble(rising.get(rising.size() - 1));
    }

    private IntToDoubleFunction values(Measure measure) {
        return domain -> domains.number(domain, measure);
    }
}

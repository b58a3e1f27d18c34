package org.champ.report.internal.subject;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.analysis.AdmissiblePartition;
import org.champ.analysis.CoefficientPruning;
import org.champ.analysis.PruningResult;
import org.champ.analysis.Result;
import org.champ.analysis.choice.Estimate;
import org.champ.core.BadInputException;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Formula;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.result.ResultTables;
import org.champ.internal.Notation;
import org.champ.internal.Numbers;
import org.champ.report.internal.draw.Axis;
import org.jspecify.annotations.Nullable;

/** The domains of a result with their partitions, with or without a network. Threads may share it. */
public final class Domains {
    private static final double ROOM_FOR_OPEN_END = 1.25;
    private static final double ROOM_BEYOND_RECOMMENDATIONS = 1.5;
    private static final int MOST_LISTED = 4000;

    private static final int MOST_CHOICES_NAMED = 12;

    private final Envelope envelope;
    private final Formula formula;
    private final PruningResult pruning;
    private final ResultTables.Provenance provenance;
    private final List<Coefficients> coefficients;
    private final Optional<Result> result;
    private final List<Integer> prominent;
    private final List<Integer> listed;
    private final boolean isFeaturedByChoice;

    /** Features the partition with the chosen id or label, or else the first recommendation. */
    public Domains(Result result, ResultTables.Provenance provenance, @Nullable String chosen) {
        this(
                result,
                provenance,
                Lists.transform(result.admissible(), AdmissiblePartition::coefficients),
                Optional.of(result),
                chosen);
    }

    /** Features the chosen row, or else the largest domain. */
    public Domains(CoefficientPruning pruning, ResultTables.Provenance provenance, @Nullable String chosen) {
        this(
                pruning,
                provenance,
                Lists.transform(
                        pruning.envelope().domains(),
                        domain -> pruning.rows().get(domain.planes().get(0))),
                Optional.empty(),
                chosen);
    }

    private Domains(
            PruningResult pruning,
            ResultTables.Provenance provenance,
            List<Coefficients> coefficients,
            Optional<Result> result,
            @Nullable String chosen) {
        this.pruning = pruning;
        envelope = pruning.envelope();
        formula = pruning.formula();
        this.provenance = provenance;
        this.coefficients = coefficients;
        this.result = result;
        isFeaturedByChoice = chosen != null;
        Set<Integer> ranked = new LinkedHashSet<>(chosen == null ? List.of() : List.of(named(chosen)));
        ranked.addAll(recommended());
        List<Domain> bySize = new ArrayList<>(envelope.domains());
        bySize.sort(Comparator.comparingDouble(domain -> Double.isInfinite(domain.size()) ? 0 : -domain.size()));
        bySize.forEach(domain -> ranked.add(domain.index()));
        prominent = ranked.stream().limit(MOST_LISTED).toList();
        listed = prominent.stream().sorted().toList();
    }

    public Envelope envelope() {
        return envelope;
    }

    public Region region() {
        return envelope.region();
    }

    public Formula formula() {
        return formula;
    }

    public PruningResult pruning() {
        return pruning;
    }

    public ResultTables.Provenance provenance() {
        return provenance;
    }

    /** Empty for bare coefficients. */
    public Optional<Result> result() {
        return result;
    }

    /** The recommended domains, the best first. */
    public List<Integer> recommended() {
        return result.stream()
                .flatMap(each -> each.advice().recommendations().stream())
                .map(each -> each.domain().index())
                .toList();
    }

    public int count() {
        return coefficients.size();
    }

    public Domain get(int index) {
        return envelope.domains().get(index);
    }

    public Coefficients coefficients(int index) {
        return coefficients.get(index);
    }

    /** The domain whose partition the figure files show, and the page at first. */
    public int featured() {
        return prominent.get(0);
    }

    /** Whether the user named the featured partition. */
    public boolean isFeaturedByChoice() {
        return isFeaturedByChoice;
    }

    /** The domains that the report shows, in their own order: all of them, unless there are many thousands. */
    public List<Integer> listed() {
        return listed;
    }

    /** The listed domains: the featured one, the other leading ones, then the rest by falling size. */
    public List<Integer> prominent() {
        return prominent;
    }

    public List<Integer> prominent(int limit) {
        return prominent.subList(0, Math.min(limit, prominent.size()));
    }

    public double number(int index, Measure measure) {
        return partition(index).map(measure::of).orElse(Double.NaN);
    }

    public boolean has(Measure measure) {
        return IntStream.range(0, count()).anyMatch(index -> !Double.isNaN(number(index, measure)));
    }

    /** The value of a parameter that is fitted to the partition; NaN if there is none. */
    public double estimate(int index, int parameter) {
        return partition(index)
                .flatMap(AdmissiblePartition::estimate)
                .map(estimate -> estimate.values().get(parameter).orElse(Double.NaN))
                .filter(Double::isFinite)
                .orElse(Double.NaN);
    }

    /** Empty where the partition has no estimate. */
    public Optional<Boolean> stable(int index) {
        return partition(index).flatMap(AdmissiblePartition::estimate).flatMap(Estimate::stable);
    }

    public String id(int index) {
        return partition(index)
                .map(each -> each.id().toString())
                .orElseGet(() -> Integer.toString(get(index).planes().get(0) + 1));
    }

    /** The paper's {@code X.Y}, or the row number of bare coefficients. */
    public String label(int index) {
        return partition(index).map(AdmissiblePartition::label).orElseGet(() -> id(index));
    }

    /** The label where it stands alone in a figure, and could be taken for a number on an axis. */
    public String tag(int index) {
        return "#" + label(index);
    }

    /** A line that names the partition, its communities and where it is best. */
    public String describe(int index) {
        return "Partition " + label(index) + ": "
                + partition(index)
                        .map(each -> Numbers.counted(each.partition().communityCount(), "community") + ", ")
                        .orElse("")
                + whereBest(index);
    }

    /** A domain's extent in each parameter. */
    public String whereBest(int index) {
        StringJoiner parts = new StringJoiner(", ");
        int[] free = region().freeParameters();
        for (int parameter : free.length > 0
                ? free
                : IntStream.range(0, region().dimension()).toArray()) {
            parts.add(symbol(parameter) + " " + interval(index, parameter));
        }
        return parts.toString();
    }

    /** A domain's extent in a parameter. Along one free parameter, neighbours write the end that they share alike. */
    public String interval(int index, int parameter) {
        double min = get(index).min(parameter);
        double max = get(index).max(parameter);
        if (min == max || region().freeParameters().length > 1) {
            return Notation.TYPESET.interval(min, max);
        }
        return Notation.TYPESET.between(index > 0 ? get(index - 1).min(parameter) : min, min, max) + " to "
                + Notation.TYPESET.between(
                        min, max, index + 1 < count() ? get(index + 1).max(parameter) : max);
    }

    public String symbol(int parameter) {
        return Notation.TYPESET.parameter(region().range(parameter).name());
    }

    /**
     * The axis over a parameter's range. One that has no end stops a little after the last transition. That of a map
     * stops early if the recommendations would be lost in its corner.
     */
    public Axis axis(int parameter) {
        Range range = region().range(parameter);
        double max = range.max();
        if (Double.isInfinite(max)) {
            double span = get(count() - 1).min(parameter) - range.min();
            max = range.min() + (span > 0 ? ROOM_FOR_OPEN_END * span : Math.max(1, Math.abs(range.min())));
        }
        double needed = Stream.concat(Stream.of(featured()), recommended().stream())
                .mapToDouble(domain -> get(domain).max(parameter) - range.min())
                .max()
                .orElseThrow();
        if (region().freeParameters().length == 2
                && !recommended().isEmpty()
                && ROOM_BEYOND_RECOMMENDATIONS * needed < range.width() / 2) {
            max = range.min() + ROOM_BEYOND_RECOMMENDATIONS * needed;
        }
        return Axis.linear(Symbols.title(range.name()), range.min(), max);
    }

    /** The part of the region that the axes of a map show. */
    public Region shown() {
        return new Region(IntStream.range(0, region().dimension())
                .mapToObj(k -> region().range(k).isFixed()
                        ? region().range(k)
                        : new Range(region().range(k).name(), region().range(k).min(), axis(k).max()))
                .toList());
    }

    /** The words for the paper's count, such as "≥ 5 nodes". */
    public String largeWords() {
        return "≥ " + result.map(Result::largeSize).orElse(0) + " nodes";
    }

    private Optional<AdmissiblePartition> partition(int index) {
        return result.map(each -> each.admissible().get(index));
    }

    private int named(String idOrLabel) {
        for (int index = 0; index < count(); index++) {
            if (idOrLabel.equals(id(index)) || idOrLabel.equals(label(index))) {
                return index;
            }
        }
        String some = IntStream.range(0, count())
                .limit(MOST_CHOICES_NAMED)
                .mapToObj(this::label)
                .collect(Collectors.joining(", "));
        throw new BadInputException("no admissible partition has the id or label '" + idOrLabel
                + "'; domains.csv lists them: " + some + (count() > MOST_CHOICES_NAMED ? ", …" : ""));
    }
}

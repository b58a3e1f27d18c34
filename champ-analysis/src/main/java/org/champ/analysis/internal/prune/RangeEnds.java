package org.champ.analysis.internal.prune;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.champ.core.envelope.Domain;
import org.champ.core.network.Coupling;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.quality.Objective;

/** Tells whether the levels of an envelope may go on beyond the upper end of a range. */
public final class RangeEnds {
    /** The factor by which such a range grows. */
    public static final int WIDENING = 4;

    private RangeEnds() {}

    /**
     * Whether a level lasts to the end, or starts in the last half of the range, where too little lies above it to call it a
     * peak. For a coupling only the first level counts, and only while some copies still disagree. Domains are long in that direction, so
     * it must also start late: a level that has held over a whole widening does not need a stronger coupling.
     *
     * @param domains those of the levels, best first
     */
    public static boolean cutsOff(
            Objective objective,
            Region region,
            int parameter,
            List<Domain> domains,
            Function<Domain, Coefficients> coefficients) {
        Range range = region.range(parameter);
        Optional<Coupling> coupling = objective.network().couplings().stream()
                .filter(each -> each.parameterName().equals(range.name()))
                .findFirst();
        double whole = coupling.map(each -> each.matrix().sum() * (1 - 1e-12)).orElse(Double.POSITIVE_INFINITY);
        Stream<Domain> open =
                switch (objective.formula().parameters().get(parameter).role()) {
                    case RESOLUTION -> domains.stream();
                    case COUPLING ->
                        domains.stream()
                                .limit(1)
                                .filter(domain -> domain.min(parameter) >= range.max() / WIDENING)
                                .filter(domain -> coefficients.apply(domain).get(parameter + 1) < whole);
                    case OTHER -> Stream.empty();
                };
        return range.max() > 0
                && open.anyMatch(
                        domain -> domain.max(parameter) >= range.max() || domain.min(parameter) > range.max() / 2);
    }
}

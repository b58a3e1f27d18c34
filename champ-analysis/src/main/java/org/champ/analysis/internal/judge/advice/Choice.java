package org.champ.analysis.internal.judge.advice;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.analysis.choice.Advice;
import org.champ.analysis.choice.Regime;
import org.champ.analysis.internal.judge.border.BorderTest;
import org.champ.analysis.internal.judge.chance.ChanceCorrelations;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.Lifetimes;
import org.champ.analysis.internal.judge.ranking.MainPart;
import org.champ.analysis.internal.judge.stability.Recurrence;
import org.champ.internal.BestMatches;

/**
 * The partitions to recommend, among those of a shortlist that have been resampled.
 *
 * @param chosen the best first; none if no partition follows borders
 * @param best the contender with the highest score, whether or not it follows borders
 */
public record Choice(List<Tested> chosen, Tested best) {

    /** A further recommendation's new communities must earn this share of the first's score. If its whole score is higher, all its communities count. */
    private static final double WORTH_READING = 0.3;

    /** Once a network is known to have borders, a further scale needs less proof of them. */
    private static final double SHARP_ENOUGH_FOR_A_FURTHER_SCALE = 2.2;

    /**
     * A contender, and how well its pieces are found again.
     *
     * @param steadiness the share of the edges between layers that stay within a community; 1 without any
     */
    public record Tested(Contender contender, Recurrence recurrence, double steadiness) {
        double score(IntPredicate counts) {
            return contender.score(piece -> recurrence.jaccard()[piece], counts);
        }

        double borderFoundAgain() {
            return contender.mean(piece -> recurrence.border()[piece], piece -> true);
        }

        private boolean passes(BorderTest test, IntPredicate counts, double sharpness) {
            return test.passes(
                    contender.mean(piece -> contender.lifetimes()[piece], counts),
                    contender.mean(piece -> recurrence.border()[piece], counts),
                    (double) contender.pieces().nodeCount() / contender.pieces().communityCount(),
                    sharpness);
        }

        /** Between partitions of equal evidence, the finer one says more, unless it is clearly less sure or its nodes move more. */
        private double tieBreak() {
            return score(piece -> true) * Math.sqrt(contender.effectiveCount()) * steadiness;
        }
    }

    /**
     * Chooses from a shortlist.
     *
     * @param favourites contenders of which one comes first whatever its score, if it follows borders
     */
    public static Choice among(
            List<Tested> shortlist,
            List<Contender> favourites,
            MainPart part,
            BorderTest test,
            Optional<ChanceCorrelations> correlations) {
        List<Tested> byScore = shortlist.stream()
                .sorted(Comparator.comparingDouble((Tested each) -> -each.score(piece -> true)))
                .toList();
        Stream<Tested> favoured = byScore.stream()
                .filter(each -> favourites.contains(each.contender))
                .sorted(Comparator.comparingDouble(each -> -each.tieBreak()));
        List<Tested> chosen = new ArrayList<>();
        Optional<Tested> next = Stream.concat(favoured, byScore.stream())
                .filter(each -> each.passes(test, piece -> true, BorderTest.SHARP))
                .findFirst();
        // A contender is picked only once. Otherwise two could keep displacing each other in dropMixtures.
        List<Tested> waiting = new ArrayList<>(byScore);
        while (next.isPresent()) {
            waiting.remove(next.get());
            chosen.add(next.get());
            dropMixtures(chosen);
            next = chosen.size() < Advice.MOST_RECOMMENDATIONS
                    ? further(waiting, chosen, part, test, correlations)
                    : Optional.empty();
        }
        return new Choice(chosen, byScore.get(0));
    }

    /** A further recommendation that only mixes the communities of the others is no scale of its own. */
    private static void dropMixtures(List<Tested> chosen) {
        for (Tested each : List.copyOf(chosen.subList(1, Math.max(1, chosen.size() - 1)))) {
            IntPredicate isNew = newPieces(
                    each, chosen.stream().filter(other -> !other.equals(each)).toList());
            if (IntStream.range(0, each.contender.pieces().communityCount()).noneMatch(isNew)) {
                chosen.remove(each);
            }
        }
    }

    private static Optional<Tested> further(
            List<Tested> shortlist,
            List<Tested> chosen,
            MainPart part,
            BorderTest test,
            Optional<ChanceCorrelations> correlations) {
        double first = chosen.get(0).score(piece -> true);
        double least = WORTH_READING * first;
        Map<Tested, IntPredicate> novelty = Maps.toMap(
                shortlist.stream()
                        .filter(each -> chosen.stream()
                                .allMatch(other -> isAnotherAnswer(each.contender, other.contender, part)))
                        .toList(),
                each -> each.score(piece -> true) > first ? piece -> true : newPieces(each, chosen));
        return novelty.entrySet().stream()
                .filter(each -> each.getKey().score(each.getValue()) > least)
                .sorted(Comparator.comparingDouble(each -> -each.getKey().score(each.getValue())))
                .filter(each -> each.getKey().passes(test, each.getValue(), SHARP_ENOUGH_FOR_A_FURTHER_SCALE))
                .map(Map.Entry::getKey)
                .filter(each -> chosen.stream()
                        .noneMatch(earlier -> joinsByChance(each.contender, earlier.contender, correlations)))
                .findFirst();
    }

    private static boolean joinsByChance(Contender own, Contender earlier, Optional<ChanceCorrelations> correlations) {
        return own.partition().communityCount() < earlier.partition().communityCount()
                && correlations
                        .filter(chance -> chance.explain(own.pieces(), earlier.pieces()))
                        .isPresent();
    }

    private static boolean isAnotherAnswer(Contender one, Contender other, MainPart part) {
        return one.partition().communityCount() != other.partition().communityCount()
                && !one.resembles(other, part, Regime.LEAST_AMI);
    }

    private static IntPredicate newPieces(Tested own, List<Tested> earlier) {
        List<double[]> matches = earlier.stream()
                .map(other -> BestMatches.of(own.contender.pieces(), other.contender.pieces())
                        .jaccard())
                .toList();
        return piece -> matches.stream().allMatch(jaccard -> jaccard[piece] < Lifetimes.SAME);
    }
}

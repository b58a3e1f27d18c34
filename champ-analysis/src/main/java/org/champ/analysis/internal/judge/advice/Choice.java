package org.champ.analysis.internal.judge.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.champ.analysis.choice.Advice;
import org.champ.analysis.internal.judge.border.BorderTest;
import org.champ.analysis.internal.judge.ranking.Contender;
import org.champ.analysis.internal.judge.ranking.Lifetimes;
import org.champ.analysis.internal.judge.stability.Recurrence;
import org.champ.internal.BestMatches;

/**
 * The partitions to recommend, among those of a shortlist that have been resampled.
 *
 * @param chosen the best first; none if no partition follows borders
 * @param best the contender with the highest score, whether or not it follows borders
 */
public record Choice(List<Tested> chosen, Tested best) {

    /** A further recommendation's new communities must earn this share of the score of the first that was chosen. */
    private static final double WORTH_READING = 0.3;

    /** Once a network is known to have borders, a further scale needs less proof of them. */
    private static final double SHARP_ENOUGH_FOR_A_FURTHER_SCALE = 2.2;

    /**
     * A contender, and how well its pieces are found again.
     *
     * @param steadiness the share of the edges between layers that stay within a community; 1 without any
     */
    public record Tested(Contender contender, Recurrence recurrence, double steadiness) {
        /** The contender's own score sees each layer apart. Communities that do not carry on between layers say less. */
        double score() {
            return steadiness * contender.score(piece -> recurrence.jaccard()[piece]);
        }

        double borderFoundAgain() {
            return contender.mean(piece -> recurrence.border()[piece]);
        }

        /** Judged by those of its pieces that none of the others has. */
        private Tested beyond(List<Tested> others) {
            List<double[]> matches = others.stream()
                    .map(other -> BestMatches.of(contender.pieces(), other.contender.pieces())
                            .jaccard())
                    .toList();
            return new Tested(
                    contender.only(piece -> matches.stream().allMatch(jaccard -> jaccard[piece] < Lifetimes.SAME)),
                    recurrence,
                    steadiness);
        }

        private boolean passes(BorderTest test, double sharpness) {
            return test.passes(
                    contender.meanLifetime(),
                    borderFoundAgain(),
                    (double) contender.pieces().nodeCount() / contender.pieces().communityCount(),
                    sharpness);
        }

        /** Between partitions of equal evidence, the finer one says more, unless its score is clearly lower. */
        private double tieBreak() {
            return score() * Math.sqrt(contender.effectiveCount());
        }
    }

    /**
     * Chooses from a shortlist. One partition must show that the network has borders, and the others must each add something to it.
     *
     * @param favourites contenders that rank above the others whatever their score
     * @param differ whether the first of two contenders is another answer than the second
     */
    static Choice among(
            List<Tested> shortlist,
            List<Contender> favourites,
            BorderTest test,
            BiPredicate<Contender, Contender> differ) {
        List<Tested> byScore = shortlist.stream()
                .sorted(Comparator.comparingDouble(Tested::score).reversed())
                .toList();
        List<Tested> ranked = Stream.concat(
                        byScore.stream()
                                .filter(each -> favourites.contains(each.contender))
                                .sorted(Comparator.comparingDouble(Tested::tieBreak)
                                        .reversed()),
                        byScore.stream())
                .distinct()
                .toList();
        List<Tested> chosen = new ArrayList<>();
        ranked.stream()
                .filter(each -> each.passes(test, BorderTest.SHARP))
                .findFirst()
                .ifPresent(chosen::add);
        for (Tested each : byScore) {
            if (!chosen.isEmpty()
                    && chosen.size() < Advice.MOST_RECOMMENDATIONS
                    && chosen.stream().allMatch(other -> differ.test(each.contender, other.contender))
                    && addsTo(chosen, each, test)) {
                chosen.add(each);
                dropMixtures(chosen);
            }
        }
        return new Choice(ranked.stream().filter(chosen::contains).toList(), byScore.get(0));
    }

    private static boolean addsTo(List<Tested> chosen, Tested further, BorderTest test) {
        Tested news = further.beyond(chosen);
        return news.score() > WORTH_READING * chosen.get(0).score()
                && news.passes(test, SHARP_ENOUGH_FOR_A_FURTHER_SCALE);
    }

    /** A further recommendation that only mixes the communities of the others is no scale of its own. */
    private static void dropMixtures(List<Tested> chosen) {
        for (Tested each : List.copyOf(chosen.subList(1, chosen.size() - 1))) {
            if (each.beyond(chosen.stream().filter(other -> !other.equals(each)).toList())
                            .score()
                    == 0) {
                chosen.remove(each);
            }
        }
    }
}

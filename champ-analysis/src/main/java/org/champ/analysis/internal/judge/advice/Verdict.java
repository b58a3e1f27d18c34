package org.champ.analysis.internal.judge.advice;

import java.util.Optional;
import java.util.OptionalDouble;
import org.champ.analysis.choice.Advice;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.evidence.Significance;
import org.champ.analysis.internal.judge.chance.ChanceTest;
import org.champ.analysis.internal.prune.PrunedEnsemble;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;

/** Whether a network has communities, and the grounds. */
public record Verdict(Advice.Structure structure, Statement statement) {
    public static final Verdict UNDIVIDED = new Verdict(Advice.Structure.NONE, new Statement.Undivided());

    public static Verdict unchecked(Statement.Obstacle obstacle) {
        return new Verdict(Advice.Structure.UNKNOWN, new Statement.Unchecked(obstacle));
    }

    /**
     * What a test against random networks says.
     *
     * @param wasAskedFor whether it is the user's significance test, whose p-value means what it says
     */
    public static Verdict of(
            Significance test, boolean wasAskedFor, Statement.NullModel nullModel, PrunedEnsemble pruned) {
        Significance.Level peak =
                wasAskedFor || test.significant() ? test.peak() : test.band().get(0);
        boolean tooFew =
                wasAskedFor && test.samples() < Significance.DEFAULT_SAMPLES && peak.observed() > peak.randomMax();
        Advice.Structure structure = test.significant()
                ? (ChanceTest.isWeak(peak, pruned) ? Advice.Structure.WEAK : Advice.Structure.CLEAR)
                : tooFew ? Advice.Structure.UNKNOWN : Advice.Structure.NONE;
        double givenAway = pruned.wholeCoupling(peak.point()) / pruned.weight();
        return new Verdict(
                structure,
                new Statement.AgainstChance(
                        structure,
                        new Statement.ChanceFigures(
                                Adviser.named(peak.point(), pruned.region()),
                                peak.observed() - givenAway,
                                peak.randomMin() - givenAway,
                                peak.randomMax() - givenAway,
                                test.samples(),
                                nullModel,
                                wasAskedFor ? OptionalDouble.of(test.pValue()) : OptionalDouble.empty())));
    }

    /** The figures, if the network has beaten chance. */
    public Optional<Statement.ChanceFigures> beyondChance() {
        return statement instanceof Statement.AgainstChance tested
                        && (structure == Advice.Structure.CLEAR || structure == Advice.Structure.WEAK)
                ? Optional.of(tested.chance())
                : Optional.empty();
    }

    /** This verdict, once no partition has been found to follow borders. */
    public Verdict withoutBorders(Choice.Tested best) {
        return new Verdict(
                Advice.Structure.CONTINUUM,
                new Statement.Continuum(
                        beyondChance().orElseThrow(),
                        StrictMath.pow(2, best.contender().meanLifetime()),
                        best.borderFoundAgain()));
    }

    /** Where the network is furthest above the random ones, if it was held against any. */
    public Optional<Point> strongestAt() {
        return statement instanceof Statement.AgainstChance tested
                ? Optional.of(Point.of(
                        tested.chance().at().stream().mapToDouble(Range::min).toArray()))
                : Optional.empty();
    }
}

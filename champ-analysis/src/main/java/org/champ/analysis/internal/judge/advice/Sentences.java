package org.champ.analysis.internal.judge.advice;

import java.util.List;
import org.champ.analysis.choice.Statement;
import org.champ.analysis.evidence.Significance;
import org.champ.core.Message;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.internal.Notation;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;

/** Turns each statement of the advice into words, for the terminal, the files and the page alike. */
public record Sentences(Notation notation) {
    public Message of(Statement statement) {
        if (statement instanceof Statement.Undivided) {
            return Message.plain(
                    "No clear community structure was found: no best partition has two communities with an edge inside.");
        }
        if (statement instanceof Statement.Unchecked verdict) {
            return of(verdict.obstacle());
        }
        if (statement instanceof Statement.AgainstChance verdict) {
            return againstChance(verdict);
        }
        if (statement instanceof Statement.Continuum verdict) {
            return continuum(verdict);
        }
        if (statement instanceof Statement.Headline headline) {
            return headline(headline);
        }
        if (statement instanceof Statement.Scale scale) {
            return scale(scale);
        }
        if (statement instanceof Statement.Persists reason) {
            return persists(reason);
        }
        if (statement instanceof Statement.FoundAgain reason) {
            return foundAgain(reason);
        }
        if (statement instanceof Statement.SelfConsistent reason) {
            return Message.of(
                    "It is self-consistent: a planted-partition model fitted to it asks for {}, where it is the best partition.",
                    box(reason.fitted()));
        }
        if (statement instanceof Statement.LayersAgree) {
            return Message.plain("No node changes its community between layers.");
        }
        return cautionOrNote(statement);
    }

    private Message cautionOrNote(Statement statement) {
        if (statement instanceof Statement.LowStability caution) {
            return Message.of(
                    "In partition {}, {} of {} {} a stability below {}. Other data of the same kind would probably group {} nodes differently.",
                    caution.label(),
                    Numbers.whole(caution.unstable()),
                    Numbers.counted(caution.communities(), "community"),
                    caution.unstable() == 1 ? "has" : "have",
                    notation.number(caution.limit()),
                    caution.unstable() == 1 ? "its" : "their");
        }
        if (statement instanceof Statement.RangeTooNarrow caution) {
            return Message.of(
                    "The range of {} should be wider: {}. Try {}.",
                    notation.parameter(caution.wider().name()),
                    caution.holdsNothing()
                            ? "nothing in it can be recommended"
                            : "the first recommendation lies at an end of it",
                    notation.range(caution.wider()));
        }
        if (statement instanceof Statement.StillRising caution) {
            return Message.of(
                    "More runs are likely to find better partitions, mostly at {}: half of the runs still added {} to the mean quality. To go on, repeat the job with more runs or more effort.",
                    box(caution.within()),
                    notation.number(caution.rise()));
        }
        if (statement instanceof Statement.FewRuns caution) {
            return Message.of(
                    "The search was too short to cover the range: it stopped after run {}. So partitions may seem to last far longer than they do, and their stability may be wrong. Repeat the job with more runs or more time.",
                    caution.runs());
        }
        if (statement instanceof Statement.HeavyEdges caution) {
            return Message.of(
                    "The weights are very uneven: {} of the {} {} {} of the weight, so the others hardly count. {} gives every edge the same weight.",
                    Numbers.whole(caution.heaviest()),
                    Numbers.counted(caution.edges(), "edge"),
                    caution.heaviest() == 1 ? "holds" : "hold",
                    Numbers.percent(caution.share()),
                    Setting.BINARY);
        }
        if (statement instanceof Statement.WeightsMislead caution) {
            return Message.of(
                    "The edges alone have clearer groups than their weights show: without the weights, {} have an evidence of {}, against at most {} here. Try {}.",
                    Numbers.counted(caution.communities(), "community"),
                    notation.number(caution.evidence()),
                    notation.number(caution.evidenceWithWeights()),
                    Setting.BINARY);
        }
        if (statement instanceof Statement.SeriesDrift) {
            return Message.of(
                    "The series drift, as prices do, and such series correlate strongly by chance. {} correlates their changes instead.",
                    Setting.DIFFERENCES);
        }
        if (statement instanceof Statement.SelfConsistentRival note) {
            return Message.of(
                    "Partition {}, with {}, is not recommended, but it is self-consistent: it is the best partition at the parameters of a model fitted to it.",
                    note.label(),
                    Numbers.counted(note.communities(), "community"));
        }
        if (statement instanceof Statement.SizeHeld note) {
            return Message.of(
                    "Communities of fewer than {} nodes were dissolved into their neighbours, unless they have none.",
                    note.minSize());
        }
        Statement.CountHeld held = (Statement.CountHeld) statement;
        return Message.of(
                "Only partitions with {} {} compete here.",
                held.fewest() == held.most() ? "exactly" : held.fewest() + " to",
                Numbers.counted(held.most(), "community"));
    }

    private static Message of(Statement.Obstacle obstacle) {
        return Message.plain(
                switch (obstacle) {
                    case TOO_SMALL -> "The network is too small to tell communities from chance.";
                    case CANNOT_BE_SEARCHED ->
                        "The communities were not checked against chance, since this quality function cannot be searched on random networks.";
                    case STOPPED ->
                        "The communities were not checked against random networks, nor for borders, since the job was out of time or interrupted. They may be arbitrary.";
                });
    }

    private Message againstChance(Statement.AgainstChance verdict) {
        Message figures = figures(verdict.chance());
        return switch (verdict.structure()) {
            case NONE -> Message.of("The network has no clear community structure: {}.", figures);
            case WEAK -> Message.of("The communities are weak, though beyond chance: {}.", figures);
            case UNKNOWN ->
                Message.of(
                        "The network beats its random networks, but so few cannot rule out chance: {}. Draw {} or more.",
                        figures,
                        Significance.DEFAULT_SAMPLES);
            case CLEAR, CONTINUUM -> Message.of("The communities are stronger than chance: {}.", figures);
        };
    }

    private Message continuum(Statement.Continuum verdict) {
        return Message.of(
                "The network looks like a continuum: it is not random, but no borders were found that divide it into communities. It can be cut in many ways that are about equally good. Even the communities of the most promising partition change when the resolution changes by a factor of {}, and only {} of their borders are found again in disturbed copies of the network. To cut it into K parts anyway, use {}.",
                notation.rounded(verdict.lifetimeFactor(), 2),
                Numbers.percent(verdict.borderFoundAgain()),
                Setting.CHOSEN_SIZE);
    }

    private Message figures(Statement.ChanceFigures chance) {
        String noun = Numbers.counted(chance.randomNetworks(), "random network");
        return Message.of(
                "at {} the best partition has a quality of {}, against {} in {} {}{}",
                box(chance.at()),
                notation.number(chance.quality()),
                notation.interval(chance.randomMin(), chance.randomMax()),
                noun,
                switch (chance.nullModel()) {
                    case SAME_DEGREES -> "with the same degrees";
                    case LASTING_EDGES -> "with similar degrees, whose edges recur in as many layers";
                    case INDEPENDENT_SERIES -> "whose weights are correlations of independent series";
                    case SHIFTED_SERIES -> "from the same series, each shifted in time at random";
                },
                chance.pValue().isPresent()
                        ? ", searched with equal effort (p = "
                                + notation.number(chance.pValue().getAsDouble()) + ")"
                        : "");
    }

    private Message headline(Statement.Headline headline) {
        return Message.of(
                "{}{} (partition {}), best {} {}; modularity {} at {}.",
                Numbers.counted(headline.communities(), "community"),
                headline.largeCommunities() == headline.communities()
                        ? ""
                        : Message.of(
                                ", {} of them with at least {} nodes",
                                Numbers.whole(headline.largeCommunities()),
                                headline.largeSize()),
                headline.label(),
                isLine(headline.domain()) ? "at" : "within",
                box(headline.domain()),
                notation.number(headline.modularity()),
                box(headline.modularityAt()));
    }

    private static Message scale(Statement.Scale scale) {
        boolean ofTwo = scale.coarserOnes() + scale.finerOnes() == 1;
        String place = scale.coarserOnes() == 0
                ? (ofTwo ? "coarser" : "coarsest")
                : scale.finerOnes() == 0 ? (ofTwo ? "finer" : "finest") : "middle one";
        return Message.of("It is the {} of the {} recommendations.", place, ofTwo ? "two" : "three");
    }

    private Message persists(Statement.Persists reason) {
        Message range = Message.of(
                isLine(reason.within())
                        ? "The best known partition is nearly this one throughout {}."
                        : "This partition, or a nearly equal one, is the best in a region that spans {}.",
                box(reason.within()));
        return reason.lifetimeFactor().isEmpty()
                ? range
                : Message.of(
                        "{} Taken one by one, its communities last while the resolution changes by a factor of {}{}, on average.",
                        range,
                        reason.isLowerBound() ? "more than " : "",
                        notation.rounded(reason.lifetimeFactor().getAsDouble(), 2));
    }

    private static Message foundAgain(Statement.FoundAgain reason) {
        String lowest = Numbers.decimals(reason.lowest(), 2);
        String highest = Numbers.decimals(reason.highest(), 2);
        return Message.of(
                "In {} of the network, its communities have a stability of {}, where 1 means found again exactly.",
                Numbers.counted(reason.copies(), "disturbed copy"),
                lowest.equals(highest)
                        ? lowest
                        : lowest + " to " + highest + " (median " + Numbers.decimals(reason.median(), 2) + ")");
    }

    private String box(List<Range> ranges) {
        return notation.box(new Region(ranges));
    }

    private static boolean isLine(List<Range> box) {
        return box.stream().filter(range -> !range.isFixed()).count() <= 1;
    }
}

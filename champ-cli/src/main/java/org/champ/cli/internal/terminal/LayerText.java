package org.champ.cli.internal.terminal;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.analysis.description.Description;
import org.champ.analysis.description.Event;
import org.champ.core.network.Network;
import org.champ.internal.Notation;
import org.champ.internal.Numbers;

/** What happens to a partition's communities over the layers, in a few lines. */
public final class LayerText {
    private static final int MOST_NAMED = 5;

    private LayerText() {}

    public static String of(Description description, Network network) {
        Stream<String> first = description.hasOrderedLayers()
                ? events(description, network)
                : Stream.of(furthestLayers(description, network));
        return Stream.concat(first, Stream.of(movers(description))).collect(Collectors.joining("\n"));
    }

    private static Stream<String> events(Description description, Network network) {
        List<Event> events = description.events();
        int copies = description.flexibility().copies();
        String tested = copies > 0
                ? ", in a test against " + Numbers.counted(copies, "stationary copy")
                        + " of the data, whose timing is shuffled"
                : "";
        if (events.isEmpty()) {
            return Stream.of(
                    description.movers().isEmpty()
                            ? "Nothing changed from layer to layer beyond chance" + tested + "."
                            : "No community was born, died, merged or split beyond chance" + tested + ".");
        }
        return Stream.concat(
                Stream.of(Numbers.counted(events.size(), "event") + " beyond chance" + tested
                        + (events.size() > MOST_NAMED ? ". The largest:" : ":")),
                Stream.of(TerminalText.table(Stream.concat(
                                Stream.of(List.of("layer", "nodes", "event")),
                                events.stream()
                                        .sorted(Comparator.comparingInt(event -> -event.nodes()))
                                        .limit(MOST_NAMED)
                                        .sorted(Comparator.comparingInt(Event::layer))
                                        .map(event -> List.of(
                                                network.layerNames().get(event.layer()),
                                                Integer.toString(event.nodes()),
                                                sentence(event))))
                        .toList())));
    }

    private static String furthestLayers(Description description, Network network) {
        List<OptionalDouble> distances = description.layerAgreement().distances();
        List<String> furthest = IntStream.range(0, network.layerCount())
                .filter(layer -> distances.get(layer).orElse(0) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        layer -> -distances.get(layer).orElse(0)))
                .map(layer -> network.layerNames().get(layer) + " ("
                        + Numbers.percent(distances.get(layer).orElse(0)) + ")")
                .toList();
        return furthest.isEmpty()
                ? "Every layer has the same partition."
                : "The layers furthest from the partition that all agree on, by the share of nodes placed elsewhere: "
                        + TerminalText.first(furthest, MOST_NAMED) + ".";
    }

    private static String movers(Description description) {
        Description.Flexibility flexibility = description.flexibility();
        if (flexibility.mean().orElse(0) == 0) {
            return "No node changes community.";
        }
        List<String> movers = description.movers();
        return "The mean flexibility, which is how often a node changes community, is "
                + Notation.PLAIN.rounded(flexibility.mean().orElseThrow(), 2)
                + (flexibility.meanByChance().isPresent()
                        ? ", against "
                                + Notation.PLAIN.rounded(
                                        flexibility.meanByChance().getAsDouble(), 2) + " in stationary copies. "
                        : ". No stationary copies were drawn to compare it with. ")
                + (movers.isEmpty()
                        ? "No single node moves beyond chance."
                        : "Moving beyond chance, the clearest first: " + TerminalText.first(movers, MOST_NAMED) + ".");
    }

    private static String sentence(Event event) {
        return switch (event.kind()) {
            case BIRTH -> "a new group forms, as " + numbers(event.after());
            case DEATH -> numbers(event.before()) + " stops being a cohesive group";
            case RENEWAL -> numbers(event.before()) + " goes on, but most of its members are replaced";
            case MERGE -> numbers(event.before()) + " merge into " + numbers(event.after());
            case SPLIT -> numbers(event.before()) + " splits into " + numbers(event.after());
        };
    }

    private static String numbers(List<Integer> communities) {
        return (communities.size() == 1 ? "community " : "communities ")
                + TerminalText.first(Lists.transform(communities, index -> Integer.toString(index + 1)), MOST_NAMED);
    }
}

package org.champ.cli.internal.command;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.champ.cli.internal.option.NetworkOptions;
import org.champ.cli.internal.option.ThreadOptions;
import org.champ.cli.internal.plugin.PartOptions;
import org.champ.cli.internal.terminal.Console;
import org.champ.cli.internal.terminal.TerminalText;
import org.champ.internal.Json;
import org.champ.internal.Notation;
import org.champ.io.network.LoadedNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(name = "info", description = "Says how the input was read.")
final class InfoCommand implements Runnable {
    private static final int LAYERS_SHOWN = 200;

    @Parameters(
            arity = "1..*",
            paramLabel = "NETWORK",
            description = "A network file, or a file for each layer; - is standard input.")
    private List<Path> files;

    @Mixin
    private NetworkOptions reading;

    @Mixin
    private PartOptions parts;

    @Mixin
    ThreadOptions threads;

    @Mixin
    private Console console;

    @Override
    public void run() {
        parts.requireAllUsed();
        LoadedNetwork loaded = reading.read(files, parts.catalog(), console);
        NetworkFacts facts = NetworkFacts.of(loaded, reading.labels());
        console.print(
                () -> table(facts)
                        + Optional.ofNullable(facts.layerSizes())
                                .map(InfoCommand::layers)
                                .orElse(""),
                () -> facts);
    }

    private static String table(NetworkFacts facts) {
        return TerminalText.table(Json.tree(facts).properties().stream()
                .filter(fact -> !fact.getKey().equals("layer_sizes"))
                .map(fact -> List.of(heading(fact.getKey(), facts), text(fact.getValue())))
                .toList());
    }

    private static String heading(String key, NetworkFacts facts) {
        String remark = switch (key) {
            case "total_weight" -> facts.directed() ? "" : ", from both ends";
            case "nodes" -> facts.layers() > 1 ? ", once for each layer" : "";
            default -> "";
        };
        return key.replace('_', ' ') + remark;
    }

    private static String layers(List<NetworkFacts.LayerSize> sizes) {
        Stream<List<String>> rows = sizes.stream()
                .limit(LAYERS_SHOWN)
                .map(size -> List.of(size.layer(), Integer.toString(size.nodes()), Integer.toString(size.edges())));
        return "\n\n"
                + TerminalText.table(Stream.concat(Stream.of(List.of("layer", "nodes", "edges")), rows)
                        .toList())
                + (sizes.size() > LAYERS_SHOWN
                        ? "\n  and " + (sizes.size() - LAYERS_SHOWN) + " more, which --json lists"
                        : "");
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.isEmpty()
                    ? "none"
                    : Ascii.truncate(
                            value.valueStream().map(JsonNode::asString).collect(Collectors.joining(", ")), 300, "...");
        }
        if (value.isBoolean()) {
            return value.booleanValue() ? "yes" : "no";
        }
        return value.isDouble() ? Notation.PLAIN.precise(value.doubleValue()) : value.asString();
    }
}

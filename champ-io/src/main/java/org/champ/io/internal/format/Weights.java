package org.champ.io.internal.format;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.champ.core.BadInputException;
import org.champ.io.Input;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.text.Text;
import org.champ.io.network.ReadOptions;
import org.champ.io.network.ReadOptions.Shaping;

/** Picks the column or edge attribute that holds the weights. */
public final class Weights {
    private Weights() {}

    /** Refuses a name for the weights in a format whose ties have one value. */
    public static void requireUnnamed(Input input, ReadOptions options) {
        options.weight().filter(name -> !name.equalsIgnoreCase("weight")).ifPresent(name -> {
            throw input.error("its weights have no names, so there is no " + Text.quote(name)
                    + "; leave out ReadOptions.weight, or use Shaping.UNWEIGHTED");
        });
    }

    /** The name that the user gave, else a usual one, else none. */
    public static Optional<String> choose(Collection<String> numericNames, Input input, ReadOptions options) {
        List<String> names = List.copyOf(numericNames);
        if (options.has(Shaping.UNWEIGHTED)) {
            return Optional.empty();
        }
        if (options.weight().isPresent()) {
            String wanted = options.weight().get();
            int found = Text.find(wanted, names);
            if (found < 0) {
                throw input.error(String.valueOf(
                        BadInputException.unknown("weight", wanted, names).getMessage()));
            }
            return Optional.of(names.get(found));
        }
        int usual = Heading.WEIGHT.find(names);
        if (usual < 0 && !names.isEmpty()) {
            input.note("read without weights; ReadOptions.weight takes them from one of " + Text.list(names));
        } else if (usual >= 0 && !Text.key(names.get(usual)).equals("weight")) {
            input.note(
                    "the weights are taken from " + Text.quote(names.get(usual)) + "; Shaping.UNWEIGHTED ignores them");
        }
        return usual < 0 ? Optional.empty() : Optional.of(names.get(usual));
    }
}

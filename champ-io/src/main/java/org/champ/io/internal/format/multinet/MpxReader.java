package org.champ.io.internal.format.multinet;

import java.io.IOException;
import java.util.regex.Pattern;
import org.champ.io.Input;
import org.champ.io.internal.format.BuiltInFormat;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;

/** multinet's multiplex and multilayer networks. */
public final class MpxReader extends BuiltInFormat {
    private static final Pattern SECTION = Pattern.compile(
            "(?m)^#(?:TYPE(?: +(?i:multiplex|multilayer))?|LAYERS|ACTORS|(?:ACTOR|EDGE) ATTRIBUTES)[ \\t,]*+$");

    public MpxReader() {
        super("mpx", "multinet's multiplex and multilayer networks", "mpx");
    }

    @Override
    protected boolean startsSo(String head) {
        return SECTION.matcher(head).find();
    }

    @Override
    protected void read(Input input, ReadOptions options, NetworkDraft draft) throws IOException {
        new MpxNetwork(input, new MpxSections(input), draft).copy(options);
    }
}

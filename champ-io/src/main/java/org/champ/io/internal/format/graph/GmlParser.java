package org.champ.io.internal.format.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.champ.io.internal.Limits;
import org.champ.io.internal.text.Entities;
import org.champ.io.internal.text.Lines;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;

/** Parses GML, which is words, quoted texts and brackets. */
final class GmlParser {
    /**
     * A bracketed list of keys and values.
     *
     * @param values the first plain value of each key
     * @param lists the nested lists, in their order
     */
    record GmlList(String key, long line, Map<String, String> values, List<GmlList> lists) {
        List<GmlList> lists(String wanted) {
            return lists.stream()
                    .filter(list -> list.key.equalsIgnoreCase(wanted))
                    .toList();
        }
    }

    private static final Pattern TOKEN = Pattern.compile("[\\x00- ]*+([\\[\\]\"]|(?!#)[^\\x00- \\[\\]\"]++)");
    private static final String END = "";

    private final Lines lines;
    private final Matcher token = TOKEN.matcher("");
    private String line = "";
    private int at;

    GmlParser(Lines lines) {
        this.lines = lines;
    }

    /** Reads a list up to its closing bracket. At depth 0 it is the whole file. */
    GmlList list(String key, int depth) throws IOException {
        Limits.nesting(depth, lines::error);
        GmlList list = new GmlList(key, lines.number(), new LinkedHashMap<>(4), new ArrayList<>());
        for (String name = next(); !name.equals(depth == 0 ? END : "]"); name = next()) {
            if (name.equals(END)) {
                throw lines.error("the file ends inside the '" + key + "' of line " + list.line);
            }
            if ("[]\"".contains(name) || !Double.isNaN(Numerals.parse(name))) {
                throw lines.error("expected a key but found " + Text.quote(name.equals("\"") ? quoted() : name));
            }
            String value = next();
            switch (value) {
                case "[" -> list.lists.add(list(name.intern(), depth + 1));
                case "]", END -> throw lines.error("the key " + Text.quote(name) + " has no value");
                case "\"" -> list.values.putIfAbsent(name.intern(), quoted());
                default -> list.values.putIfAbsent(name.intern(), Numerals.plainIfWhole(value));
            }
        }
        return list;
    }

    private String next() throws IOException {
        while (!token.region(at, line.length()).lookingAt()) {
            if (!nextLine()) {
                return END;
            }
        }
        at = token.end();
        return token.group(1);
    }

    private boolean nextLine() throws IOException {
        boolean more = lines.next();
        line = more ? lines.rawText() : "";
        token.reset(line);
        at = 0;
        return more;
    }

    private String quoted() throws IOException {
        long opened = lines.number();
        StringBuilder content = new StringBuilder();
        int end;
        while ((end = line.indexOf('"', at)) < 0) {
            content.append(line, at, line.length()).append('\n');
            if (content.length() > Limits.LINE_BYTES || !nextLine()) {
                throw lines.error("the quote opened on line " + opened + " is not closed");
            }
        }
        content.append(line, at, end);
        at = end + 1;
        return Entities.decode(content);
    }
}

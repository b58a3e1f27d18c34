package org.champ.report.internal.page;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The template, the style and the scripts that every page carries. */
final class Assets {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final Pattern IMPORT =
            Pattern.compile("^import (\\{[^}]*}) from \"\\./(\\w+)\\.js\";$", Pattern.MULTILINE);
    private static final Pattern EXPORT =
            Pattern.compile("^export ((?:async )?(?:function|const) (\\w+))", Pattern.MULTILINE);

    private Assets() {}

    /** D3, which defines the global {@code d3}, under the notice that its licence asks for. */
    static String library() {
        return "/*\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
    }

    /** The modules as one script, since a page that is opened as a file can import none. Each keeps a scope of its own. */
    static String script() {
        StringBuilder script = new StringBuilder();
        link("main", new HashSet<>(), script);
        return script.toString();
    }

    private static void link(String module, Set<String> linked, StringBuilder script) {
        if (!linked.add(module)) {
            return;
        }
        String source = read("script/" + module + ".js").replace("import * as d3 from \"d3\";\n", "");
        IMPORT.matcher(source).results().forEach(needed -> link(needed.group(2), linked, script));
        String exports =
                EXPORT.matcher(source).results().map(each -> each.group(2)).collect(Collectors.joining(", "));
        String body = EXPORT.matcher(IMPORT.matcher(source).replaceAll("const $1 = $2Module;"))
                .replaceAll("$1");
        script.append(
                "const " + module + "Module = await (async () => {\n" + body + "return { " + exports + " };\n})();\n");
    }

    /** Browsers turn every line ending into a line feed before they check a script's digest. */
    static String read(String name) {
        try {
            return Resources.toString(Resources.getResource(Assets.class, name), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read the page's " + name, failure);
        }
    }
}

package org.champ.io.internal.format.graph;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.champ.io.internal.text.Text;
import org.champ.io.internal.xml.Xml;

/** The attributes that an XML file declares for its nodes or for its edges. */
final class DeclaredAttributes {
    private final Map<String, String> nameOfId = new HashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();

    /** Reads the declaration at the cursor, whose name stands in the attribute {@code naming}. */
    static void declare(Xml declaration, String naming, DeclaredAttributes... owners) {
        String id = declaration.required("id");
        String name = Text.tidy(declaration.attribute(naming).orElse(id));
        Stream.of(owners).forEach(owner -> owner.nameOfId.put(id, name));
        declaration.children("default", child -> {
            String value = Text.tidy(child.text());
            Stream.of(owners).filter(owner -> !value.isEmpty()).forEach(owner -> owner.defaults.put(name, value));
        });
    }

    /** An id that was never declared is its own name. */
    String name(String id) {
        return nameOfId.getOrDefault(id, id);
    }

    Map<String, String> withDefaults(Map<String, String> values) {
        defaults.forEach(values::putIfAbsent);
        return ImmutableMap.copyOf(values);
    }
}

package org.champ.io.internal.format.graph;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.champ.io.Input;
import org.champ.io.internal.Limits;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A JSON value with its line.
 *
 * @param text of a string, number or flag; empty for anything else
 * @param members of an object
 * @param elements of an array
 */
record JsonValue(long line, String text, Map<String, JsonValue> members, List<JsonValue> elements) {
    static JsonValue parse(Input input) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (InputStream bytes = input.openText();
                JsonParser parser = factory.createParser(ObjectReadContext.empty(), bytes)) {
            if (parser.nextToken() == null) {
                throw input.error("the file holds no JSON");
            }
            JsonValue document = parse(parser, 0, input);
            if (parser.nextToken() != null) {
                throw input.error(parser.currentLocation().getLineNr(), "more follows the JSON document");
            }
            return document;
        } catch (JacksonException e) {
            throw input.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()),
                    "the JSON is malformed or truncated: "
                            + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) \\(.*", ""));
        }
    }

    /** The first of these members that the object has. */
    Optional<JsonValue> member(String... names) {
        return Stream.of(names).map(members::get).filter(Objects::nonNull).findFirst();
    }

    /** The value as a node's name. An array stands for a Python tuple, and an object for the node that has its id. */
    String name() {
        if (!elements.isEmpty()) {
            return elements.stream().map(JsonValue::name).collect(Collectors.joining(", ", "(", ")"));
        }
        return member("id").map(JsonValue::name).orElse(text);
    }

    private static JsonValue parse(JsonParser parser, int depth, Input input) {
        long line = parser.currentTokenLocation().getLineNr();
        Limits.nesting(depth, problem -> input.error(line, problem));
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonValue> members = new LinkedHashMap<>(4);
            while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, parse(parser, depth + 1, input));
            }
            return new JsonValue(line, "", members, List.of());
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonValue> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(parse(parser, depth + 1, input));
            }
            return new JsonValue(line, "", Map.of(), elements);
        }
        String text = token == JsonToken.VALUE_NULL ? "" : Text.tidy(parser.getString());
        return new JsonValue(line, token.isNumeric() ? Numerals.plainIfWhole(text) : text, Map.of(), List.of());
    }
}

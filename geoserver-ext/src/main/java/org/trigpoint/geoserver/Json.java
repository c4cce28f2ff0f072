package org.trigpoint.geoserver;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object being written. GeoServer 2 and 3 have no JSON library in common. The text is ASCII and holds no markup,
 * so it stays text whatever a client takes it for.
 */
public final class Json {
    private final List<String> members = new ArrayList<>();

    /** Adds a Json, a List, a Boolean, a number (null unless finite), null, or anything else as its text. */
    public Json with(String name, @Nullable Object value) {
        members.add(quote(name) + ":" + write(value));
        return this;
    }

    @Override
    public String toString() {
        return "{" + String.join(",", members) + "}";
    }

    private static String write(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? number.toString() : "null";
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
        }
        return value == null || value instanceof Json || value instanceof Boolean || value instanceof Number
                ? String.valueOf(value)
                : quote(value.toString());
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}

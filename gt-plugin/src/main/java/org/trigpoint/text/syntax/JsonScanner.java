package org.trigpoint.text.syntax;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;

/** JSON as {@link Element}s. An array counts as its key given once for each entry, and a null as no key. */
public final class JsonScanner {
    private static final String LINE = " at line ";
    private static final String COLUMN = " column ";

    private final JsonReader reader;

    private JsonScanner(String text) {
        reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
    }

    public static Element scan(String text) throws FactoryException {
        JsonScanner scanner = new JsonScanner(text);
        try {
            List<Element> root = new ArrayList<>();
            scanner.member("the CRS", 1, root);
            if (scanner.reader.peek() != JsonToken.END_DOCUMENT) {
                throw scanner.place().error("more JSON follows the end of the CRS");
            }
            return root.get(0);
        } catch (EOFException e) {
            throw scanner.place().error("the JSON ends too soon");
        } catch (IOException e) {
            // Gson's other messages are advice to programmers.
            String message = String.valueOf(e.getMessage());
            String cause = message.startsWith("Use ") ? "" : ": " + message.split(LINE, 2)[0];
            throw scanner.place().error("this is not valid JSON" + cause);
        }
    }

    private void member(String key, int depth, List<Element> members) throws IOException, FactoryException {
        JsonToken token = reader.peek();
        Place place = place();
        if (depth > RawText.DEEPEST) {
            throw place.error("the text is nested more than " + RawText.DEEPEST + " deep");
        }
        switch (token) {
            case BEGIN_OBJECT -> {
                List<Element> items = new ArrayList<>();
                reader.beginObject();
                while (reader.hasNext()) {
                    member(reader.nextName(), depth + 1, items);
                }
                reader.endObject();
                members.add(Element.of(key, place, items));
            }
            case BEGIN_ARRAY -> {
                reader.beginArray();
                while (reader.hasNext()) {
                    member(key, depth + 1, members);
                }
                reader.endArray();
            }
            case NULL -> reader.nextNull();
            default -> {
                String value = token == JsonToken.BOOLEAN ? String.valueOf(reader.nextBoolean()) : reader.nextString();
                members.add(Element.of(key, place, List.of(Element.value(value.strip(), place))));
            }
        }
    }

    /** Gson gives its position only in words: "JsonReader at line 1 column 2 path $". It is one past what was read. */
    private Place place() {
        String words = reader.toString();
        int line = words.indexOf(LINE) + LINE.length();
        int lineEnd = words.indexOf(COLUMN, line);
        int column = lineEnd + COLUMN.length();
        return new Place(
                Integer.parseInt(words, line, lineEnd, 10),
                Math.max(1, Integer.parseInt(words, column, words.indexOf(' ', column), 10) - 1));
    }
}

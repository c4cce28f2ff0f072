package org.trigpoint.text.syntax;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;

/** The syntax that WKT 1 and WKT 2 share (ISO 19162:2019, section 6): keywords, brackets, quoted texts and bare words. */
public final class WktScanner {
    private static final String DELIMITERS = "[](),\"";

    private final String text;
    private int index;
    private int placeIndex;
    private Place place = Place.START;

    private WktScanner(String text) {
        this.text = text;
    }

    /** The elements of the whole text. There is one, except that ESRI puts a vertical CRS after the first. */
    public static List<Element> scan(String text) throws FactoryException {
        WktScanner scanner = new WktScanner(text);
        List<Element> elements = new ArrayList<>();
        do {
            Element element = scanner.item(1);
            if (element.isValue()) {
                throw element.place().error("expected a keyword and [, but found " + quote(element.word()));
            }
            elements.add(element);
            scanner.skip(',');
        } while (scanner.hasMore());
        return elements;
    }

    /** Empty unless the text starts with a word and a bracket. */
    public static String firstKeyword(String text) {
        WktScanner scanner = new WktScanner(text);
        int from = scanner.hasMore() ? scanner.index : text.length();
        while (scanner.index < text.length()
                && (Character.isLetterOrDigit(text.charAt(scanner.index)) || text.charAt(scanner.index) == '_')) {
            scanner.index++;
        }
        String word = text.substring(from, scanner.index);
        return scanner.skip('[') || scanner.skip('(') ? word : "";
    }

    private Element item(int depth) throws FactoryException {
        boolean quoted = hasMore() && text.charAt(index) == '"';
        Place start = place();
        if (quoted) {
            return Element.quoted(quotation(start), start);
        }
        int from = index;
        while (index < text.length()
                && DELIMITERS.indexOf(text.charAt(index)) < 0
                && !Character.isWhitespace(text.charAt(index))) {
            index++;
        }
        if (index == from) {
            throw unexpected("a value or a keyword");
        }
        String word = text.substring(from, index);
        char closing = skip('[') ? ']' : skip('(') ? ')' : 0;
        if (closing == 0) {
            return Element.value(word, start);
        }
        if (depth > RawText.DEEPEST) {
            throw start.error("the text is nested more than " + RawText.DEEPEST + " deep");
        }
        List<Element> items = new ArrayList<>();
        do {
            items.add(item(depth + 1));
        } while (skip(','));
        if (!skip(closing)) {
            throw unexpected("a comma, or " + closing + " to close " + quote(word));
        }
        return Element.of(word, start, items);
    }

    /** A quote within it is doubled. */
    private String quotation(Place start) throws FactoryException {
        int from = index + 1;
        do {
            index = text.indexOf('"', index + 1) + 1;
            if (index == 0) {
                throw start.error("this quote is never closed");
            }
        } while (text.startsWith("\"", index));
        return text.substring(from, index - 1).replace("\"\"", "\"").strip();
    }

    private boolean hasMore() {
        while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
        return index < text.length();
    }

    private boolean skip(char c) {
        boolean found = hasMore() && text.charAt(index) == c;
        if (found) {
            index++;
        }
        return found;
    }

    private Place place() {
        place = place.after(text, placeIndex, index);
        placeIndex = index;
        return place;
    }

    private FactoryException unexpected(String expected) {
        String found = hasMore() ? "found " + quote(text.substring(index, index + 1)) : "the text ends";
        return place().error("expected " + expected + ", but " + found);
    }
}

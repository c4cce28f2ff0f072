package org.trigpoint.text.syntax;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;

/**
 * A keyword of WKT or a key of JSON with its items, or a single value. Reading an item takes it out, so that
 * {@link #close} can refuse whatever nobody has read. Keywords match in any letter case.
 */
public final class Element {
    private final String word;
    private final Place place;
    private final boolean isValue;
    private final boolean isQuoted;
    private final Deque<Element> items;

    private Element(String word, Place place, boolean isValue, boolean isQuoted, List<Element> items) {
        this.word = word;
        this.place = place;
        this.isValue = isValue;
        this.isQuoted = isQuoted;
        this.items = new ArrayDeque<>(items);
    }

    static Element of(String keyword, Place place, List<Element> items) {
        return new Element(keyword, place, false, false, items);
    }

    static Element value(String text, Place place) {
        return new Element(text, place, true, false, List.of());
    }

    static Element quoted(String text, Place place) {
        return new Element(text, place, true, true, List.of());
    }

    /** The keyword or the value. */
    public String word() {
        return word;
    }

    public Place place() {
        return place;
    }

    public boolean isValue() {
        return isValue;
    }

    public boolean isQuoted() {
        return isQuoted;
    }

    public boolean is(String... keywords) {
        for (String keyword : keywords) {
            if (!isValue && word.equalsIgnoreCase(keyword)) {
                return true;
            }
        }
        return false;
    }

    public boolean has(String keyword) {
        for (Element item : items) {
            if (item.is(keyword)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasValue() {
        return !items.isEmpty() && items.getFirst().isValue;
    }

    /** Takes the next value. */
    public String text(String what) throws FactoryException {
        return next(what).word;
    }

    /** Takes the next value. */
    public double number(String what) throws FactoryException {
        Element value = next(what);
        return RawText.number(value.word, value.place);
    }

    private Element next(String what) throws FactoryException {
        if (!hasValue()) {
            throw lacks(what);
        }
        return items.removeFirst();
    }

    /** Takes every element that has one of the keywords. */
    public List<Element> all(String... keywords) {
        List<Element> found = new ArrayList<>();
        for (int left = items.size(); left > 0; left--) {
            Element item = items.removeFirst();
            (item.is(keywords) ? found : items).add(item);
        }
        return found;
    }

    /** Takes every item that is left. */
    public List<Element> rest() {
        List<Element> rest = List.copyOf(items);
        items.clear();
        return rest;
    }

    public Optional<Element> optional(String... keywords) throws FactoryException {
        List<Element> found = all(keywords);
        if (found.size() > 1) {
            throw found.get(1).place.error(word + " has more than one " + keywords[0]);
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    public Element required(String... keywords) throws FactoryException {
        Optional<Element> found = optional(keywords);
        if (found.isEmpty()) {
            throw lacks(keywords[0]);
        }
        return found.get();
    }

    /** Refuses these ahead of {@link #close}, where the lack of what they replace would be a poorer message. */
    public void refuse(String... keywords) throws FactoryException {
        for (Element item : items) {
            if (item.is(keywords)) {
                throw unsupported(item);
            }
        }
    }

    public void close() throws FactoryException {
        if (!items.isEmpty()) {
            throw unsupported(items.getFirst());
        }
    }

    public FactoryException lacks(String what) {
        return place.error(word + " lacks its " + what);
    }

    private FactoryException unsupported(Element item) {
        return item.place.error(
                quote(item.word) + (item.isValue ? " is not expected in " : " is not supported in ") + word);
    }
}

package org.trigpoint.text;

import static org.trigpoint.text.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;

/**
 * A keyword with its items, or a single value. Reading an item takes it out, so that {@link #close} can refuse whatever
 * nobody has read.
 */
final class WktElement {
    private final String word;
    private final Place place;
    private final boolean isValue;
    private final List<WktElement> items;

    private WktElement(String word, Place place, boolean isValue, List<WktElement> items) {
        this.word = word;
        this.place = place;
        this.isValue = isValue;
        this.items = items;
    }

    static WktElement of(String keyword, Place place, List<WktElement> items) {
        return new WktElement(keyword.toUpperCase(Locale.ROOT), place, false, new ArrayList<>(items));
    }

    static WktElement value(String text, Place place) {
        return new WktElement(text, place, true, new ArrayList<>());
    }

    /** The keyword in upper case, or the value. */
    String word() {
        return word;
    }

    Place place() {
        return place;
    }

    boolean isValue() {
        return isValue;
    }

    boolean hasValue() {
        return !items.isEmpty() && items.get(0).isValue;
    }

    /** Takes the next value. */
    String text(String what) throws FactoryException {
        return next(what).word;
    }

    /** Takes the next value. */
    double number(String what) throws FactoryException {
        WktElement value = next(what);
        return RawText.number(value.word, value.place);
    }

    private WktElement next(String what) throws FactoryException {
        if (!hasValue()) {
            throw place.error(word + " lacks its " + what);
        }
        return items.remove(0);
    }

    /** Takes every element that has one of the keywords. */
    List<WktElement> all(String... keywords) {
        List<String> wanted = List.of(keywords);
        List<WktElement> found = new ArrayList<>();
        items.removeIf(item -> !item.isValue && wanted.contains(item.word) && found.add(item));
        return found;
    }

    /** Takes every element that is left. */
    List<WktElement> rest() {
        List<WktElement> found = new ArrayList<>();
        items.removeIf(item -> !item.isValue && found.add(item));
        return found;
    }

    Optional<WktElement> optional(String... keywords) throws FactoryException {
        List<WktElement> found = all(keywords);
        if (found.size() > 1) {
            throw found.get(1).place.error(word + " has more than one " + keywords[0]);
        }
        return found.stream().findFirst();
    }

    WktElement required(String... keywords) throws FactoryException {
        return optional(keywords).orElseThrow(() -> place.error(word + " lacks its " + keywords[0]));
    }

    void close() throws FactoryException {
        if (!items.isEmpty()) {
            WktElement item = items.get(0);
            throw item.place.error(
                    quote(item.word) + (item.isValue ? " is not expected in " : " is not supported in ") + word);
        }
    }
}

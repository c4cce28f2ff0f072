package org.trigpoint.recognition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;

/**
 * A piece of WKT 1 that can be edited and written again, for GeoTools to parse.
 *
 * @param word a keyword, a number, or a text with its quotes
 * @param children none unless it is a keyword with brackets
 */
record WktElement(String word, List<WktElement> children) {
    /** A compound CRS's unit's authority is at depth 6. */
    private static final int DEEPEST = 32;

    static WktElement of(String keyword, String name, Object... rest) {
        List<WktElement> children = new ArrayList<>(List.of(leaf('"' + name + '"')));
        for (Object child : rest) {
            children.add(child instanceof WktElement element ? element : leaf(child.toString()));
        }
        return new WktElement(keyword, children);
    }

    private static WktElement leaf(String word) {
        return new WktElement(word, new ArrayList<>());
    }

    /** The elements at the top, of which ESRI's compound CRSs have two. */
    static List<WktElement> parse(String text) throws FactoryException {
        Reader reader = new Reader(text);
        List<WktElement> elements = new ArrayList<>();
        do {
            elements.add(reader.element(0));
            reader.takes(",");
        } while (reader.skipSpace() < text.length());
        return elements;
    }

    boolean is(String keyword) {
        return word.equalsIgnoreCase(keyword);
    }

    Optional<WktElement> child(String keyword) {
        return children.stream().filter(child -> child.is(keyword)).findFirst();
    }

    /** Its first value, without quotes. */
    String name() {
        return children.isEmpty() ? "" : children.get(0).word.replace("\"", "");
    }

    void rename(String name) {
        children.set(0, leaf('"' + name + '"'));
    }

    /** Its second value. */
    double number() throws FactoryException {
        try {
            double number = Double.parseDouble(children.size() < 2 ? "" : children.get(1).word);
            if (!Double.isFinite(number)) {
                throw new NumberFormatException();
            }
            return number;
        } catch (NumberFormatException e) {
            throw new FactoryException(word.toUpperCase(Locale.ROOT) + " \"" + name() + "\" has no number.", e);
        }
    }

    void negate() throws FactoryException {
        children.set(1, leaf(BigDecimal.valueOf(-number()).toPlainString()));
    }

    Optional<WktElement> parameter(String name) {
        return children.stream()
                .filter(child -> child.is("PARAMETER") && child.name().equalsIgnoreCase(name))
                .findFirst();
    }

    double parameter(String name, double otherwise) throws FactoryException {
        Optional<WktElement> parameter = parameter(name);
        return parameter.isPresent() ? parameter.get().number() : otherwise;
    }

    @Override
    public String toString() {
        return children.isEmpty()
                ? word
                : children.stream().map(WktElement::toString).collect(Collectors.joining(",", word + "[", "]"));
    }

    private static final class Reader {
        private final String text;
        private int position;

        Reader(String text) {
            this.text = text;
        }

        WktElement element(int depth) throws FactoryException {
            int start = skipSpace();
            if (takes("\"")) {
                position = text.indexOf('"', position) + 1;
                if (position == 0) {
                    throw error("a closing quote for the text", start);
                }
                return leaf(text.substring(start, position));
            }
            while (position < text.length() && "[](),\"".indexOf(text.charAt(position)) < 0) {
                position++;
            }
            WktElement element = leaf(text.substring(start, position).strip());
            if (element.word.isEmpty()) {
                throw error("a keyword or a value", start);
            }
            if (takes("[(")) {
                if (depth == DEEPEST) {
                    throw error("no more than " + DEEPEST + " levels of brackets", position - 1);
                }
                do {
                    element.children.add(element(depth + 1));
                } while (takes(","));
                if (!takes("])")) {
                    throw error("a comma or a closing bracket", position);
                }
            }
            return element;
        }

        boolean takes(String characters) {
            boolean found = skipSpace() < text.length() && characters.indexOf(text.charAt(position)) >= 0;
            position += found ? 1 : 0;
            return found;
        }

        /** Some writers end a file with a zero byte. */
        int skipSpace() {
            while (position < text.length() && text.charAt(position) <= ' ') {
                position++;
            }
            return position;
        }

        private static FactoryException error(String expected, int index) {
            return new FactoryException("Expected " + expected + " at character " + (index + 1) + " of the WKT.");
        }
    }
}

package org.trigpoint.text.wkt1;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.syntax.Element;
import org.trigpoint.text.syntax.RawText;
import org.trigpoint.text.syntax.WktScanner;

/**
 * A piece of WKT 1 that can be edited and written again, for GeoTools to parse.
 *
 * @param word a keyword, a number, or a text with its quotes
 * @param children none unless it is a keyword with brackets
 */
public record WktElement(String word, List<WktElement> children) {
    public static WktElement of(String keyword, String name, Object... rest) {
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
    public static List<WktElement> parse(String text) throws FactoryException {
        return copies(WktScanner.scan(RawText.tidy(text)));
    }

    /** GeoTools knows no doubled quote. */
    private static List<WktElement> copies(List<Element> elements) {
        List<WktElement> copies = new ArrayList<>();
        for (Element element : elements) {
            String word = element.isQuoted() ? '"' + element.word().replace('"', '\'') + '"' : element.word();
            copies.add(new WktElement(word, copies(element.rest())));
        }
        return copies;
    }

    public boolean is(String keyword) {
        return word.equalsIgnoreCase(keyword);
    }

    public Optional<WktElement> child(String keyword) {
        return children.stream().filter(child -> child.is(keyword)).findFirst();
    }

    /** Itself and every keyword within it. */
    public List<WktElement> all() {
        List<WktElement> all = new ArrayList<>(List.of(this));
        children.stream().filter(child -> !child.children.isEmpty()).forEach(child -> all.addAll(child.all()));
        return all;
    }

    /** Its first value, without quotes. */
    public String name() {
        return text(0);
    }

    /** Without quotes; empty if there are not so many. */
    public String text(int index) {
        return index < children.size() ? children.get(index).word.replace("\"", "") : "";
    }

    public void rename(String name) {
        children.set(0, leaf('"' + name + '"'));
    }

    /** Its second value. */
    public double number() throws FactoryException {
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
        setNumber(-number());
    }

    void setNumber(double number) {
        children.set(1, leaf(BigDecimal.valueOf(number).toPlainString()));
    }

    Optional<WktElement> parameter(String name) {
        return children.stream()
                .filter(child -> child.is("PARAMETER") && key(child.name()).equals(key(name)))
                .findFirst();
    }

    /** One for GDAL's name of a parameter and for EPSG's, which GeoTools takes too. */
    private static String key(String name) {
        return RawText.key(name).replace("atnaturalorigin", "").replace("natural", "");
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
}

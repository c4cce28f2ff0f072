package org.trigpoint.text.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An element of WKT. Its items are texts, numbers and elements; one with no items is a bare word. */
record Node(String keyword, List<Object> items) {
    /** These stay on one line, with all that is in them. */
    private static final Set<String> SHORT =
            Set.of("ELLIPSOID", "PRIMEM", "METHOD", "PARAMETER", "AXIS", "CS", "USAGE");

    /** A collection stands for its members, so an empty one leaves an item out. */
    static Node of(String keyword, Object... items) {
        List<Object> all = new ArrayList<>();
        for (Object item : items) {
            all.addAll(item instanceof Collection<?> many ? many : List.of(item));
        }
        return new Node(keyword, all);
    }

    /** On one line. */
    String compact(Function<Double, String> number) {
        return items.isEmpty()
                ? keyword
                : items.stream().map(item -> text(item, number)).collect(Collectors.joining(",", keyword + "[", "]"));
    }

    String indented(String indent) {
        if (SHORT.contains(keyword) || items.isEmpty()) {
            return compact(Syntax::number);
        }
        String inner = indent + "    ";
        return items.stream()
                .map(item ->
                        item instanceof Node node ? "\n" + inner + node.indented(inner) : text(item, Syntax::number))
                .collect(Collectors.joining(",", keyword + "[", "]"));
    }

    private static String text(Object item, Function<Double, String> number) {
        if (item instanceof Node node) {
            return node.compact(number);
        }
        if (item instanceof String text) {
            return '"' + text.replace("\"", "\"\"") + '"';
        }
        return item instanceof Double value ? number.apply(value) : item.toString();
    }
}

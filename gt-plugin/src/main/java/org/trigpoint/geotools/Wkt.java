package org.trigpoint.geotools;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.wkt.Formatter;
import org.geotools.referencing.wkt.MathTransformParser;
import org.geotools.referencing.wkt.Symbols;

/**
 * Transforms as text. A chain's steps stand in one quoted parameter, as WKT with ' for " and with ; between them. A %, '
 * or ; of their own is written %25, %27 or %3B.
 */
final class Wkt {
    private Wkt() {}

    static String oneLine(MathTransform transform) {
        Formatter formatter = new Formatter(Symbols.DEFAULT, 0);
        formatter.append(transform);
        return formatter.toString();
    }

    static String join(List<MathTransform> steps) {
        return steps.stream()
                .map(step -> oneLine(step)
                        .replace("%", "%25")
                        .replace("'", "%27")
                        .replace(";", "%3B")
                        .replace('"', '\''))
                .collect(Collectors.joining("; "));
    }

    static List<MathTransform> split(String text) throws FactoryException {
        // Not the factory's own parser, which is in the middle of the chain's WKT.
        MathTransformParser parser = new MathTransformParser();
        List<MathTransform> steps = new ArrayList<>();
        for (String step : text.split(";", -1)) {
            String wkt = step.replace('\'', '"')
                    .replace("%3B", ";")
                    .replace("%27", "'")
                    .replace("%25", "%");
            try {
                steps.add(parser.parseMathTransform(wkt.strip()));
            } catch (ParseException e) {
                throw new FactoryException("Step " + (steps.size() + 1) + " of the chain: " + e.getMessage(), e);
            }
        }
        return steps;
    }
}

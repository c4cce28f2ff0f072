package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.text.AxisBuilder.AxisOrder;
import org.trigpoint.text.syntax.Element;
import org.trigpoint.text.syntax.JsonScanner;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;
import org.trigpoint.text.syntax.WktScanner;
import org.trigpoint.text.wkt1.EsriWkt;

/** Tells which syntax a text is in, and has it read. */
public final class CrsText {
    private CrsText() {}

    public static CoordinateReferenceSystem parse(String raw) throws FactoryException {
        String text = RawText.tidy(raw);
        String content = text.strip();
        if (content.isEmpty()) {
            throw Place.START.error("the text is empty");
        }
        if (content.startsWith("{")) {
            return CrsBuilder.build(ProjJsonReader.crs(JsonScanner.scan(text)), AxisOrder.AS_STATED);
        }
        String keyword = WktScanner.firstKeyword(content);
        if (!keyword.isEmpty()) {
            return Wkt2Reader.starts(keyword) ? wkt2(text, AxisOrder.AS_STATED) : wkt1(text);
        }
        if (content.startsWith("+") || content.matches("(?s)\\w++\\s*+=.*")) {
            ProjArguments arguments = new ProjArguments(text, Optional.empty());
            return arguments.has("init")
                    ? Codes.eastingFirst(ProjStringReader.code(arguments))
                    : CrsBuilder.build(ProjStringReader.crs(arguments), AxisOrder.AS_STATED);
        }
        return Codes.decode(content);
    }

    static CoordinateReferenceSystem wkt2(String text, AxisOrder order) throws FactoryException {
        return CrsBuilder.build(Wkt2Reader.crs(only(WktScanner.scan(text))), order);
    }

    /** Scanned here first, since GeoTools' parser has no limit on nesting and passes over whatever follows the CRS. */
    private static CoordinateReferenceSystem wkt1(String text) throws FactoryException {
        List<Element> elements = WktScanner.scan(text);
        boolean vertcs = EsriWkt.hasVertcs(text);
        Place start = vertcs
                ? elements.get(elements.size() - 1).place()
                : only(elements).place();
        try {
            return vertcs ? EsriWkt.parse(text, ReferencingFactoryFinder.getCRSFactory(null)) : CRS.parseWKT(text);
        } catch (FactoryException | RuntimeException e) {
            // With VERTCS, GeoTools reads a rewritten text, whose positions are not the user's.
            Place place = !vertcs && e.getCause() instanceof ParseException cause
                    ? Place.of(text, cause.getErrorOffset())
                    : start;
            throw place.error("this WKT 1 cannot be read", e);
        }
    }

    private static Element only(List<Element> elements) throws FactoryException {
        if (elements.size() > 1) {
            throw elements.get(1).place().error(quote(elements.get(1).word()) + " follows the end of the CRS");
        }
        return elements.get(0);
    }
}

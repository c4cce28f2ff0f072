package org.trigpoint.text;

import static org.trigpoint.text.Place.quote;

import java.text.ParseException;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/** Tells which syntax a text is in, and has it read. */
public final class CrsText {
    private CrsText() {}

    public static CoordinateReferenceSystem parse(String raw) throws FactoryException {
        String text = RawText.tidy(raw);
        if (text.isBlank()) {
            throw Place.START.error("the text is empty");
        }
        if (text.indexOf('[') < 0 && text.indexOf('(') < 0) {
            return Codes.decode(text.strip());
        }
        List<WktElement> elements = WktScanner.scan(text);
        if (elements.size() > 1) {
            throw elements.get(1).place().error(quote(elements.get(1).word()) + " follows the end of the CRS");
        }
        try {
            return CRS.parseWKT(text);
        } catch (FactoryException | RuntimeException e) {
            int offset = e.getCause() instanceof ParseException cause ? cause.getErrorOffset() : 0;
            throw Place.of(text, offset).error("GeoTools cannot read this WKT 1", e);
        }
    }
}

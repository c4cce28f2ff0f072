package org.trigpoint.text.wkt1;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CRSFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.trigpoint.recognition.Recognition;

/** What GeoTools' parser drops from ESRI's WKT, or refuses. */
public final class EsriWkt {
    /** At the start, in or after the horizontal CRS, or inside HVCOORDSYS. A name that only mentions it does not count. */
    private static final Pattern VERTCS = Pattern.compile("(?i)(^|[\\])])\\s*+,?\\s*+(VERTCS|LINUNIT)\\s*+[\\[(]");

    /** OGC 01-009's types of vertical datum. EPSG's are all the first to GeoTools. */
    private static final int GEOID_MODEL_DERIVED = 2005;

    private static final int ELLIPSOIDAL = 2002;

    private EsriWkt() {}

    /** Or a LINUNIT, which is the unit of an ellipsoidal height. */
    public static boolean hasVertcs(String text) {
        return VERTCS.matcher(text).find();
    }

    /** Any WKT 1. A horizontal CRS followed by VERTCS is a compound CRS, and VERTCS alone a vertical one. */
    public static CoordinateReferenceSystem parse(String text, CRSFactory wkt1) throws FactoryException {
        if (!hasVertcs(text)) {
            return wkt1.createFromWKT(text);
        }
        List<WktElement> parts = WktElement.parse(text);
        if (parts.size() == 1 && parts.get(0).is("HVCOORDSYS")) {
            parts = parts.get(0).children().stream().skip(1).toList();
        }
        if (parts.size() == 1 && parts.get(0).child("LINUNIT").isPresent()) {
            WktElement crs = parts.get(0);
            if (crs.is("VERTCS")) {
                throw new FactoryException("A VERTCS has a UNIT, and no LINUNIT.");
            }
            WktElement unit = crs.child("LINUNIT").orElseThrow();
            Optional<WktElement> datum = crs.child("GEOGCS").orElse(crs).child("DATUM");
            if (datum.isEmpty() || (crs.is("GEOGCS") && unit.number() == 1)) {
                return wkt1.createFromWKT(text);
            }
            // WKT 1's only third axis is a GEOGCS's, in metres.
            crs.all().forEach(element -> element.children().removeIf(child -> child.is("LINUNIT")));
            parts = List.of(
                    crs,
                    WktElement.of(
                            "VERTCS",
                            "Ellipsoidal height",
                            datum.get(),
                            WktElement.of("UNIT", unit.name(), unit.number())));
        }
        if (parts.size() == 1 && parts.get(0).child("VERTCS").isPresent()) {
            WktElement inside = parts.get(0).child("VERTCS").orElseThrow();
            parts.get(0).children().remove(inside);
            parts = List.of(parts.get(0), inside);
        }
        if (parts.isEmpty() || parts.size() > 2 || !parts.get(parts.size() - 1).is("VERTCS")) {
            throw new FactoryException("VERTCS must stand alone, or in or after one PROJCS or GEOGCS.");
        }
        WktElement vertcs = parts.get(parts.size() - 1);
        CoordinateReferenceSystem vertical = wkt1.createFromWKT(vertical(vertcs).toString());
        if (parts.size() == 1) {
            return vertical;
        }
        CoordinateReferenceSystem horizontal = wkt1.createFromWKT(parts.get(0).toString());
        if (!(horizontal instanceof ProjectedCRS || horizontal instanceof GeographicCRS)
                || horizontal.getCoordinateSystem().getDimension() != 2) {
            throw new FactoryException("VERTCS must follow a two-dimensional PROJCS or GEOGCS.");
        }
        Optional<WktElement> ellipsoidal = vertcs.child("DATUM");
        if (ellipsoidal.isPresent()) {
            checkSameDatum((SingleCRS) horizontal, ellipsoidal.get());
        }
        String name = horizontal.getName().getCode() + " + " + vertcs.name();
        return wkt1.createCompoundCRS(Map.of(IdentifiedObject.NAME_KEY, name), horizontal, vertical);
    }

    private static WktElement vertical(WktElement vertcs) throws FactoryException {
        String title = "VERTCS \"" + vertcs.name() + "\"";
        WktElement datum = vertcs.child("VDATUM")
                .or(() -> vertcs.child("DATUM"))
                .orElseThrow(() -> new FactoryException(title + " has neither a VDATUM nor a DATUM."));
        WktElement unit = vertcs.child("UNIT").orElseThrow(() -> new FactoryException(title + " has no UNIT."));
        for (WktElement child : vertcs.children()) {
            if (child.is("PARAMETER") && !child.name().matches("(?i)Vertical_Shift|Direction")) {
                throw new FactoryException(title + " has the unknown parameter \"" + child.name() + "\".");
            }
        }
        double shift = vertcs.parameter("Vertical_Shift", 0);
        if (shift != 0) {
            throw new FactoryException(title + " has a Vertical_Shift of " + shift + ", and only 0 is supported."
                    + " Add the shift to the heights and set it to 0, or leave out the VERTCS.");
        }
        double direction = vertcs.parameter("Direction", 1);
        if (Math.abs(direction) != 1) {
            throw new FactoryException(title + " has the Direction " + direction + ", which must be 1 or -1.");
        }
        WktElement verticalDatum =
                WktElement.of("VERT_DATUM", datum.name(), datum.is("DATUM") ? ELLIPSOIDAL : GEOID_MODEL_DERIVED);
        WktElement axis = direction > 0 ? WktElement.of("AXIS", "Up", "UP") : WktElement.of("AXIS", "Depth", "DOWN");
        WktElement vertical = WktElement.of("VERT_CS", vertcs.name(), verticalDatum, unit, axis);
        vertcs.child("VDATUM").flatMap(stated -> stated.child("AUTHORITY")).ifPresent(verticalDatum.children()::add);
        vertcs.child("AUTHORITY").ifPresent(vertical.children()::add);
        return vertical;
    }

    /** GeoTools takes an ellipsoidal height to be above the horizontal CRS's ellipsoid. */
    private static void checkSameDatum(SingleCRS horizontal, WktElement datum) throws FactoryException {
        String own = horizontal.getDatum().getName().getCode();
        if (!Recognition.isOn(horizontal, datum.name())) {
            throw new FactoryException("The VERTCS has ellipsoidal heights on \"" + datum.name()
                    + "\", but the positions are on \"" + own + "\". One CRS cannot have both.");
        }
    }

    /** For a text that GeoTools refuses: one that says the same in words that it takes, if ESRI's habits are the cause. */
    public static Optional<String> mend(String text) throws FactoryException {
        return EsriMending.mend(text);
    }
}

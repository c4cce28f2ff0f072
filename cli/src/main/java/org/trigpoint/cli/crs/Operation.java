package org.trigpoint.cli.crs;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.trigpoint.cli.text.InputException;

/**
 * The way from one CRS to another, as any application gets it from GeoTools.
 *
 * @param shiftOmitted whether GeoTools knows no shift between the two datums, and takes them for the same
 */
public record Operation(Crs source, Crs target, MathTransform transform, boolean shiftOmitted) {

    public static Operation find(Crs source, Crs target) {
        if (source.dimension() < target.dimension()) {
            throw new InputException(target.title() + " needs a height, and " + source.title() + " has none: "
                    + "use a 3D source, such as EPSG:4937 for ETRS89 or a compound like EPSG:27700+5701");
        }
        CoordinateReferenceSystem from = source.definition();
        CoordinateReferenceSystem to = target.definition();
        try {
            return new Operation(source, target, CRS.findMathTransform(from, to), false);
        } catch (FactoryException strict) {
            try {
                return new Operation(source, target, CRS.findMathTransform(from, to, true), true);
            } catch (FactoryException lenient) {
                throw new InputException("no transformation from " + source.label() + " to " + target.label() + ": "
                        + strict.getMessage());
            }
        }
    }

    public String omissionWarning() {
        return "GeoTools knows no datum shift from " + source.title() + " to " + target.title()
                + ", and without one the points may be hundreds of metres off";
    }
}

package org.trigpoint.cli.crs;

import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.method.Epoch;

/**
 * The way from one CRS to another, as any application gets it from GeoTools.
 *
 * @param omission why the transform lacks a shift that the two datums need, if it does
 * @param named the code of the operation of EPSG's that the user has named; 0 if none
 */
public record Operation(Crs source, Crs target, MathTransform transform, Omission omission, int named) {
    public enum Omission {
        NONE,
        /** GeoTools knows no shift between the two datums, and takes them for the same. */
        DATUM_SHIFT,
        /** The shift changes with time, and there is no epoch. */
        EPOCH
    }

    /** With no epoch, that of {@code -Dtrigpoint.epoch} holds. */
    public static Operation find(Crs source, Crs target, OptionalDouble epoch, int named) {
        if (source.dimension() < target.dimension()) {
            throw new InputException(target.title() + " needs a height, and " + source.title() + " has none: "
                    + "use a 3D source, such as EPSG:4937 for ETRS89 or a compound like EPSG:27700+5701");
        }
        CoordinateReferenceSystem from = source.definition();
        CoordinateReferenceSystem to = target.definition();
        if (named != 0) {
            try {
                return new Operation(
                        source, target, Trigpoint.transformBy(from, to, named, epoch), Omission.NONE, named);
            } catch (FactoryException e) {
                throw new InputException("--operation: " + e.getMessage());
            }
        }
        try {
            MathTransform transform = epoch.isEmpty()
                    ? CRS.findMathTransform(from, to)
                    : Trigpoint.transformAt(from, to, epoch.getAsDouble());
            return new Operation(source, target, transform, Omission.NONE, 0);
        } catch (FactoryException strict) {
            boolean needsEpoch = String.valueOf(strict.getMessage()).contains(Epoch.PROPERTY);
            try {
                MathTransform transform = CRS.findMathTransform(from, to, true);
                return new Operation(source, target, transform, needsEpoch ? Omission.EPOCH : Omission.DATUM_SHIFT, 0);
            } catch (FactoryException lenient) {
                throw new InputException("no transformation from " + source.label() + " to " + target.label() + ": "
                        + strict.getMessage());
            }
        }
    }

    /** The same way for coordinates of another epoch. */
    public MathTransform at(double epoch) throws FactoryException {
        return named == 0
                ? Trigpoint.transformAt(source.definition(), target.definition(), epoch)
                : Trigpoint.transformBy(source.definition(), target.definition(), named, OptionalDouble.of(epoch));
    }

    public boolean shiftOmitted() {
        return omission != Omission.NONE;
    }

    public String omissionWarning() {
        return omission == Omission.EPOCH
                ? "the shift from " + source.title() + " to " + target.title()
                        + " changes with time, and without an epoch the points may be a metre or two off"
                : "GeoTools knows no datum shift from " + source.title() + " to " + target.title()
                        + ", and without one the points may be hundreds of metres off";
    }

    public String omissionRemedy() {
        return omission == Omission.EPOCH
                ? "give the time of the observations with --epoch"
                : "give a .prj file with a TOWGS84 clause";
    }
}

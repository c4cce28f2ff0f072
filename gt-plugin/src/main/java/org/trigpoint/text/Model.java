package org.trigpoint.text;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.syntax.Place;

/** A CRS as a text defines it, whatever the syntax. Nothing here has been checked against anything else. */
public sealed interface Model {
    Label label();

    /** Geographic, or geocentric if its axes say so. */
    record Geodetic(Label label, Datum datum, List<Axis> axes) implements Model {}

    /** The base's unit is that of an angular parameter that has none of its own. */
    record Projected(
            Label label, Label base, UnitOfMeasure baseUnit, Datum datum, Conversion conversion, List<Axis> axes)
            implements Model {}

    record Vertical(Label label, Label datum, List<Axis> axes) implements Model {}

    record Compound(Label label, List<Model> parts) implements Model {}

    /** A CRS with the transformation that ties it to another, as {@code TOWGS84} does in WKT 1. */
    record Bound(Label label, Model source, Datum target, Operation transformation) implements Model {
        static Bound of(Label label, Model source, Model target, Operation transformation) throws FactoryException {
            if (target instanceof Geodetic geodetic) {
                return new Bound(label, source, geodetic.datum(), transformation);
            }
            throw target.label().place().error("the target of a bound CRS must be geographic or geocentric");
        }
    }

    /** What names an object. Each identifier is {@code AUTHORITY:code}. */
    record Label(String name, List<String> ids, @Nullable Box area, Place place) {
        Label(String name, Place place) {
            this(name, List.of(), null, place);
        }

        /** The number of the first EPSG identifier, or 0. */
        public int epsgCode() {
            for (String id : ids) {
                if (id.matches("(?i)EPSG:\\d{1,9}")) {
                    return Integer.parseInt(id.substring("EPSG:".length()));
                }
            }
            return 0;
        }
    }

    record Box(double south, double west, double north, double east) {}

    /** The longitude is the prime meridian's, in degrees. */
    record Datum(Label label, Figure ellipsoid, String meridian, double longitude) {
        /** WKT 1, WKT 2 of 2015 and GeoTools all name an ensemble as a datum. */
        public static String ofEnsemble(String name) {
            return name.endsWith(" ensemble") ? name.substring(0, name.lastIndexOf(' ')) : name;
        }
    }

    /** An ellipsoid in metres. A sphere's inverse flattening is 0. */
    record Figure(String name, double semiMajor, double inverseFlattening) {
        public static Figure ofAxes(String name, double semiMajor, double semiMinor) {
            return new Figure(name, semiMajor, semiMajor == semiMinor ? 0 : semiMajor / (semiMajor - semiMinor));
        }

        public boolean isSphere() {
            return inverseFlattening == 0;
        }

        public double semiMinor() {
            return isSphere() ? semiMajor : semiMajor * (1 - 1 / inverseFlattening);
        }

        /** To a millimetre, so that GRS 1980 is WGS 84. */
        public boolean hasAxes(double major, double minor) {
            return Math.abs(semiMajor - major) < 0.001 && Math.abs(semiMinor() - minor) < 0.001;
        }

        /** The sphere of the same area: IOGP Guidance Note 7-2, section 1.2. */
        public Figure authalic() {
            if (isSphere()) {
                return this;
            }
            double e = Math.sqrt(2 * inverseFlattening - 1) / inverseFlattening;
            double ratio = (1 - (1 - e * e) / (2 * e) * Math.log((1 - e) / (1 + e))) / 2;
            return new Figure(name, semiMajor * Math.sqrt(ratio), 0);
        }
    }

    /** A polar axis points along a meridian, in degrees. For any other that is NaN. */
    record Axis(String name, String abbreviation, String direction, double meridian, UnitOfMeasure unit, Place place) {}

    /** The figure, if any, is what the formulas use in place of the datum's ellipsoid. */
    record Conversion(String name, Operation operation, @Nullable Figure figure) {}

    /** Each of its files is a list of grids, as {@link GridFiles} reads it. */
    record Operation(Label method, List<Parameter> parameters, List<String> files) {}

    /** Its unit is null where the text leaves that to the context. */
    record Parameter(Label label, double value, @Nullable UnitOfMeasure unit) {}
}

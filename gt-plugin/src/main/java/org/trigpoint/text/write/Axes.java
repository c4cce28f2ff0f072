package org.trigpoint.text.write;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.IncommensurableException;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.measure.Units;
import org.trigpoint.text.Model;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.UnitOfMeasure;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.Place;

/** Axes and their units, by EPSG's names. */
public final class Axes {
    private static final Pattern POLAR = Pattern.compile("(north|south) along ([\\d.]+) deg( east| west)?");
    private static final UnitOfMeasure GRAD = new UnitOfMeasure("grad", Kind.ANGLE, Math.PI / 200);
    private static final UnitOfMeasure RADIAN = new UnitOfMeasure("radian", Kind.ANGLE, 1);

    /** Each has EPSG's direction, or WKT 1's. */
    private static final List<String> GEOCENTRIC =
            List.of("geocentric.?x|other", "geocentric.?y|east", "geocentric.?z|north");

    private Axes() {}

    static List<Axis> of(SingleCRS crs) throws FactoryException {
        List<Axis> axes = new ArrayList<>();
        for (int k = 0; k < crs.getCoordinateSystem().getDimension(); k++) {
            axes.add(axis(crs, crs.getCoordinateSystem().getAxis(k), k));
        }
        return axes;
    }

    private static Axis axis(SingleCRS crs, CoordinateSystemAxis axis, int index) throws FactoryException {
        UnitOfMeasure unit = unit(axis.getUnit());
        String direction = axis.getDirection().name().toLowerCase(Locale.ROOT);
        if (crs instanceof GeocentricCRS) {
            if (unit.kind() != Kind.LENGTH || !direction.matches(GEOCENTRIC.get(index))) {
                throw new FactoryException(
                        "A geocentric CRS can be written only with the axes X, Y and Z, in that order");
            }
            String letter = "XYZ".substring(index, index + 1);
            return axis("Geocentric " + letter, letter, "geocentric" + letter, unit);
        }
        if (direction.equals("up") && (!(crs instanceof VerticalCRS vertical) || isEllipsoidal(vertical))) {
            return axis("Ellipsoidal height", "h", direction, unit);
        }
        if (direction.matches("up|down")) {
            return direction.equals("up")
                    ? axis("Gravity-related height", "H", direction, unit)
                    : axis("Depth", "D", direction, unit);
        }
        Matcher polar = POLAR.matcher(direction);
        if (polar.matches()) {
            String name =
                    axis.getName().getCode().toLowerCase(Locale.ROOT).startsWith("north") ? "Northing" : "Easting";
            double meridian = Double.parseDouble(polar.group(2)) * (" west".equals(polar.group(3)) ? -1 : 1);
            return new Axis(name, name.substring(0, 1), polar.group(1), meridian, unit, Place.START);
        }
        if (!direction.matches("north|south|east|west")) {
            throw new FactoryException("An axis that points " + quote(direction) + " cannot be written");
        }
        if (crs instanceof GeographicCRS) {
            return direction.endsWith("th")
                    ? axis("Geodetic latitude", "Lat", direction, unit)
                    : axis("Geodetic longitude", "Lon", direction, unit);
        }
        String letter = direction.substring(0, 1).toUpperCase(Locale.ROOT);
        return axis(letter + direction.substring(1) + "ing", letter, direction, unit);
    }

    static boolean isEllipsoidal(VerticalCRS crs) {
        return VerticalDatumType.ELLIPSOIDAL.equals(crs.getDatum().getVerticalDatumType());
    }

    static List<Axis> latitudeLongitude(int dimension) {
        return List.of(
                        axis("Geodetic latitude", "Lat", "north", UnitOfMeasure.DEGREE),
                        axis("Geodetic longitude", "Lon", "east", UnitOfMeasure.DEGREE),
                        axis("Ellipsoidal height", "h", "up", UnitOfMeasure.METRE))
                .subList(0, dimension);
    }

    static Axis with(Axis axis, UnitOfMeasure unit) {
        return new Axis(axis.name(), axis.abbreviation(), axis.direction(), axis.meridian(), unit, axis.place());
    }

    private static Axis axis(String name, String abbreviation, String direction, UnitOfMeasure unit) {
        return new Axis(name, abbreviation, direction, Double.NaN, unit, Place.START);
    }

    /** The ways that the first two point on the map, such as "en". Only their names tell that of polar axes. */
    static String letters(List<Axis> axes) {
        StringBuilder letters = new StringBuilder();
        for (Axis axis : axes.subList(0, 2)) {
            letters.append(
                    Character.toLowerCase((Double.isNaN(axis.meridian()) ? axis.direction() : axis.name()).charAt(0)));
        }
        return letters.toString();
    }

    static boolean areGeocentric(List<Axis> axes) {
        return axes.get(0).direction().startsWith("geocentric");
    }

    static String type(Model model) {
        if (model instanceof Model.Geodetic crs && !areGeocentric(crs.axes())) {
            return "ellipsoidal";
        }
        return model instanceof Model.Vertical ? "vertical" : "Cartesian";
    }

    /** EPSG's name for a unit, or else its size. */
    public static String nameOf(Unit<?> unit) throws FactoryException {
        UnitOfMeasure known = unit(unit);
        if (isSexagesimal(unit)) {
            return "degrees, minutes and seconds";
        }
        return known.name().equals("unknown")
                ? Syntax.number(known.factor()) + (known.kind() == Kind.LENGTH ? " m" : " rad")
                : known.name();
    }

    static UnitOfMeasure unit(Unit<?> unit) throws FactoryException {
        if (unit.isCompatible(Units.METRE)) {
            double metres = convert(1, unit, Units.METRE);
            String name = EsriNames.unit(metres).map(names -> names.get(1)).orElse("unknown");
            return metres == 1 ? UnitOfMeasure.METRE : new UnitOfMeasure(name, Kind.LENGTH, metres);
        }
        if (isSexagesimal(unit)) {
            return UnitOfMeasure.DEGREE;
        }
        double radians = convert(1, unit, Units.RADIAN);
        for (UnitOfMeasure known : List.of(UnitOfMeasure.DEGREE, GRAD, RADIAN, UnitOfMeasure.ARC_SECOND)) {
            if (Math.abs(radians / known.factor() - 1) < 1e-9) {
                return known;
            }
        }
        return new UnitOfMeasure("unknown", Kind.ANGLE, radians);
    }

    /** Some of EPSG's old CRSs count in degrees, minutes and seconds, which no factor gives. */
    static boolean isSexagesimal(Unit<?> unit) {
        return unit.equals(Units.DEGREE_MINUTE_SECOND) || unit.equals(Units.SEXAGESIMAL_DMS);
    }

    static <Q extends Quantity<Q>> double convert(double value, Unit<?> unit, Unit<Q> to) throws FactoryException {
        try {
            return unit.getConverterToAny(to).convert(value);
        } catch (IncommensurableException e) {
            throw new FactoryException("The unit " + quote(unit.toString()) + " cannot be written", e);
        }
    }
}

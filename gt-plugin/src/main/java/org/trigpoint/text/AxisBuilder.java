package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.cs.EllipsoidalCS;
import org.geotools.api.referencing.cs.VerticalCS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.cs.DefaultVerticalCS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** Coordinate systems. An axis gets EPSG's name for its direction, since GeoTools compares axes by name too. */
final class AxisBuilder {
    private static final Map<String, Sense> GEOGRAPHIC = Map.of(
            "east", new Sense("Geodetic longitude", "Lon", AxisDirection.EAST, Kind.ANGLE),
            "west", new Sense("Geodetic longitude", "Lon", AxisDirection.WEST, Kind.ANGLE),
            "north", new Sense("Geodetic latitude", "Lat", AxisDirection.NORTH, Kind.ANGLE),
            "south", new Sense("Geodetic latitude", "Lat", AxisDirection.SOUTH, Kind.ANGLE));
    private static final Map<String, Sense> PROJECTED = Map.of(
            "east", new Sense("Easting", "E", AxisDirection.EAST, Kind.LENGTH),
            "west", new Sense("Westing", "W", AxisDirection.WEST, Kind.LENGTH),
            "north", new Sense("Northing", "N", AxisDirection.NORTH, Kind.LENGTH),
            "south", new Sense("Southing", "S", AxisDirection.SOUTH, Kind.LENGTH));
    private static final Map<String, Sense> VERTICAL = Map.of(
            "up", new Sense("Gravity-related height", "H", AxisDirection.UP, Kind.LENGTH),
            "down", new Sense("Depth", "D", AxisDirection.DOWN, Kind.LENGTH));
    private static final Map<String, Sense> ELLIPSOIDAL =
            Map.of("up", new Sense("Ellipsoidal height", "h", AxisDirection.UP, Kind.LENGTH));

    /** With WKT 1's directions, the only ones from which GeoTools can transform. */
    private static final Map<String, Sense> GEOCENTRIC = Map.of(
            "geocentricx", new Sense("Geocentric X", "X", AxisDirection.OTHER, Kind.LENGTH),
            "geocentricy", new Sense("Geocentric Y", "Y", AxisDirection.EAST, Kind.LENGTH),
            "geocentricz", new Sense("Geocentric Z", "Z", AxisDirection.NORTH, Kind.LENGTH));

    private record Sense(String name, String abbreviation, AxisDirection direction, Kind kind) {}

    enum AxisOrder {
        AS_STATED,
        /** As in a file whose format fixes it. Like GDAL, this leaves Krovak's southing and westing alone. */
        EAST_FIRST;

        private List<Axis> of(List<Axis> axes) {
            boolean swap = this == EAST_FIRST
                    && axes.get(0).direction().equalsIgnoreCase("north")
                    && axes.get(1).direction().equalsIgnoreCase("east");
            return swap ? List.of(axes.get(1), axes.get(0)) : axes;
        }
    }

    private AxisBuilder() {}

    /**
     * The axes, if the type of their coordinate system is the one wanted.
     *
     * @param wanted null for a geodetic CRS, whose axes tell
     */
    static List<Axis> ofType(String type, @Nullable String wanted, List<Axis> axes, Place place)
            throws FactoryException {
        String expected = wanted != null ? wanted : isGeocentric(axes) ? "Cartesian" : "ellipsoidal";
        if (!type.equalsIgnoreCase(expected)) {
            throw place.error("a coordinate system of the type " + quote(type) + " is not supported here");
        }
        return axes;
    }

    static boolean isGeocentric(List<Axis> axes) {
        return GEOCENTRIC.containsKey(RawText.key(axes.get(0).direction()));
    }

    static EllipsoidalCS ellipsoidal(List<Axis> axes, AxisOrder order) throws FactoryException {
        requireCount(axes, 2, 3);
        Map<String, String> name = Map.of("name", "Ellipsoidal");
        CoordinateSystemAxis first = axis(order.of(axes).get(0), GEOGRAPHIC);
        CoordinateSystemAxis second = axis(order.of(axes).get(1), GEOGRAPHIC);
        return axes.size() == 2
                ? new DefaultEllipsoidalCS(name, first, second)
                : new DefaultEllipsoidalCS(name, first, second, axis(axes.get(2), ELLIPSOIDAL));
    }

    static CartesianCS geocentric(List<Axis> axes) throws FactoryException {
        requireCount(axes, 3, 3);
        return new DefaultCartesianCS(
                "Geocentric",
                axis(axes.get(0), GEOCENTRIC),
                axis(axes.get(1), GEOCENTRIC),
                axis(axes.get(2), GEOCENTRIC));
    }

    /** Of the first two axes. */
    static CartesianCS projected(List<Axis> axes, AxisOrder order) throws FactoryException {
        requireCount(axes, 2, 3);
        List<Axis> plane = order.of(onTheGrid(axes.get(0), axes.get(1)));
        return new DefaultCartesianCS("Cartesian", axis(plane.get(0), PROJECTED), axis(plane.get(1), PROJECTED));
    }

    static VerticalCS vertical(List<Axis> axes, boolean ellipsoidal) throws FactoryException {
        requireCount(axes, 1, 1);
        return new DefaultVerticalCS(axis(axes.get(0), ellipsoidal ? ELLIPSOIDAL : VERTICAL));
    }

    /**
     * At a pole both axes point north, or both south, along two meridians. They are the grid's easting and northing, and
     * the meridians tell which is which. PROJ before 9.2 leaves the meridians out of PROJJSON, and then the names tell.
     */
    private static List<Axis> onTheGrid(Axis first, Axis second) throws FactoryException {
        boolean northwards = first.direction().equalsIgnoreCase("north");
        if (!first.direction().equalsIgnoreCase(second.direction())
                || !(northwards || first.direction().equalsIgnoreCase("south"))) {
            return List.of(first, second);
        }
        double turn = Math.IEEEremainder(first.meridian() - second.meridian(), 360) * (northwards ? 1 : -1);
        boolean eastingFirst = Double.isNaN(turn)
                ? isNamed(first, "easting") && isNamed(second, "northing")
                : Math.abs(turn - 90) < 1e-6;
        boolean northingFirst = Double.isNaN(turn)
                ? isNamed(first, "northing") && isNamed(second, "easting")
                : Math.abs(turn + 90) < 1e-6;
        if (!eastingFirst && !northingFirst) {
            throw second.place()
                    .error("two axes point " + second.direction() + ", and not along meridians 90 degrees apart");
        }
        List<Axis> axes = new ArrayList<>();
        for (Axis axis : List.of(first, second)) {
            String direction = axes.isEmpty() == eastingFirst ? "east" : "north";
            axes.add(new Axis(axis.name(), axis.abbreviation(), direction, Double.NaN, axis.unit(), axis.place()));
        }
        return axes;
    }

    private static boolean isNamed(Axis axis, String name) {
        return axis.name().isEmpty()
                ? axis.abbreviation().equalsIgnoreCase(name.substring(0, 1))
                : axis.name().equalsIgnoreCase(name);
    }

    private static CoordinateSystemAxis axis(Axis axis, Map<String, Sense> senses) throws FactoryException {
        Sense sense = senses.get(RawText.key(axis.direction()));
        if (sense == null || !Double.isNaN(axis.meridian())) {
            String along = Double.isNaN(axis.meridian()) ? "" : " along a meridian";
            throw axis.place()
                    .error("an axis that points " + quote(axis.direction()) + along + " is not supported here");
        }
        return new DefaultCoordinateSystemAxis(
                Map.of("name", sense.name()),
                axis.abbreviation().isEmpty() ? sense.abbreviation() : axis.abbreviation(),
                sense.direction(),
                axis.unit().forAxis(sense.kind(), axis.place()));
    }

    private static void requireCount(List<Axis> axes, int least, int most) throws FactoryException {
        if (axes.size() < least || axes.size() > most) {
            throw axes.get(0).place().error("this kind of CRS cannot have " + axes.size() + " dimensions");
        }
    }
}

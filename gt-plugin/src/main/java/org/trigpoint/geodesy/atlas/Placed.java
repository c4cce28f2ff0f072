package org.trigpoint.geodesy.atlas;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Map;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.PlaneProjection;

/** A unit map with its size, central meridian and false origin. */
record Placed(UnitMap map, double radius, double meridian, double easting, double northing) implements PlaneProjection {
    /** In degrees: rounding may carry a pole this far. */
    private static final double NORTHMOST = 90 + 1e-9;

    static Placed of(Settings settings) {
        Map<String, Double> values = settings.values();
        return new Placed(
                Atlas.formulas(settings.variant().design(), settings),
                settings.figure().radius,
                values.getOrDefault("lon_0", 0.0),
                values.getOrDefault("x_0", 0.0),
                values.getOrDefault("y_0", 0.0));
    }

    @Override
    public void forward(double[] p, int i) {
        Xy place = new Xy(UnitMap.wrap(toRadians(p[i] - meridian)), toRadians(max(-90, min(90, p[i + 1]))));
        Xy point = abs(p[i + 1]) <= NORTHMOST ? map.forward().of(place) : Xy.NONE;
        store(point.times(radius).plus(easting, northing), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        Xy place = map.inverse().of(new Xy((p[i] - easting) / radius, (p[i + 1] - northing) / radius));
        store(new Xy(Angles.wrap(toDegrees(place.x()) + meridian), toDegrees(place.y())), p, i);
    }

    private static void store(Xy point, double[] p, int i) {
        p[i] = point.exists() ? point.x() : Double.NaN;
        p[i + 1] = point.exists() ? point.y() : Double.NaN;
    }
}

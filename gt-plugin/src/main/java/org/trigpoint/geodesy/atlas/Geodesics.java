package org.trigpoint.geodesy.atlas;

import static java.lang.Math.atan2;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.Gnomonic;
import net.sf.geographiclib.GnomonicData;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** The azimuthal projections that an ellipsoid's geodesics define, by GeographicLib, which comes with GeoTools. */
final class Geodesics {
    private Geodesics() {}

    /** Karney, Algorithms for geodesics (2013), section 8. */
    static UnitMap gnomonic(Figure figure, double phi0) {
        Gnomonic gnomonic = new Gnomonic(on(figure));
        Move forward = (lambda, phi) -> {
            GnomonicData point = gnomonic.Forward(toDegrees(phi0), 0, toDegrees(phi), toDegrees(lambda));
            return new Xy(point.x, point.y);
        };
        return UnitMap.checked(forward, (x, y) -> {
            GnomonicData place = gnomonic.Reverse(toDegrees(phi0), 0, x, y);
            return new Xy(toRadians(place.lon), toRadians(place.lat));
        });
    }

    static UnitMap equidistant(Figure figure, double phi0) {
        Geodesic geodesic = on(figure);
        Move forward = (lambda, phi) -> {
            GeodesicData line = geodesic.Inverse(toDegrees(phi0), 0, toDegrees(phi), toDegrees(lambda));
            return new Xy(0, line.s12).turned(-toRadians(line.azi1));
        };
        return UnitMap.checked(forward, (x, y) -> {
            GeodesicData line = geodesic.Direct(toDegrees(phi0), 0, toDegrees(atan2(x, y)), hypot(x, y));
            return new Xy(toRadians(line.lon2), toRadians(line.lat2));
        });
    }

    private static Geodesic on(Figure figure) {
        return new Geodesic(1, 1 - sqrt(1 - figure.e2));
    }
}

package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.Objects;
import java.util.stream.Stream;
import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Parallels;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Maps of a globe that is first turned: Evenden, section 3.5 and chapter 9, and Snyder, chapters 5 and 10. */
final class Obliques {
    /** Brings the central meridian onto the equator. */
    private static final UnitMap TRANSVERSE = new UnitMap(
            (lambda, phi) -> {
                Vector v = Vector.of(lambda, phi);
                return new Vector(v.x(), v.z(), v.y()).place();
            },
            (along, across) -> {
                Vector v = Vector.of(along, across);
                return new Vector(v.x(), v.z(), v.y()).place();
            });

    private Obliques() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "gstmerc" -> gaussSchreiber(given);
            case "ob_tran" -> general(given);
            case "ocea" -> equalArea(given);
            case "tcc" -> transverse(Parallels.withoutPoles(Parallels.of(phi -> 1, Math::tan)), 0);
            case "tcea" -> {
                double k = given.positive("k_0");
                yield transverse(Parallels.of(phi -> k, phi -> sin(phi) / k), k * given.angle("lat_0"));
            }
            default -> throw Atlas.unknown(proj);
        };
    }

    private static UnitMap transverse(UnitMap cylinder, double y0) {
        return TRANSVERSE.then(cylinder).then(new UnitMap((x, y) -> new Xy(y, x - y0), (x, y) -> new Xy(y + y0, x)));
    }

    /** Evenden (3.24): the old north pole comes to latitude α and longitude β. */
    static UnitMap rotation(double alpha, double beta) {
        double sin = cos(alpha);
        double cos = sin(alpha);
        return new UnitMap(
                (lambda, phi) -> {
                    Xy place = Vector.of(lambda, phi).lowered(sin, cos).place();
                    return new Xy(UnitMap.wrap(place.x() + beta), place.y());
                },
                (lambda, phi) ->
                        Vector.of(lambda - beta, phi).lowered(-sin, cos).place());
    }

    private static UnitMap general(Settings given) {
        Design inner = Objects.requireNonNull(given.variant().inner());
        Settings.require(
                inner.keys().stream().anyMatch(key -> key.name().equals("lon_0")),
                inner.proj() + " has a fixed centre");
        boolean byPole = given.has("o_lat_p") || given.has("o_lon_p");
        boolean byAzimuth = given.has("o_alpha") || given.has("o_lon_c") || given.has("o_lat_c");
        Settings.require(
                !(byPole && byAzimuth) && (byPole || byAzimuth) != hasPoints(given, "o_"),
                "it takes one of o_lat_p and o_lon_p; o_alpha, o_lon_c and o_lat_c; and two points");
        Xy pole = byPole
                ? new Xy(given.has("o_lon_p") ? given.angle("o_lon_p") : 0, given.angle("o_lat_p"))
                : byAzimuth
                        ? poleOf(given.angle("o_lon_c"), given.parallel("o_lat_c"), given.angle("o_alpha"))
                        : poleOf(given, "o_");
        UnitMap map = Atlas.formulas(inner, given);
        if (byPole && inner.proj().equals("eqc") && given.number("lat_ts") == 0) {
            // These are the longitudes about a rotated pole, which GRIB counts from 0 to 360.
            map = map.then(new UnitMap(Xy::new, (x, y) -> new Xy(abs(x) <= 3 * PI ? UnitMap.wrap(x) : x, y)));
        }
        return rotation(pole.y(), pole.x()).then(map);
    }

    private static boolean hasPoints(Settings given, String prefix) {
        return Stream.of("lat_1", "lon_1", "lat_2", "lon_2").anyMatch(key -> given.has(prefix + key));
    }

    /** Of the great circle that leaves a place at an azimuth: Snyder (9-7). */
    private static Xy poleOf(double lambda, double phi, double azimuth) {
        return new Xy(lambda + atan2(-cos(azimuth), -sin(azimuth) * sin(phi)), asin(cos(phi) * sin(azimuth)));
    }

    /** Of the great circle through two places: Snyder (9-1). */
    private static Xy poleOf(Settings given, String prefix) {
        Vector normal = given.point(prefix, 2).cross(given.point(prefix, 1));
        Settings.require(normal.dot(normal) > 1e-20, "its two points define no great circle");
        return normal.place();
    }

    /** Snyder (10-4). Its x runs from -π/2 to 3π/2. */
    private static UnitMap equalArea(Settings given) {
        boolean byAzimuth = given.has("alpha") || given.has("lonc") || given.has("lat_0");
        Settings.require(byAzimuth != hasPoints(given, ""), "it takes alpha, lonc and lat_0, or else two points");
        // PROJ would draw another map from the same text.
        Settings.require(byAzimuth || given.number("lon_1") != -90, "lon_1 cannot be -90: write it as 270");
        Xy pole = byAzimuth
                ? poleOf(
                        given.has("lonc") ? given.angle("lonc") : 0,
                        given.has("lat_0") ? given.angle("lat_0") : 0,
                        given.angle("alpha") + PI)
                : poleOf(given, "");
        double k = given.positive("k_0");
        return rotation(pole.y(), 0)
                .centredOn(pole.x() + PI)
                .then(Parallels.of(phi -> k, phi -> sin(phi) / k))
                .then(UnitMap.shift(k * UnitMap.POLE, 0));
    }

    /** The transverse Mercator of Gauss's conformal sphere: Evenden, section 3.3. PROJ folds its far side over the near. */
    private static UnitMap gaussSchreiber(Settings given) {
        Figure figure = given.figure();
        double phi0 = given.parallel("lat_0");
        double c = sqrt(1 + figure.e2 * pow(cos(phi0), 4) / (1 - figure.e2));
        double chi0 = asin(sin(phi0) / c);
        double offset = Figure.atanh(sin(chi0)) - c * figure.isometric(phi0);
        Curve chi = phi -> atan(sinh(c * figure.isometric(phi) + offset));
        UnitMap mercator =
                Parallels.withoutPoles(Parallels.of(phi -> 1, phi -> copySign(log(tan(PI / 4 + abs(phi) / 2)), phi)));
        return figure.through(chi, UnitMap.stretch(c, 1).then(transverse(mercator, chi0)))
                .within(UnitMap.POLE / c)
                .scaled(given.positive("k_0") * sqrt(figure.normalRadius(phi0) * figure.meridianRadius(phi0)));
    }
}

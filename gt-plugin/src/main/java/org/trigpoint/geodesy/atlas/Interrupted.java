package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.floorMod;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.rint;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.Parallels;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;

/**
 * Maps that are joined from pieces: Goode's homolosine (Evenden, section 5.2.37), HEALPix (Calabretta and Roukema, 2007)
 * and rHEALPix (Gibb, Raichev and Speth, 2013).
 */
final class Interrupted {
    /** Where the sinusoidal's and Mollweide's parallels have one length. */
    private static final double JOIN = toRadians(40 + 44 / 60.0 + 11.8 / 3600);

    /** In degrees, from the west: a central meridian, the cut east of it, the next central meridian, and so on. */
    private static final int[][] LAND = {{-160, -100, -60, -20, 20, 80, 140}, {-100, -40, 30}};

    private static final int[][] OCEAN = {{-110, -60, 20, 90, 150}, {-140, -90, -10, 60, 130}};
    private static final int[] FACETS = {-135, -90, -45, 0, 45, 90, 135};

    /** The latitude at which HEALPix's facets part. */
    private static final double FACET_BASE = asin(2.0 / 3);

    /** A point on a lobe's edge is held this far inside, so that it is not rounded into the next lobe. */
    private static final double HAIR = 1e-13;

    private Interrupted() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "goode" -> homolosine(toRadians(40 + 44 / 60.0), 0.0528);
            case "igh" -> goode(LAND);
            case "igh_o" -> goode(OCEAN);
            case "healpix" -> given.figure().equalArea(healpix());
            case "rhealpix" ->
                given.figure().equalArea(squared(square(given, "south_square"), square(given, "north_square")));
            default -> throw Atlas.unknown(proj);
        };
    }

    /** One map south of a latitude, and another from there on. */
    static UnitMap byLatitude(UnitMap south, double join, UnitMap north) {
        double y0 = north.forward().of(0, join).y();
        return new UnitMap(
                (lambda, phi) -> (phi < join ? south : north).forward().of(lambda, phi),
                (x, y) -> (y < y0 ? south : north).inverse().of(x, y));
    }

    private static UnitMap zoned(UnitMap middle, double join, UnitMap polar, double drop) {
        return byLatitude(
                polar.then(UnitMap.shift(0, drop)),
                -join,
                byLatitude(middle, join, polar.then(UnitMap.shift(0, -drop))));
    }

    private static UnitMap homolosine(double join, double drop) {
        return zoned(EqualAreas.sinusoidal(0, 1), join, EqualAreas.mollweide(UnitMap.POLE), drop);
    }

    private static UnitMap goode(int[][] lobes) {
        double drop = EqualAreas.mollweide(UnitMap.POLE).forward().of(0, JOIN).y() - JOIN;
        UnitMap whole = homolosine(JOIN, drop);
        return byLatitude(lobed(whole, lobes[0], true), 0, lobed(whole, lobes[1], true));
    }

    /**
     * For a map whose x is the longitude where the lobes meet.
     *
     * @param cutGoesWest whether a meridian that is cut belongs to the lobe west of it
     */
    private static UnitMap lobed(UnitMap map, int[] meridians, boolean cutGoesWest) {
        double[] at = IntStream.of(meridians).mapToDouble(Math::toRadians).toArray();
        DoubleToIntFunction lobe = lambda -> {
            int k = 0;
            while (k + 1 < at.length && lambda > at[k + 1] - (cutGoesWest ? 0 : HAIR / 10)) {
                k += 2;
            }
            return k;
        };
        Move forward = (lambda, phi) -> {
            double centre = at[lobe.applyAsInt(lambda)];
            return map.forward().of(lambda - centre, phi).plus(centre, 0);
        };
        return UnitMap.checked(forward, (x, y) -> {
            int k = lobe.applyAsInt(x);
            Xy place = map.inverse().of(x - at[k], y).plus(at[k], 0);
            double west = k == 0 ? -PI : at[k - 1] + HAIR;
            double east = k + 1 == at.length ? PI : at[k + 1] - HAIR;
            return new Xy(max(west, min(east, place.x())), place.y());
        });
    }

    private static UnitMap healpix() {
        Curve sigma = phi -> sqrt(6) * sin(PI / 4 - abs(phi) / 2);
        Curve width = phi -> min(1, sigma.at(phi));
        Curve height =
                phi -> abs(phi) <= FACET_BASE ? 3 * PI / 8 * sin(phi) : copySign(PI / 4 * (2 - sigma.at(phi)), phi);
        return lobed(Parallels.of(width, height), FACETS, false);
    }

    private static int square(Settings given, String key) {
        double number = given.number(key);
        Settings.require(number >= 0 && number <= 3 && number == rint(number), key + " must be 0, 1, 2 or 3");
        return (int) number;
    }

    /** Each pole's four triangles are turned about their tips, into a square over one of them. */
    private static UnitMap squared(int south, int north) {
        UnitMap healpix = healpix();
        Move gather = (x, y) -> {
            int square = y > 0 ? north : south;
            int facet = (int) max(0, min(3, floor(x / UnitMap.POLE + 2)));
            return abs(y) <= PI / 4 ? new Xy(x, y) : moved(x, y, facet, square);
        };
        Move scatter = (x, y) -> {
            int square = y > 0 ? north : south;
            double bearing = atan2(x - tip(square), UnitMap.POLE - abs(y));
            int facet = floorMod(square + (int) rint(bearing / UnitMap.POLE), 4);
            return abs(y) <= PI / 4 ? new Xy(x, y) : moved(x, y, square, facet);
        };
        return UnitMap.checked(healpix.forward().then(gather), scatter.then(healpix.inverse()));
    }

    private static Xy moved(double x, double y, int from, int to) {
        double pole = copySign(UnitMap.POLE, y);
        return new Xy(x - tip(from), y - pole).turned((from - to) * pole).plus(tip(to), pole);
    }

    private static double tip(int facet) {
        return (facet - 1.5) * UnitMap.POLE;
    }
}

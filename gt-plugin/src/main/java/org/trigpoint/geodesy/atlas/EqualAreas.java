package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Parallels;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.projection.world.EqualEarth;

/** The pseudocylindrical projections that keep areas, or are built as those are: Evenden, section 5.2. */
final class EqualAreas {
    /** The area of an ellipse up to a parallel, by its parametric angle. */
    static final Curve ELLIPSE = theta -> 2 * theta + sin(2 * theta);

    private static final double POLE = UnitMap.POLE;

    private EqualAreas() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "boggs" -> boggs();
            case "collg" ->
                Parallels.of(
                        phi -> sqrt(8 / PI) * sin(PI / 4 - phi / 2),
                        phi -> sqrt(PI) * (1 - sqrt(2) * sin(PI / 4 - phi / 2)));
            case "crast" ->
                Parallels.of(phi -> sqrt(3 / PI) * (2 * cos(2 * phi / 3) - 1), phi -> sqrt(3 * PI) * sin(phi / 3));
            case "eck2" ->
                Parallels.of(
                        phi -> sqrt(2 / (3 * PI) * (4 - 3 * sin(abs(phi)))),
                        phi -> copySign(sqrt(2 * PI / 3) * (2 - sqrt(4 - 3 * sin(abs(phi)))), phi));
            case "eck4" ->
                Parallels.byArea(t -> t + sin(t) * (cos(t) + 2), 2 + PI / 2, POLE, t -> 1 + cos(t), t -> PI * sin(t))
                        .scaled(2 / sqrt(PI * (4 + PI)));
            case "eck6" -> sinusoidal(1, 1 + PI / 2);
            case "eqearth" -> given.figure().adopt(EqualEarth::new);
            case "fouc" -> Parallels.of(phi -> cos(phi) * pow(cos(phi / 2), 2), phi -> 2 * tan(phi / 2));
            case "fouc_s" -> foucaut(given.number("n"));
            case "gn_sinu" -> sinusoidal(given.number("m"), given.positive("n"));
            case "hatano" ->
                Interrupted.byLatitude(elliptical(0.85, 1.93052, 2.43763), 0, elliptical(0.85, 1.75859, 2.67595));
            case "kav5" -> sineSeries(1.50488, 1.35439);
            case "mbt_fps" ->
                Parallels.byArea(
                        t -> 0.45503 * sin(t / 1.36509) + sin(t),
                        1.41546,
                        1.65,
                        t -> 0.22248 * (1 + 3 * cos(t) / cos(t / 1.36509)),
                        t -> 1.44492 * sin(t / 1.36509));
            case "mbt_s" -> sineSeries(1.48875, 1.36509);
            case "mbtfpp" ->
                Parallels.bySine(
                        7 / sqrt(54), t -> sqrt(6.0 / 7) * (2 * cos(2 * t / 3) - 1), t -> 9 / sqrt(7) * sin(t / 3));
            case "mbtfpq" ->
                Parallels.byArea(
                                t -> sin(t / 2) + sin(t),
                                1 + sqrt(0.5),
                                POLE,
                                t -> 1 + 2 * cos(t) / cos(t / 2),
                                t -> 6 * sin(t / 2))
                        .scaled(1 / sqrt(3 * sqrt(2) + 6));
            case "mbtfps" -> sinusoidal(0.5, 1 + PI / 4);
            case "moll" -> mollweide(POLE);
            case "nell" -> Parallels.byArea(t -> t + sin(t), 2, POLE, t -> (1 + cos(t)) / 2, t -> t);
            case "nell_h" -> Parallels.of(phi -> (1 + cos(phi)) / 2, phi -> 2 * (phi - tan(phi / 2)));
            case "putp2" ->
                Parallels.byArea(
                        t -> t + sin(t) * (cos(t) - 1),
                        PI / 3 - sqrt(3) / 4,
                        PI / 3,
                        t -> 1.8949 * (cos(t) - 0.5),
                        t -> 1.71848 * sin(t));
            case "putp4p" -> parabolic(0.874038744, 3.883251825);
            case "putp6" -> hyperbolic(1.01346, 0.9191, 2, 2 * sqrt(3) - log(2 + sqrt(3)));
            case "putp6p" -> hyperbolic(0.44329, 0.80404, 3, 5.61125);
            case "qua_aut" -> sineSeries(2, 2);
            case "sinu" ->
                Parallels.of(given.figure()::parallelRadius, given.figure().arcFrom(0));
            case "urmfps" -> urmaev(given.fraction("n"));
            case "wag1" -> urmaev(sqrt(3) / 2);
            case "wag4" -> mollweide(PI / 3);
            case "weren" -> parabolic(1, 4.442882938);
            default -> throw Atlas.unknown(proj);
        };
    }

    /** Evenden (5.1). */
    static UnitMap sinusoidal(double m, double n) {
        Settings.require(m >= 0 && n <= m * POLE + 1 + 1e-9, "m must be 0 or more, and n at most 1 + m pi / 2");
        UnitMap map = m == 0 && n == 1
                ? Parallels.of(Math::cos, phi -> phi)
                : Parallels.byArea(t -> m * t + sin(t), n, POLE, t -> (m + cos(t)) / (m + 1), t -> t);
        return map.scaled(sqrt((m + 1) / n));
    }

    /** Evenden (5.36). */
    static UnitMap elliptical(double cx, double cy, double cp) {
        return Parallels.byArea(ELLIPSE, cp, POLE, t -> cx * cos(t), t -> cy * sin(t));
    }

    /** The part of an ellipse up to a parametric angle, twice as wide as it is high. */
    static UnitMap mollweide(double last) {
        double r = sqrt(2 * PI * sin(last) / ELLIPSE.at(last));
        return elliptical(2 * r / PI, r / sin(last), ELLIPSE.at(last));
    }

    private static UnitMap boggs() {
        Curve theta = ELLIPSE.inverse(-POLE, POLE);
        return Parallels.of(
                phi -> 2.00276 / (1 / cos(phi) + 1.11072 / cos(theta.at(PI * sin(phi)))),
                phi -> 0.49931 * (phi + sqrt(2) * sin(theta.at(PI * sin(phi)))));
    }

    private static UnitMap foucaut(double n) {
        Settings.require(n >= 0 && n <= 1, "n must be from 0 to 1");
        return Parallels.of(phi -> cos(phi) / (n + (1 - n) * cos(phi)), phi -> n * phi + (1 - n) * sin(phi));
    }

    /** Evenden (5.64). */
    private static UnitMap sineSeries(double p, double q) {
        return Parallels.of(phi -> q / p * cos(phi) / cos(phi / q), phi -> p * sin(phi / q));
    }

    /** Evenden (5.55). */
    private static UnitMap parabolic(double cx, double cy) {
        return Parallels.bySine(0.883883476, t -> cx * cos(t) / cos(t / 3), t -> cy * sin(t / 3));
    }

    /** Evenden (5.58). */
    private static UnitMap hyperbolic(double cx, double cy, double d, double b) {
        Curve area = p -> (2 * d - sqrt(1 + p * p)) * p - log(p + sqrt(1 + p * p));
        return Parallels.byArea(area, b, sqrt(d * d - 1), p -> cx * (d - sqrt(1 + p * p)), p -> cy * p);
    }

    /** Evenden (5.11). */
    private static UnitMap urmaev(double n) {
        return Parallels.bySine(n, t -> 0.8773826753 * cos(t), t -> 1.139753528477 / n * t);
    }
}

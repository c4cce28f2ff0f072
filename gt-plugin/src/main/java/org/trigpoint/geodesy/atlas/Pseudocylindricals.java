package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Parallels;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;
import org.trigpoint.geodesy.projection.world.Robinson;

/**
 * The pseudocylindrical projections that do not keep areas: Evenden, section 5.2. Natural Earth's polynomials are from
 * Šavrič and others (2011, 2015), and the Times' formula from Snyder's Flattening the Earth.
 */
final class Pseudocylindricals {
    private Pseudocylindricals() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            // Its meridians cross within a few degrees of the poles.
            case "denoy" -> UnitMap.searched(Pseudocylindricals::denoyer).oneToOne();
            case "eck1" -> evenlySpaced(1, phi -> 1 - abs(phi) / PI).scaled(sqrt(8 / (3 * PI)));
            case "eck3" -> elliptical(0.5, 1, 4).scaled(4 / sqrt(PI * (4 + PI)));
            case "eck5" -> evenlySpaced(2, phi -> 1 + cos(phi)).scaled(1 / sqrt(2 + PI));
            case "fahey" ->
                Parallels.of(phi -> 0.819152 * sqrt(cos(phi)) / cos(phi / 2), phi -> 1.819152 * tan(phi / 2));
            case "gins8" ->
                UnitMap.searched((lambda, phi) -> new Xy(
                        lambda * (1 - 0.162388 * phi * phi) * (0.87 - 0.000952426 * pow(lambda, 4)),
                        phi * (1 + phi * phi / 12)));
            case "kav7" -> elliptical(sqrt(3) / 2, 0, 3);
            case "loxim" -> loximuthal(given.parallel("lat_1"));
            case "natearth" ->
                Parallels.of(
                        Curve.even(0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529),
                        Curve.odd(1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916));
            case "natearth2" ->
                Parallels.of(
                        Curve.even(0.84719, -0.13063, 0, 0, 0, 0, -0.04515, 0.05494, -0.02326, 0.00331),
                        Curve.odd(1.01183, 0, 0, 0, -0.02625, 0.01926, -0.00396));
            case "putp1" -> elliptical(2, -0.5, 3).scaled(0.94745);
            case "putp3" -> evenlySpaced(1, Curve.even(1, -4 * 0.1013211836)).scaled(0.79788456);
            case "putp3p" -> evenlySpaced(1, Curve.even(1, -2 * 0.1013211836)).scaled(0.79788456);
            case "putp5" -> hyperbolic(2, 1);
            case "putp5p" -> hyperbolic(1.5, 0.5);
            case "robin" -> given.figure().adopt(Robinson::new);
            case "times" ->
                Parallels.of(
                        phi -> 0.74482 - 0.34588 * pow(sin(PI / 4 * tan(phi / 2)), 2), phi -> 1.70711 * tan(phi / 2));
            case "urm5" -> urmaev(given);
            case "wag2" ->
                Parallels.of(
                        phi -> asin(0.88022 * sin(0.8855 * phi)),
                        theta -> asin(sin(theta) / 0.88022) / 0.8855,
                        theta -> 0.92483 * cos(theta),
                        theta -> 1.38725 * theta);
            case "wag3" -> {
                double k = cos(given.parallel("lat_ts")) / cos(2 * given.angle("lat_ts") / 3);
                yield evenlySpaced(1, phi -> k * cos(2 * phi / 3));
            }
            case "wag5" -> EqualAreas.elliptical(0.90977, 1.65014, 3.00896);
            case "wag6" -> elliptical(1, 0, 3).scaled(0.94745);
            case "wink1" -> {
                double k = cos(given.angle("lat_ts"));
                yield evenlySpaced(1, phi -> (k + cos(phi)) / 2);
            }
            case "wink2" -> {
                double k = cos(given.angle("lat_1"));
                Curve theta = EqualAreas.ELLIPSE.inverse(-UnitMap.POLE, UnitMap.POLE);
                yield Parallels.of(
                        phi -> (k + cos(theta.at(PI * sin(phi)))) / 2,
                        phi -> PI / 4 * sin(theta.at(PI * sin(phi))) + phi / 2);
            }
            default -> throw Atlas.unknown(proj);
        };
    }

    private static UnitMap evenlySpaced(double spacing, Curve width) {
        return Parallels.of(width, phi -> spacing * phi);
    }

    /** Evenden (5.16). */
    private static UnitMap elliptical(double cx, double a, double b) {
        return evenlySpaced(1, phi -> cx * (a + sqrt(max(0, 1 - b * (phi / PI) * (phi / PI)))));
    }

    /** Evenden (5.57). */
    private static UnitMap hyperbolic(double a, double b) {
        return evenlySpaced(1, phi -> a - b * sqrt(1 + 1.2158542 * phi * phi)).scaled(1.01346);
    }

    private static Xy denoyer(double lambda, double phi) {
        double l = abs(lambda);
        return new Xy(lambda * cos((0.95 - l / 12 + l * l * l / 600) * phi * (0.9 + 0.03 * pow(phi, 4))), phi);
    }

    /** The difference of the isometric latitudes is in a form that keeps its figures beside the central parallel. */
    private static UnitMap loximuthal(double phi1) {
        Curve width = phi -> {
            double tanh = sin((phi - phi1) / 2) / cos((phi + phi1) / 2);
            return phi == phi1 ? cos(phi1) : abs(phi) >= UnitMap.POLE ? 0 : (phi - phi1) / (2 * Figure.atanh(tanh));
        };
        return Parallels.of(width, phi -> phi - phi1);
    }

    private static UnitMap urmaev(Settings given) {
        double n = given.fraction("n");
        double q = given.number("q");
        double m = cos(given.angle("alpha")) / sqrt(1 - pow(n * sin(given.angle("alpha")), 2));
        Settings.require(abs(given.number("alpha")) < 90, "alpha must be less than 90 degrees");
        Settings.require(1 + q * pow(asin(n), 2) > 0, "q folds the map over itself");
        return Parallels.bySine(n, theta -> m * cos(theta), Curve.odd(1 / (m * n), q / (3 * m * n)));
    }
}

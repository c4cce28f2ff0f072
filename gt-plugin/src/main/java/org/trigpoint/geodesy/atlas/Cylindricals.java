package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Parallels;
import org.trigpoint.geodesy.atlas.unit.UnitMap;

/** Evenden, section 4.1. Patterson's and the compact Miller are from Patterson, Šavrič and Jenny (2014, 2015). */
final class Cylindricals {
    private Cylindricals() {}

    static UnitMap create(String proj, Settings given) {
        Figure figure = given.figure();
        return switch (proj) {
            case "cc" -> Parallels.withoutPoles(Parallels.of(phi -> 1, Math::tan));
            case "cea" -> {
                double k = equatorScale(given);
                yield Parallels.of(phi -> k, phi -> figure.zone(phi) / (2 * k));
            }
            case "comill" -> Parallels.of(phi -> 1, Curve.odd(0.9902, 0.1604, -0.03054));
            case "eqc" -> {
                double k = cos(given.parallel("lat_ts"));
                double phi0 = given.angle("lat_0");
                yield Parallels.of(phi -> k, phi -> phi - phi0);
            }
            case "gall" -> Parallels.of(phi -> sqrt(0.5), phi -> (1 + sqrt(0.5)) * tan(phi / 2));
            case "merc" ->
                Parallels.withoutPoles(Parallels.of(phi -> 1, figure::isometric))
                        .scaled(equatorScale(given));
            case "mill" -> Parallels.of(phi -> 1, phi -> 1.25 * log(tan(PI / 4 + 0.4 * phi)));
            case "patterson" -> Parallels.of(phi -> 1, Curve.odd(1.0148, 0, 0.23185, -0.14499, 0.02406));
            default -> throw Atlas.unknown(proj);
        };
    }

    private static double equatorScale(Settings given) {
        if (!given.has("lat_ts")) {
            return given.positive("k_0");
        }
        Settings.require(given.number("k_0") == 1, "it takes lat_ts or k_0, not both");
        return given.figure().parallelRadius(given.parallel("lat_ts"));
    }
}

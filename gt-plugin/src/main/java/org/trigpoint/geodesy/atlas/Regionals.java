package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.Parallels;
import org.trigpoint.geodesy.atlas.unit.Search;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Maps that were each made for one purpose. */
final class Regionals {
    private Regionals() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            // Snyder's angle from his x' and y' to north, of which this is the sine.
            case "bipc" -> bipolar().then(UnitMap.turn(given.says("ns") ? PI - asin(0.7171535133114361) : 0));
            case "calcofi" -> linesAndStations(given.figure());
            case "imw_p" -> internationalMap(given);
            case "lsat" -> new Landsat(given).map();
            default -> throw Atlas.unknown(proj);
        };
    }

    /** Miller and Briesemeister's two conics for the Americas: Snyder, chapter 17. */
    private static UnitMap bipolar() {
        double apart = toRadians(104);
        Xy a = new Xy(toRadians(-110), toRadians(-20));
        Xy b = new Xy(a.x() + acos((cos(apart) - sin(a.y()) * sqrt(0.5)) / (cos(a.y()) * sqrt(0.5))), PI / 4);
        double aToB = seenFrom(a, b).y();
        double bToA = -seenFrom(b, a).y();
        double inner = toRadians(31);
        double outer = toRadians(73);
        double n = log(sin(inner) / sin(outer)) / log(tan(inner / 2) / tan(outer / 2));
        Curve radius = z -> pow(tan(z / 2), n);
        double f0 = sin(inner) / (n * radius.at(inner));
        double f = 2 * f0 / (1 + n * f0 * radius.at(apart / 2) / sin(apart / 2));
        double sum = radius.at(inner) + radius.at(outer);
        return UnitMap.searched((lambda, phi) -> {
                    Xy fromB = seenFrom(b, new Xy(lambda, phi));
                    boolean southern = -fromB.y() > bToA;
                    Xy polar = southern ? seenFrom(a, new Xy(lambda, phi)) : fromB;
                    double theta = n * (southern ? aToB - polar.y() : bToA + polar.y());
                    // PROJ has the half angle where Snyder has its tangent, which moves a band beside the join.
                    double alpha = acos(min(1, (radius.at(polar.x()) + pow((apart - polar.x()) / 2, n)) / sum));
                    double rho = f * radius.at(polar.x());
                    rho /= abs(theta) < alpha ? cos(alpha + (southern ? theta : -theta)) : 1;
                    double y = f * sum / 2 - rho * cos(theta);
                    return Double.isNaN(alpha) ? Xy.NONE : new Xy(rho * sin(theta), southern ? y : -y);
                })
                .oneToOne();
    }

    /** The distance and the azimuth. */
    private static Xy seenFrom(Xy centre, Xy place) {
        Vector local = Vector.of(place.x() - centre.x(), place.y()).lowered(sin(centre.y()), cos(centre.y()));
        return new Xy(atan2(hypot(local.y(), local.z()), local.x()), atan2(local.y(), local.z()));
    }

    /**
     * CalCOFI's grid, turned 30 degrees on a Mercator chart about line 80, station 60: Eber and Hewitt (1979), as corrected
     * by Weber and Moore (2013). Its ordinates are those numbers, though its CRS calls them metres.
     */
    private static UnitMap linesAndStations(Figure figure) {
        double lambda0 = toRadians(-121.15);
        double phi0 = toRadians(34.15);
        double cos = sqrt(3) / 2;
        Curve latitude = ((Curve) figure::isometric).inverse(-UnitMap.POLE, UnitMap.POLE);
        Curve meridian = phi -> lambda0 - (figure.isometric(phi) - figure.isometric(phi0)) / sqrt(3);
        Move forward = (lambda, phi) -> {
            double onStation60 = latitude.at(figure.isometric(phi) + (meridian.at(phi) - lambda) * cos / 2);
            return new Xy(80 - 5 * toDegrees(onStation60 - phi0) / cos, 60 + 30 * toDegrees(onStation60 - phi));
        };
        Move inverse = (line, station) -> {
            double onStation60 = phi0 - toRadians((line - 80) * cos / 5);
            double phi = onStation60 - toRadians((station - 60) / 30);
            return new Xy(meridian.at(phi) - (figure.isometric(onStation60) - figure.isometric(phi)) * 2 / cos, phi);
        };
        return Parallels.withoutPoles(UnitMap.checked(forward, inverse)).scaled(1 / figure.radius);
    }

    /** A sheet of the International Map of the World: Evenden, section 6.0.4, in a form that holds on the equator too. */
    private static UnitMap internationalMap(Settings given) {
        Figure figure = given.figure();
        double south = min(given.parallel("lat_1"), given.parallel("lat_2"));
        double north = max(given.angle("lat_1"), given.angle("lat_2"));
        Settings.require(north > south && north != -south, "lat_1 and lat_2 must be neither equal nor opposite");
        double middle = abs(given.number("lat_1") + given.number("lat_2")) / 2;
        double standard =
                given.has("lon_1") ? given.angle("lon_1") : toRadians(middle <= 60 ? 2 : middle <= 76 ? 4 : 8);
        Curve arc = figure.arcFrom(south);
        Xy foot = Conics.onParallel(figure, standard, south);
        Xy unraised = Conics.onParallel(figure, standard, north);
        Xy edge = new Xy(unraised.x() - foot.x(), sqrt(pow(arc.at(north), 2) - pow(unraised.x() - foot.x(), 2)));
        double top = foot.y() + edge.y() - unraised.y();
        Move forward = (lambda, phi) -> {
            Xy through = edge.times(arc.at(phi) / arc.at(north)).plus(foot.x(), foot.y());
            double k = tan(phi) / figure.normalRadius(phi);
            double axis = through.y() - k * pow(through.x(), 2) / (1 + sqrt(1 - pow(k * through.x(), 2)));
            Xy low = Conics.onParallel(figure, lambda, south);
            Xy high = Conics.onParallel(figure, lambda, north).plus(0, top);
            double lean = (high.x() - low.x()) / (high.y() - low.y());
            double x = low.x() + lean * (axis - low.y());
            double b = 1 - k * x * lean;
            double rise = k * x * x / (b + sqrt(b * b - k * k * x * x * (1 + lean * lean)));
            return b > 0 && k * rise < 1 && high.y() > low.y() ? new Xy(x + lean * rise, axis + rise) : Xy.NONE;
        };
        Xy start = new Xy(0, (south + north) / 2);
        return UnitMap.checked(forward, (x, y) -> Search.refine(forward, new Xy(x, y), start, PI, UnitMap.POLE))
                .within(UnitMap.POLE)
                .oneToOne();
    }
}

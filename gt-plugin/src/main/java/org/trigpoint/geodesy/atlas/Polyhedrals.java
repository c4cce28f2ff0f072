package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.floor;
import static java.lang.Math.hypot;
import static java.lang.Math.rint;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Equal-area maps on the faces of a solid. */
final class Polyhedrals {
    /** An icosahedron's edge, if its area is the unit sphere's. */
    private static final double EDGE = sqrt(4 * PI / (5 * sqrt(3)));

    /** From a face's centre to its corners: on the map, and on the sphere, where Snyder calls it g. */
    private static final double REACH = EDGE / sqrt(3);

    private static final double ARC = atan(3 - sqrt(5));

    /** Half of a face's angle on the sphere: Snyder's G. */
    private static final double CORNER = PI / 5;

    private static final double THIRD = 2 * PI / 3;

    /** By azimuth from a corner: the spherical area up to there, Snyder's (7). */
    private static final Curve AREA =
            az -> az + CORNER - PI + acos(sin(az) * sin(CORNER) * cos(ARC) - cos(az) * cos(CORNER));

    private static final Curve AZIMUTH = AREA.inverse(0, THIRD);

    /** @param corner the azimuth of one of its corners */
    private record Face(double lambda, double phi, Vector middle, Xy centre, double corner) {}

    private Polyhedrals() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "isea" -> icosahedron(given);
            case "qsc" -> cube(given);
            default -> throw Atlas.unknown(proj);
        };
    }

    /** Snyder, An equal-area map projection for polyhedral globes (1992). */
    private static UnitMap icosahedron(Settings given) {
        List<Face> faces = new ArrayList<>();
        double upper = UnitMap.POLE - ARC;
        double lower = upper - asin(2.0 / 3);
        for (int k = -2; k <= 2; k++) {
            faces.add(face(k, upper, 1.25, 0));
            faces.add(face(k, lower, 0.25, PI));
            faces.add(face(k + 0.5, -lower, -0.25, 0));
            faces.add(face(k + 0.5, -upper, -1.25, PI));
        }
        Move forward = (lambda, phi) -> {
            Vector v = Vector.of(lambda, phi);
            return flat(Collections.max(faces, Comparator.comparingDouble(face -> face.middle.dot(v))), lambda, phi);
        };
        Move inverse = (x, y) -> {
            Xy point = new Xy(x, y);
            return round(
                    Collections.min(faces, Comparator.comparingDouble(face -> face.centre.distance(point))), point);
        };
        boolean polar = given.says("orient=pole");
        double latitude = polar ? UnitMap.POLE : atan((1 + sqrt(5)) / 2);
        UnitMap turned =
                Obliques.rotation(latitude, PI + given.angle("azi")).centredOn(PI + toRadians(polar ? 0 : 11.25));
        return turned.then(UnitMap.checked(forward, inverse));
    }

    private static Face face(double column, double phi, double row, double corner) {
        double lambda = column * 2 * CORNER;
        return new Face(lambda, phi, Vector.of(lambda, phi), new Xy(column * EDGE, row * REACH), corner);
    }

    private static Xy flat(Face face, double lambda, double phi) {
        Vector local = Vector.of(lambda - face.lambda, phi).lowered(sin(face.phi), cos(face.phi));
        double azimuth = atan2(local.y(), local.z()) - face.corner;
        double sector = THIRD * floor(azimuth / THIRD);
        double area = 2 * AREA.at(azimuth - sector);
        double plane = atan2(area, REACH * REACH - area * sqrt(3));
        double z = atan2(hypot(local.y(), local.z()), local.x());
        double rho = sin(z / 2) * scale(azimuth - sector, plane);
        return new Xy(0, rho).turned(-(plane + sector + face.corner)).plus(face.centre.x(), face.centre.y());
    }

    private static Xy round(Face face, Xy point) {
        double bearing = atan2(point.x() - face.centre.x(), point.y() - face.centre.y()) - face.corner;
        double sector = THIRD * floor(bearing / THIRD);
        double plane = bearing - sector;
        double azimuth = AZIMUTH.at(REACH * REACH * sin(plane) / (2 * slant(plane)));
        // Drawn in by a hair, so that a point on a cut stays on its own face.
        double z = 2 * asin(point.distance(face.centre) * (1 - 1e-13) / scale(azimuth, plane));
        Xy across = new Xy(0, sin(z)).turned(-(azimuth + sector + face.corner));
        Xy place = new Vector(cos(z), across.x(), across.y())
                .lowered(-sin(face.phi), cos(face.phi))
                .place();
        return new Xy(UnitMap.wrap(place.x() + face.lambda), place.y());
    }

    /** What brings the face's edge on the sphere to its edge on the map. */
    private static double scale(double azimuth, double plane) {
        return REACH / slant(plane) / sin(atan2(tan(ARC), slant(azimuth)) / 2);
    }

    private static double slant(double azimuth) {
        return cos(azimuth) + sqrt(3) * sin(azimuth);
    }

    /** O'Neill and Laubscher (1976), on the geocentric latitude as in Lambers and Kolb (2012). The face is 2 wide. */
    private static UnitMap cube(Settings given) {
        double face = given.number("lat_0");
        Settings.require(face == 0 || abs(face) == 90, "lat_0 must be 0, 90 or -90");
        Move square = (x, y) -> {
            double quarter = UnitMap.POLE * rint(atan2(y, x) / UnitMap.POLE);
            double theta = atan2(y, x) - quarter;
            double slope = 12 / PI * (theta - asin(sin(theta) * sqrt(0.5)));
            return new Xy(1, slope).times(hypot(x, y) / chordToEdge(theta)).turned(quarter);
        };
        Move disc = (x, y) -> {
            double quarter = UnitMap.POLE * rint(atan2(y, x) / UnitMap.POLE);
            Xy p = new Xy(x, y).turned(-quarter);
            double w = p.x() == 0 ? 0 : PI / 12 * p.y() / p.x();
            double theta = atan2(sin(w), cos(w) - sqrt(0.5));
            return new Xy(p.x() * chordToEdge(theta), 0).turned(theta + quarter);
        };
        double ratio = 1 - given.figure().e2;
        return Azimuthals.lambert(toRadians(face))
                .then(new UnitMap(square, disc))
                .onLatitude(phi -> atan2(ratio * sin(phi), cos(phi)), psi -> atan2(sin(psi), ratio * cos(psi)));
    }

    private static double chordToEdge(double theta) {
        return 2 * sin(atan2(1, cos(theta)) / 2);
    }
}

package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.List;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Maps that are laid out by the distances to two or three points: Snyder and Voxland, An Album of Map Projections. */
final class ControlPoints {
    private ControlPoints() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "tpeqd" -> {
                // PROJ would draw another map from the same text.
                Settings.require(
                        abs(given.number("lon_1") - given.number("lon_2")) <= 180,
                        "its longitudes must be within 180 degrees of each other: count one of them past 180");
                yield twoPoint(given.point(1), given.point(2));
            }
            case "chamb" -> chamberlin(given.point(1), given.point(2), given.point(3));
            default -> throw Atlas.unknown(proj);
        };
    }

    /** The first point is on the x axis to the left of the origin, and the second as far to the right. */
    private static UnitMap twoPoint(Vector first, Vector second) {
        double half = first.angleTo(second) / 2;
        Settings.require(half > 1e-9 && half < UnitMap.POLE - 1e-9, "its points must be neither the same nor opposite");
        Vector middle = first.plus(second).unit();
        Vector left = first.cross(second).unit();
        Vector along = left.cross(middle);
        Move forward = (lambda, phi) -> {
            Vector v = Vector.of(lambda, phi);
            double z1 = v.angleTo(first);
            double z2 = v.angleTo(second);
            double x = (z1 - z2) * (z1 + z2) / (4 * half);
            double square = (z1 - x - half) * (z1 + x + half);
            // Each form loses its figures somewhere: the first beside the x axis, and the second at the map's rim.
            return new Xy(
                    x, square > 0.01 ? copySign(sqrt(square), v.dot(left)) : v.dot(left) * heightRatio(z1, z2, half));
        };
        return UnitMap.checked(forward, (x, y) -> {
            double z1 = hypot(x + half, y);
            double z2 = hypot(x - half, y);
            return middle.times((cos(z1) + cos(z2)) / (2 * cos(half)))
                    .plus(along.times(sin((z1 + z2) / 2) * sin((z1 - z2) / 2) / sin(half)))
                    .plus(left.times(y / heightRatio(z1, z2, half)))
                    .place();
        });
    }

    /** A plane triangle's height, over the sine of that of the spherical one with its sides: Heron's formula for each. */
    private static double heightRatio(double z1, double z2, double half) {
        double s = min(PI, (z1 + z2) / 2 + half);
        return sqrt(overSine(s) * overSine(s - z1) * overSine(s - z2) * overSine(s - 2 * half)) / overSine(2 * half);
    }

    private static double overSine(double angle) {
        return angle == 0 ? 1 : angle / sin(angle);
    }

    /**
     * The mean of the three two-point equidistant maps. The first two points lie level, and the third on the x axis below
     * them.
     */
    private static UnitMap chamberlin(Vector a, Vector b, Vector c) {
        Settings.require(a.cross(b).dot(c) < -1e-12, "its three points must run clockwise");
        UnitMap base = twoPoint(a, b);
        Xy third = base.forward().of(c.place());
        double half = a.angleTo(b) / 2;
        Xy[] corners = {new Xy(-half, -third.y()), new Xy(half, -third.y()), new Xy(third.x(), 0)};
        List<UnitMap> sides = List.of(
                laid(base, corners[0], corners[1]),
                laid(twoPoint(b, c), corners[1], corners[2]),
                laid(twoPoint(c, a), corners[2], corners[0]));
        Move forward = (lambda, phi) -> {
            Xy sum = new Xy(0, 0);
            for (UnitMap side : sides) {
                Xy point = side.forward().of(lambda, phi);
                sum = sum.plus(point.x(), point.y());
            }
            return sum.times(1.0 / 3);
        };
        return UnitMap.searched(forward).oneToOne();
    }

    private static UnitMap laid(UnitMap map, Xy from, Xy to) {
        double angle = atan2(to.y() - from.y(), to.x() - from.x());
        Xy middle = from.plus(to.x(), to.y()).times(0.5);
        return map.then(UnitMap.turn(angle)).then(UnitMap.shift(middle.x(), middle.y()));
    }
}

package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.rint;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;

/**
 * The space oblique Mercator of a path of Landsat 1 to 5: Snyder, chapter 27, whose letters these are. The map is of one
 * orbit, from just after its northernmost point.
 */
final class Landsat {
    /** Where a path begins, as an angle along the orbit from its ascending node: at row 1 of 248. */
    private static final double FIRST_ROW = PI * (1.0 / 248 + 16.0 / 31);

    /** Each step gains about a figure. */
    private static final int MOST_STEPS = 50;

    /** The iteration stops where PROJ's results show that its does, up to 5 cm short of the limit. */
    private static final double SETTLED = 1e-7;

    /** 2,500 km to each side of the track. A scene reaches 93 km. */
    private static final double REACH = 0.4;

    private final double e2;
    private final double node;
    private final double sinI;
    private final double cosI;
    private final double j;

    /** The Earth's turns in one orbit. */
    private final double turns;

    /** B, then A2 and A4 at 2 and 4, and C1 and C3 at 1 and 3. */
    private final double[] fourier = new double[5];

    Landsat(Settings given) {
        double satellite = given.number("lsat");
        double path = given.number("path");
        boolean early = satellite <= 3;
        int paths = early ? 251 : 233;
        Settings.require(satellite >= 1 && satellite <= 5 && satellite == rint(satellite), "lsat must be from 1 to 5");
        Settings.require(path >= 1 && path <= paths && path == rint(path), "path must be from 1 to " + paths);
        e2 = given.figure().e2;
        node = toRadians((early ? 128.87 : 129.3) - 360 * path / paths);
        sinI = sin(toRadians(early ? 99.092 : 98.2));
        cosI = cos(toRadians(early ? 99.092 : 98.2));
        turns = (early ? 103.2669323 : 98.8841202) / 1440;
        j = pow(1 - e2, 3);
        // Simpson's rule, in Snyder's steps of 9 degrees.
        for (int k = 0; k <= 10; k++) {
            double along = k * PI / 20;
            double s = s(along);
            double h = h(along);
            double weight = (k % 10 == 0 ? 1 : k % 2 == 0 ? 2 : 4) / (30 * hypot(j, s));
            for (int n = 0; n < fourier.length; n++) {
                fourier[n] +=
                        weight * (n % 2 == 0 ? h * j - s * s : s * (h + j)) * (n == 0 ? 1 : 2 * cos(n * along) / n);
            }
        }
    }

    UnitMap map() {
        return UnitMap.searched(this::forward).oneToOne().centredOn(node);
    }

    private double q(double along) {
        return 1 + e2 * sinI * sinI / (1 - e2) * pow(sin(along), 2);
    }

    private double w(double along) {
        return 1 + (pow((1 - e2 * cosI * cosI) / (1 - e2), 2) - 1) * pow(sin(along), 2);
    }

    private double s(double along) {
        double t = 1 + e2 * sinI * sinI * (2 - e2) / pow(1 - e2, 2) * pow(sin(along), 2);
        return turns * sinI * cos(along) * sqrt(t / (w(along) * q(along)));
    }

    private double h(double along) {
        return sqrt(q(along) / w(along)) * (w(along) / pow(q(along), 2) - turns * cosI);
    }

    private Xy forward(double lambda, double phi) {
        Xy abreast = abreast(lambda, phi, phi < 0 ? 1.5 * PI : PI / 2);
        abreast = abreast.x() <= FIRST_ROW ? abreast(lambda, phi, 2.5 * PI) : abreast;
        double along = abreast.x();
        double across = abreast.y();
        if (!(along > FIRST_ROW && along < FIRST_ROW + 2 * PI && abs(across) < REACH)) {
            return Xy.NONE;
        }
        double s = s(along);
        return new Xy(
                fourier[0] * along
                        + fourier[2] * sin(2 * along)
                        + fourier[4] * sin(4 * along)
                        - across * s / hypot(j, s),
                fourier[1] * sin(along) + fourier[3] * sin(3 * along) + across * j / hypot(j, s));
    }

    /** How far a place is along the orbit, and across it: the solution nearest a polar approach. */
    private Xy abreast(double lambda, double phi, double approach) {
        double along = approach;
        for (int step = 0; step < MOST_STEPS; step++) {
            double turned = lambda + turns * along;
            double angle = atan2(cosI * sin(turned) * cos(phi) + (1 - e2) * sinI * sin(phi), cos(turned) * cos(phi));
            double change = Math.IEEEremainder(angle - along, 2 * PI);
            along += change;
            if (abs(change) < SETTLED) {
                double sin = (1 - e2) * cosI * sin(phi) - sinI * cos(phi) * sin(turned);
                return new Xy(along, Figure.atanh(sin / sqrt(1 - e2 * pow(sin(phi), 2))));
            }
        }
        return Xy.NONE;
    }
}

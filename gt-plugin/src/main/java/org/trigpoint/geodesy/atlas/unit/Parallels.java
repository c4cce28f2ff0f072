package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

/** Maps whose parallels are straight and evenly divided: x = λ width, and y = height. */
public final class Parallels {
    private Parallels() {}

    /** Width and height are functions of the latitude. */
    public static UnitMap of(Curve width, Curve height) {
        return of(phi -> phi, theta -> theta, width, height);
    }

    /** They are functions of θ, where sin θ = k sin φ. */
    public static UnitMap bySine(double k, Curve width, Curve height) {
        return of(phi -> Curve.arcsin(k * sin(phi)), theta -> Curve.arcsin(sin(theta) / k), width, height);
    }

    /** They are functions of θ, where area(θ) = k sin φ, and θ is at most {@code last}. */
    public static UnitMap byArea(Curve area, double k, double last, Curve width, Curve height) {
        Curve theta = area.inverse(-last, last);
        // Where the area levels off at the pole, its last bit is worth metres of the pole's length.
        double exact = abs(area.at(last) - k) < 1e-14 ? area.at(last) : k;
        return of(phi -> theta.at(exact * sin(phi)), t -> Curve.arcsin(area.at(t) / exact), width, height);
    }

    /** They are functions of an angle θ that rises with the latitude. */
    public static UnitMap of(Curve thetaOfPhi, Curve phiOfTheta, Curve width, Curve height) {
        double south = thetaOfPhi.at(-UnitMap.POLE);
        double north = thetaOfPhi.at(UnitMap.POLE);
        double bottom = height.at(south) - UnitMap.EDGE;
        double top = height.at(north) + UnitMap.EDGE;
        Curve thetaOfY = height.inverse(south, north);
        Move forward = (lambda, phi) -> {
            double theta = thetaOfPhi.at(phi);
            return new Xy(lambda * width.at(theta), height.at(theta));
        };
        return new UnitMap(forward, (x, y) -> {
            double theta = thetaOfY.at(y);
            double w = abs(width.at(theta));
            // The edge may run almost level, and then a point just above it is far beside it.
            boolean inside = y >= bottom
                    && y <= top
                    && (abs(x) <= PI * w + UnitMap.EDGE
                            || abs(x) <= PI * width.at(thetaOfY.at(y - copySign(UnitMap.EDGE, y))) + UnitMap.EDGE);
            return inside ? new Xy(x == 0 ? 0 : max(-PI, min(PI, x / w)), phiOfTheta.at(theta)) : Xy.NONE;
        });
    }

    /** For a map that has its poles at infinity. */
    public static UnitMap withoutPoles(UnitMap map) {
        return new UnitMap(
                (lambda, phi) -> abs(phi) < UnitMap.POLE - 1e-10 ? map.forward().of(lambda, phi) : Xy.NONE,
                map.inverse());
    }
}

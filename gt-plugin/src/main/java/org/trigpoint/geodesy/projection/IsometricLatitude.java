package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/** Converts between geodetic latitude, in radians, and the isometric latitude psi that conformal projections share. */
public final class IsometricLatitude {
    /** At this psi a double cannot tell a latitude from the pole, where psi is infinite. */
    private static final double POLE = 40;

    private final SineSeries toConformal;
    private final SineSeries toGeodetic;

    public IsometricLatitude(Ellipsoid ellipsoid) {
        toConformal = SineSeries.geodeticToConformal(ellipsoid);
        toGeodetic = SineSeries.conformalToGeodetic(ellipsoid);
    }

    public double of(double phi) {
        double sin = Math.sin(phi);
        double cos = Math.cos(phi);
        double turn = toConformal.at(sin, cos);
        double sinTurn = turn * Angles.smallSinc(turn * turn);
        double cosTurn = Angles.smallCos(turn * turn);
        return onSphere(sin * cosTurn + cos * sinTurn, cos * cosTurn - sin * sinTurn);
    }

    public double toLatitude(double psi) {
        double exp = exp(psi);
        double sinChi = sine(exp);
        double cosChi = cosine(exp);
        return Angles.atan2(sinChi, cosChi) + toGeodetic.at(sinChi, cosChi);
    }

    /** Psi on a sphere, from the sine and cosine of the latitude. It is finite at the poles. */
    static double onSphere(double sin, double cos) {
        return Math.copySign(Math.min(POLE, Math.log((1 + Math.abs(sin)) / Math.abs(cos))), sin);
    }

    /** The exponential of psi, kept from overflowing, for {@link #sine} and {@link #cosine}. */
    static double exp(double psi) {
        return Math.exp(Angles.limit(psi, POLE));
    }

    /** The sine of a latitude on a sphere. */
    static double sine(double expPsi) {
        return (expPsi * expPsi - 1) / (expPsi * expPsi + 1);
    }

    /** The cosine of a latitude on a sphere. */
    static double cosine(double expPsi) {
        return 2 * expPsi / (expPsi * expPsi + 1);
    }
}

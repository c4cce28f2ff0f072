package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * The transverse Mercator projection by Krueger's series to the sixth order, as Poder and Engsager arrange it: geodetic
 * to conformal latitude, the spherical projection to xi (north) and eta (east), then a complex series.
 *
 * <p>Departure: the series diverges about 83 degrees from the central meridian. Beyond eta = 2 (74.6 degrees of arc,
 * 12,900 km of easting) its correction keeps the value that it has there. The result is then no longer the true
 * projection, but every finite point has a finite image and comes back. The only tear is the projection's own, along
 * the equator on the far side of the globe.
 */
public final class KruegerTransverseMercator implements PlaneProjection {
    private static final double HELD_ETA = 2;

    /** Up to here (5,100 km) the two series undo each other to 0.1 micrometres. Beyond it, the inverse iterates. */
    private static final double REVERSIBLE_ETA = 0.8;

    /** At this eta a double cannot tell a point from the one on the equator that the projection sends to infinity. */
    private static final double LARGEST_ETA = 40;

    /** On the Earth each step gains a factor of 16 or more, from 200 km at worst. */
    private static final int FAR_STEPS = 12;

    private final SineSeries toConformal;
    private final SineSeries toGeodetic;
    private final SineSeries toEllipsoidPlane;
    private final SineSeries toSpherePlane;
    private final double centralMeridian;
    private final double radius;
    private final double falseEasting;
    private final double northingOfEquator;

    /** Angles are in degrees and lengths in metres. */
    public KruegerTransverseMercator(
            Ellipsoid ellipsoid,
            double latitudeOfOrigin,
            double centralMeridian,
            double scale,
            double falseEasting,
            double falseNorthing) {
        toConformal = SineSeries.geodeticToConformal(ellipsoid);
        toGeodetic = SineSeries.conformalToGeodetic(ellipsoid);
        toEllipsoidPlane = SineSeries.conformalToRectifying(ellipsoid);
        toSpherePlane = SineSeries.rectifyingToConformal(ellipsoid);
        radius = scale * SineSeries.rectifyingRadius(ellipsoid);
        this.centralMeridian = centralMeridian;
        this.falseEasting = falseEasting;
        northingOfEquator = falseNorthing
                - radius * toEllipsoidPlane.convert(toConformal.convert(Math.toRadians(latitudeOfOrigin)));
    }

    @Override
    public void forward(double[] p, int i) {
        double lambda = Math.toRadians(p[i] - centralMeridian);
        double phi = Math.toRadians(p[i + 1]);
        double sinPhi = Math.sin(phi);
        double cosPhi = Math.cos(phi);
        double turn = toConformal.at(sinPhi, cosPhi);
        double sinTurn = turn * Angles.smallSinc(turn * turn);
        double cosTurn = Angles.smallCos(turn * turn);
        double cosChi = cosPhi * cosTurn - sinPhi * sinTurn;

        // The point on the conformal sphere, as a unit vector.
        double north = sinPhi * cosTurn + cosPhi * sinTurn;
        double front = cosChi * Math.cos(lambda);
        double tanhEta = cosChi * Math.sin(lambda);

        double coshEta2 = 1 / (north * north + front * front);
        double onePlusTanh = 1 + Math.abs(tanhEta);
        double xi = Angles.atan2(north, front);
        double eta = Math.copySign(0.5 * Math.log(onePlusTanh * onePlusTanh * coshEta2), tanhEta);
        if (Math.abs(eta) <= HELD_ETA) {
            toEllipsoidPlane.atComplex(
                    2 * north * front * coshEta2,
                    (front - north) * (front + north) * coshEta2,
                    2 * tanhEta * coshEta2,
                    2 * coshEta2 - 1,
                    p,
                    i);
        } else {
            heldCorrection(xi, eta, p, i);
        }
        p[i] = falseEasting + radius * (eta + p[i]);
        p[i + 1] = northingOfEquator + radius * (xi + p[i + 1]);
    }

    @Override
    public void inverse(double[] p, int i) {
        double eta = (p[i] - falseEasting) / radius;
        double xi = (p[i + 1] - northingOfEquator) / radius;
        if (Math.abs(eta) > REVERSIBLE_ETA) {
            inverseFarOut(xi, Angles.limit(eta, LARGEST_ETA), p, i);
            return;
        }
        double sin = Math.sin(xi);
        double cos = Math.cos(xi);
        double exp = Math.exp(eta);
        double sinh = 0.5 * (exp - 1 / exp);
        double cosh = exp - sinh;
        toSpherePlane.atComplex(2 * sin * cos, (cos - sin) * (cos + sin), 2 * sinh * cosh, 2 * cosh * cosh - 1, p, i);
        double dEta = p[i];
        double dXi = p[i + 1];
        double sinD = dXi * Angles.smallSinc(dXi * dXi);
        double cosD = Angles.smallCos(dXi * dXi);
        double sinhD = dEta * Angles.smallSinc(-dEta * dEta);
        double coshD = Angles.smallCos(-dEta * dEta);
        fromSpherePlane(sin * cosD + cos * sinD, cos * cosD - sin * sinD, sinh * coshD + cosh * sinhD, p, i);
    }

    private void inverseFarOut(double xi, double eta, double[] p, int i) {
        double sphereXi = xi;
        double sphereEta = eta;
        for (int step = 0; step < FAR_STEPS; step++) {
            heldCorrection(sphereXi, sphereEta, p, i);
            sphereEta = eta - p[i];
            sphereXi = xi - p[i + 1];
        }
        fromSpherePlane(Math.sin(sphereXi), Math.cos(sphereXi), Math.sinh(sphereEta), p, i);
    }

    private void heldCorrection(double xi, double eta, double[] out, int i) {
        double exp = Math.exp(2 * Angles.limit(eta, HELD_ETA));
        toEllipsoidPlane.atComplex(
                Math.sin(2 * xi), Math.cos(2 * xi), 0.5 * (exp - 1 / exp), 0.5 * (exp + 1 / exp), out, i);
    }

    private void fromSpherePlane(double sinXi, double cosXi, double sinhEta, double[] p, int i) {
        double sechEta = 1 / Math.sqrt(1 + sinhEta * sinhEta);
        double sinChi = sinXi * sechEta;
        double cosChi = Math.sqrt(sinhEta * sinhEta + cosXi * cosXi) * sechEta;
        p[i] = Angles.wrap(centralMeridian + Math.toDegrees(Angles.atan2(sinhEta, cosXi)));
        p[i + 1] = Math.toDegrees(Angles.atan2(sinChi, cosChi) + toGeodetic.at(sinChi, cosChi));
    }
}

package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * Laborde's oblique Mercator projection of Madagascar (EPSG method 9813; Guidance Note 7-2, section 3.5.4.2): Gauss's
 * sphere, its transverse Mercator projection H, then H + G H^3. The cubic folds over on the far side of the globe, where
 * points have finite coordinates but do not come back.
 */
public final class Laborde implements PlaneProjection {
    /** Newton's method takes a few steps near Madagascar. The cap is for where the cubic folds. */
    private static final int MOST_STEPS = 20;

    /** In radii: 0.6 mm. The error after a step this small is about its square. */
    private static final double LAST_STEP = 1e-10;

    /** In radii. No point of the globe is this far out, and the cubic does not overflow. */
    private static final double FARTHEST = 1e6;

    private final GaussSphere sphere;
    private final Origin origin;
    private final double radius;
    private final double sinCentre;
    private final double cosCentre;
    private final double reG;
    private final double imG;

    /** The azimuth of the initial line is in degrees. */
    public Laborde(Ellipsoid ellipsoid, Origin origin, double azimuth, double scale) {
        this.origin = origin;
        sphere = new GaussSphere(ellipsoid, origin.latitude(), origin.longitude());
        radius = scale * sphere.radius;
        sinCentre = Math.sin(sphere.latitudeOfCentre);
        cosCentre = Math.cos(sphere.latitudeOfCentre);
        reG = (1 - Math.cos(Math.toRadians(2 * azimuth))) / 12;
        imG = Math.sin(Math.toRadians(2 * azimuth)) / 12;
    }

    @Override
    public void forward(double[] p, int i) {
        double l = sphere.longitude(p[i]);
        double expPsi = sphere.expPsi(p[i + 1]);
        double sinP = IsometricLatitude.sine(expPsi);
        double cosP = IsometricLatitude.cosine(expPsi);
        double front = cosP * Math.cos(l);
        double up = front * cosCentre + sinP * sinCentre;
        double north = sinP * cosCentre - front * sinCentre;
        double re = Angles.atan2(north, up);
        double im = IsometricLatitude.onSphere(cosP * Math.sin(l), Math.sqrt(up * up + north * north));
        double reGH2 = reGH2(re, im);
        double imGH2 = imGH2(re, im);
        origin.storeGrid(radius * (im + re * imGH2 + im * reGH2), radius * (re + re * reGH2 - im * imGH2), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double reGrid = Angles.limit((p[i + 1] - origin.northing()) / radius, FARTHEST);
        double imGrid = Angles.limit((p[i] - origin.easting()) / radius, FARTHEST);
        double re = reGrid;
        double im = imGrid;
        double change = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && change > LAST_STEP; step++) {
            double reGH2 = reGH2(re, im);
            double imGH2 = imGH2(re, im);
            double reMiss = re + re * reGH2 - im * imGH2 - reGrid;
            double imMiss = im + re * imGH2 + im * reGH2 - imGrid;
            double reSlope = 1 + 3 * reGH2;
            double imSlope = 3 * imGH2;
            double norm = reSlope * reSlope + imSlope * imSlope;
            double reStep = (reMiss * reSlope + imMiss * imSlope) / norm;
            double imStep = (imMiss * reSlope - reMiss * imSlope) / norm;
            re -= reStep;
            im -= imStep;
            change = Math.abs(reStep) + Math.abs(imStep);
        }
        double exp = IsometricLatitude.exp(im);
        double up = IsometricLatitude.cosine(exp) * Math.cos(re);
        double north = IsometricLatitude.cosine(exp) * Math.sin(re);
        sphere.toEllipsoid(
                up * cosCentre - north * sinCentre,
                IsometricLatitude.sine(exp),
                up * sinCentre + north * cosCentre,
                p,
                i);
    }

    /** The real part of G H^2. */
    private double reGH2(double re, double im) {
        return reG * (re * re - im * im) - imG * 2 * re * im;
    }

    private double imGH2(double re, double im) {
        return imG * (re * re - im * im) + reG * 2 * re * im;
    }
}

package org.trigpoint.code;

import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.projection.CassiniSoldner;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.geotools.correction.Corrections;

/** A CRS's projection, known by what it does to points, since one projection has many names and sets of parameters. */
final class Plane {
    /** In metres. EPSG rounds some false origins to a hundredth of a foot, and ESRI does not. */
    private static final double TOLERANCE = 0.002;

    /** In degrees. Over a smaller area, two different projections might agree. */
    private static final double LEAST_SPAN = 0.2;

    /** Of an area's width and height. They are uneven, so that no symmetry hides a difference. */
    private static final double[] FRACTIONS = {0.03, 0.41, 0.56, 0.98};

    private static final int LEAST_POINTS = 3;

    /** In degrees from its meridian. Further off, GeoTools' transverse Mercator gives nonsense, and may log it. */
    private static final double REACH = 30;

    private final MathTransform toBase;
    private final MathTransform projection;
    private final double meridian;

    /** A transverse Mercator's central meridian, or NaN. */
    private final double centre;

    private final double unit;

    /**
     * @param meridian the prime one, in degrees
     * @param unit in metres
     */
    Plane(ProjectedCRS crs, double meridian, double unit) {
        CoordinateSystem base = crs.getBaseCRS().getCoordinateSystem();
        this.toBase = ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(
                base.getDimension() == 2 ? DefaultEllipsoidalCS.GEODETIC_2D : DefaultEllipsoidalCS.GEODETIC_3D, base));
        MathTransform written = crs.getConversionFromBase().getMathTransform();
        // Whether a series is corrected depends on the area of use, which a text lacks. Both sides have the same one.
        MapProjection formulas = CRS.getMapProjection(crs);
        this.projection = formulas instanceof TransverseMercator || formulas instanceof CassiniSoldner
                ? written
                : Corrections.of(crs).orElse(written);
        this.meridian = meridian;
        this.centre = formulas instanceof TransverseMercator
                ? formulas.getParameterValues().parameter("central_meridian").doubleValue()
                : Double.NaN;
        this.unit = unit;
    }

    /** The sum of the ordinates' sizes near the area's middle, which does not depend on their order. It may be NaN. */
    double mark(Area area) {
        double[] point = project(area, FRACTIONS[1], FRACTIONS[2]);
        return Math.abs(point[0]) + Math.abs(point[1]);
    }

    boolean agreesWith(Plane other, Area listed) {
        // A few deprecated zones have the whole world as their area.
        Area area = Double.isNaN(centre) || listed.width() < 4 * REACH
                ? listed
                : new Area(listed.name(), centre - REACH / 2, listed.south(), centre + REACH / 2, listed.north());
        int agreeing = 0;
        for (double across : FRACTIONS) {
            for (double up : FRACTIONS) {
                double[] own = project(area, across, up);
                double[] others = other.project(area, across, up);
                if (Math.hypot(own[0] - others[0], own[1] - others[1]) * unit <= TOLERANCE) {
                    agreeing++;
                } else if (Double.isFinite(own[0] + own[1]) || Double.isFinite(others[0] + others[1])) {
                    return false;
                }
            }
        }
        return agreeing >= LEAST_POINTS;
    }

    /** NaN for a point that the projection refuses. */
    private double[] project(Area area, double across, double up) {
        double longitude = within(area.west(), area.width(), across) - meridian;
        if (Math.abs(Math.IEEEremainder(longitude - centre, 360)) > REACH) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double latitude = within(area.south(), area.north() - area.south(), up);
        double[] point = {Math.IEEEremainder(longitude, 360), Math.max(-90, Math.min(90, latitude)), 0};
        try {
            toBase.transform(point, 0, point, 0, 1);
            projection.transform(point, 0, point, 0, 1);
            return point;
        } catch (TransformException | RuntimeException | AssertionError e) {
            // With assertions on, GeoTools' projections check themselves, and fail far from their areas.
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    private static double within(double start, double span, double fraction) {
        return start + span / 2 + (fraction - 0.5) * Math.max(span, LEAST_SPAN);
    }
}

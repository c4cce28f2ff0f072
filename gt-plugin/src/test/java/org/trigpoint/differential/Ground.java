package org.trigpoint.differential;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.trigpoint.testing.Crs;
import si.uom.NonSI;

/** Places and distances in a two-dimensional CRS, with no datum shift and no inverse projection. */
final class Ground {
    private static final double METRES_PER_DEGREE = 111_200;

    private final MathTransform fromDegrees;
    private final double meridian;

    Ground(CoordinateReferenceSystem crs) throws FactoryException {
        meridian = meridian(crs);
        fromDegrees =
                CRS.findMathTransform(new DefaultGeographicCRS(datum(crs), DefaultEllipsoidalCS.GEODETIC_2D), crs);
    }

    private static GeodeticDatum datum(CoordinateReferenceSystem crs) {
        return crs instanceof ProjectedCRS projected ? projected.getDatum() : ((GeodeticCRS) crs).getDatum();
    }

    /** In degrees east of Greenwich. */
    static double meridian(CoordinateReferenceSystem crs) {
        PrimeMeridian prime = datum(crs).getPrimeMeridian();
        return prime.getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE).convert(prime.getGreenwichLongitude());
    }

    double[] at(double longitude, double latitude) throws TransformException {
        return Crs.apply(fromDegrees, Math.IEEEremainder(longitude - meridian, 360), latitude);
    }

    /** Between two points near this longitude and latitude, whatever the CRS's units and scale. */
    double metres(double[] place, double[] one, double[] other) throws TransformException {
        double step = 100 / METRES_PER_DEGREE;
        double[] here = at(place[0], place[1]);
        double[] east = at(place[0] + step / Math.cos(Math.toRadians(place[1])), place[1]);
        double[] north = at(place[0], place[1] + step);
        double a = east[0] - here[0];
        double b = north[0] - here[0];
        double c = east[1] - here[1];
        double d = north[1] - here[1];
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        return 100 * Math.hypot(d * x - b * y, a * y - c * x) / Math.abs(a * d - b * c);
    }
}

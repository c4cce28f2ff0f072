package org.trigpoint.benchmarks.load;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.trigpoint.Trigpoint;

/** CRSs and transforms as GeoServer asks for them: longitude first, and lenient. */
public final class Epsg {
    private Epsg() {}

    public static CoordinateReferenceSystem crs(int code) throws FactoryException {
        return CRS.decode("EPSG:" + code, true);
    }

    public static MathTransform find(int source, int target) throws FactoryException {
        return CRS.findMathTransform(crs(source), crs(target), true);
    }

    public static MathTransform stock(int source, int target) throws FactoryException {
        return Trigpoint.stockTransform(crs(source), crs(target));
    }

    public static double[] apply(MathTransform transform, double[] points) throws TransformException {
        double[] result = new double[points.length];
        transform.transform(points, 0, result, 0, points.length / transform.getSourceDimensions());
        return result;
    }
}

package org.trigpoint.cli.crs;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;

/** Measures between two points of a CRS on the ground, where a metre of Web Mercator is not a metre. */
public final class Ruler {
    private final MathTransform toDegrees;

    public Ruler(Crs crs) throws FactoryException {
        toDegrees = CRS.findMathTransform(crs.horizontal(), DefaultGeographicCRS.WGS84, true);
    }

    /** Horizontally. */
    public double metres(double[] from, double[] to) throws TransformException {
        double[] degrees = new double[4];
        toDegrees.transform(from, 0, degrees, 0, 1);
        toDegrees.transform(to, 0, degrees, 2, 1);
        return Geodesic.WGS84.Inverse(degrees[1], degrees[0], degrees[3], degrees[2], GeodesicMask.DISTANCE).s12;
    }
}

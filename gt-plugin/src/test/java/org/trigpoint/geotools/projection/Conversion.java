package org.trigpoint.geotools.projection;

import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import si.uom.NonSI;
import si.uom.SI;

/** A projected CRS's own projection, between longitude and latitude in degrees and the CRS's axes. */
record Conversion(ProjectedCRS crs, MathTransform transform) {
    /** The transform that the CRS holds, with no search for an operation. */
    static Conversion own(ProjectedCRS crs) {
        return new Conversion(crs, crs.getConversionFromBase().getMathTransform());
    }

    static Conversion of(ProjectedCRS crs) throws FactoryException {
        return new Conversion(crs, CRS.findMathTransform(crs.getBaseCRS(), crs));
    }

    static Conversion of(int code, boolean longitudeFirst) throws FactoryException {
        return of((ProjectedCRS) CRS.decode("EPSG:" + code, longitudeFirst));
    }

    double[] forward(double... longitudeAndLatitude) throws TransformException {
        double[] p = reorder(longitudeAndLatitude, 1 / degreesPerUnit());
        transform.transform(p, 0, p, 0, 1);
        return p;
    }

    double[] inverse(double... grid) throws TransformException {
        double[] p = new double[2];
        transform.inverse().transform(grid, 0, p, 0, 1);
        return reorder(p, degreesPerUnit());
    }

    double metresPerUnit() {
        return crs.getCoordinateSystem()
                .getAxis(0)
                .getUnit()
                .asType(Length.class)
                .getConverterTo(SI.METRE)
                .convert(1.0);
    }

    /** A lattice of (steps + 1) squared points over the area of use, with longitudes from the CRS's prime meridian. */
    double[][] area(int steps) {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
        var meridian = crs.getDatum().getPrimeMeridian();
        double shift =
                meridian.getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE).convert(meridian.getGreenwichLongitude());
        double width = box.getEastBoundLongitude() - box.getWestBoundLongitude();
        double height = box.getNorthBoundLatitude() - box.getSouthBoundLatitude();
        double[][] points = new double[(steps + 1) * (steps + 1)][];
        for (int i = 0; i < points.length; i++) {
            double longitude =
                    box.getWestBoundLongitude() + (width < 0 ? width + 360 : width) * (i % (steps + 1)) / steps;
            double latitude = box.getSouthBoundLatitude() + height * (i / (steps + 1)) / steps;
            points[i] = new double[] {(longitude > 180 ? longitude - 360 : longitude) - shift, latitude};
        }
        return points;
    }

    private double degreesPerUnit() {
        return geographic()
                .getAxis(0)
                .getUnit()
                .asType(Angle.class)
                .getConverterTo(NonSI.DEGREE_ANGLE)
                .convert(1.0);
    }

    private double[] reorder(double[] p, double factor) {
        int first = geographic().getAxis(0).getDirection() == AxisDirection.NORTH ? 1 : 0;
        return new double[] {p[first] * factor, p[1 - first] * factor};
    }

    private CoordinateSystem geographic() {
        return crs.getBaseCRS().getCoordinateSystem();
    }
}

package org.trigpoint.method;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Geocentric;
import org.trigpoint.testing.Crs;

/** What the tests of EPSG's operations share. */
final class Operations {
    static final double EPOCH = 2025.25;

    private static final double HEIGHT = 100;

    private Operations() {}

    /** EPSG's current transformations that need no file, and whose method GeoTools lacks. */
    static List<Integer> lackedByGeoTools() throws FactoryException {
        return EpsgTables.query(
                "SELECT COORD_OP_CODE FROM EPSG_COORDOPERATION WHERE COORD_OP_TYPE = 'transformation'"
                        + " AND DEPRECATED = 0 AND COORD_OP_METHOD_CODE NOT IN (9601, 9603, 9606, 9607, 9621)"
                        + " AND COORD_OP_CODE NOT IN (SELECT COORD_OP_CODE FROM EPSG_COORDOPERATIONPARAMVALUE"
                        + " WHERE PARAM_VALUE_FILE_REF <> '') ORDER BY 1",
                row -> row.getInt(1));
    }

    /** As an application gets it. */
    static CoordinateOperation byCode(int code) throws FactoryException {
        return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                .createCoordinateOperation("EPSG:" + code);
    }

    static CoordinateOperation atEpoch(int code) throws FactoryException {
        return EpsgOperations.create(code, OptionalDouble.of(EPOCH));
    }

    /** The middle of the operation's area, in its source CRS. */
    static double[] middle(CoordinateOperation operation) throws Exception {
        return middle(operation, operation.getSourceCRS());
    }

    static double[] middle(CoordinateOperation operation, CoordinateReferenceSystem crs) throws Exception {
        GeographicBoundingBox box = (GeographicBoundingBox) operation
                .getDomainOfValidity()
                .getGeographicElements()
                .iterator()
                .next();
        double width = (box.getEastBoundLongitude() - box.getWestBoundLongitude() + 720) % 360;
        double longitude = Math.IEEEremainder(box.getWestBoundLongitude() + width / 2, 360);
        double latitude = (box.getSouthBoundLatitude() + box.getNorthBoundLatitude()) / 2;
        if (crs instanceof GeocentricCRS) {
            double[] point = {longitude, latitude, HEIGHT};
            new Geocentric(Ellipsoid.GRS80).forward(point, 0);
            return point;
        }
        double[] point = {HEIGHT, HEIGHT, HEIGHT};
        SingleCRS horizontal = CRS.getHorizontalCRS(crs);
        if (horizontal instanceof ProjectedCRS projected) {
            return Crs.apply(projected.getConversionFromBase().getMathTransform(), latitude, longitude);
        } else if (horizontal instanceof GeographicCRS) {
            point = Crs.at(latitude, longitude, HEIGHT);
        }
        return Arrays.copyOf(point, crs.getCoordinateSystem().getDimension());
    }

    /** The distance between two points, heights included. A foot counts as a metre, which errs on the strict side. */
    static double metres(CoordinateReferenceSystem crs, double[] one, double[] other) {
        boolean angular = !(crs instanceof GeocentricCRS) && CRS.getHorizontalCRS(crs) instanceof GeographicCRS;
        double distance = angular ? Crs.metres(crs, one, other) : 0;
        for (int k = angular ? 2 : 0; k < one.length; k++) {
            distance = Math.hypot(distance, one[k] - other[k]);
        }
        return distance;
    }
}

package org.trigpoint.recognition;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.referencing.operation.transform.ProjectiveTransform;

/** Krovak's axes, which ESRI gives as three parameters and GDAL leaves out. */
final class KrovakAxes {
    /** The last two are the Cassini grids that came before Krovak's. */
    private static final List<Integer> SOUTH_WEST_CODES = List.of(2065, 5513, 8352, 8044, 8045);

    private static final String[] PARAMETERS = {
        "latitude_of_center",
        "longitude_of_center",
        "azimuth",
        "pseudo_standard_parallel_1",
        "scale_factor",
        "false_easting",
        "false_northing"
    };

    private KrovakAxes() {}

    static boolean hasEsriParameters(WrittenProjection written) {
        return written.projection() instanceof Krovak
                && Stream.of("X_Scale", "Y_Scale", "XY_Plane_Rotation")
                        .anyMatch(name -> !Double.isNaN(written.value(name)));
    }

    /** What ESRI means: southing and westing are scaled, then turned, about the false origin. */
    static ProjectedCRS byEsriParameters(WrittenProjection written) throws FactoryException {
        ParameterValueGroup plain = written.copy("Krovak", PARAMETERS);
        CartesianCS own = written.crs().getCoordinateSystem();
        AxisDirection first = own.getAxis(0).getDirection();
        if (!first.equals(AxisDirection.EAST) && !first.equals(AxisDirection.NORTH)) {
            // Axes that say south or west have already said what the parameters would.
            return written.rebuilt(plain, own);
        }
        double east = written.value("false_easting");
        double north = written.value("false_northing");
        AffineTransform southWest = new AffineTransform(0, -1, -1, 0, 0, 0);
        AffineTransform meant = AffineTransform.getTranslateInstance(east, north);
        meant.rotate(Math.toRadians(orElse(written.value("XY_Plane_Rotation"), 0)));
        meant.scale(orElse(written.value("X_Scale"), 1), orElse(written.value("Y_Scale"), 1));
        meant.concatenate(southWest);
        meant.translate(-east, -north);
        return meant.equals(southWest) && first.equals(AxisDirection.EAST)
                ? written.rebuilt(plain, written.axes(AxisDirection.SOUTH, AxisDirection.WEST))
                : written.rebuilt(plain, ProjectiveTransform.create(meant), stated(written));
    }

    private static CartesianCS stated(WrittenProjection written) {
        return written.hasUnstatedAxes()
                ? written.axes(AxisDirection.EAST, AxisDirection.NORTH)
                : written.crs().getCoordinateSystem();
    }

    private static double orElse(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    /** GDAL and PROJ leave southing and westing out of WKT 1. */
    static boolean areUnstatedSouthWest(WrittenProjection written) {
        return written.hasUnstatedAxes()
                && (written.projection().getName().equals("Krovak Modified")
                        || ((written.projection().getClass() == Krovak.class
                                        || written.projection().getName().startsWith("Cassini"))
                                && CodedMethod.code(written.crs())
                                        .filter(SOUTH_WEST_CODES::contains)
                                        .isPresent()));
    }

    static ProjectedCRS southWest(WrittenProjection written) throws FactoryException {
        return written.rebuilt(
                written.projection().getParameterValues(), written.axes(AxisDirection.SOUTH, AxisDirection.WEST));
    }
}

package org.trigpoint.geotools;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;

/** EPSG's objects by code. */
public final class Epsg {
    public static final int ETRS89 = 4258;
    public static final int ETRS89_3D = 4937;
    public static final int WGS84 = 4326;
    public static final int WGS84_3D = 4979;

    private Epsg() {}

    /** In whichever axis order the application has chosen. */
    public static CoordinateReferenceSystem crs(int code) throws FactoryException {
        return CRS.decode("EPSG:" + code);
    }

    /** The registered authorities for operations, of any name, best first. The list is the caller's own. */
    public static List<CoordinateOperationAuthorityFactory> operationAuthorities() {
        return Stock.snapshot(() -> ReferencingFactoryFinder.getCoordinateOperationAuthorityFactories(unforced()));
    }

    /** The hints that ask for EPSG's definitions as they are, whatever the system-wide ones say. */
    public static Hints unforced() {
        Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_DIRECTIONS, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_UNITS, false);
        return hints;
    }
}

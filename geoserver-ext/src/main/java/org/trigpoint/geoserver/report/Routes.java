package org.trigpoint.geoserver.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/** The routes and codes found so far, for one thread at a time. Finding them is most of a report's work. */
public final class Routes {
    private final Map<CoordinateReferenceSystem, Route> found = new HashMap<>();
    private final Map<CoordinateReferenceSystem, String> failures = new HashMap<>();
    private final Map<CoordinateReferenceSystem, Optional<String>> codes = new HashMap<>();

    /** The code to declare for data in this CRS. */
    Optional<String> codeOf(CoordinateReferenceSystem crs) throws FactoryException {
        Optional<String> code = codes.get(crs);
        if (code == null) {
            code = Optional.ofNullable(CRS.lookupEpsgCode(crs, true)).map(number -> "EPSG:" + number);
            codes.put(crs, code);
        }
        return code;
    }

    Route from(CoordinateReferenceSystem crs) throws FactoryException {
        if (!found.containsKey(crs) && !failures.containsKey(crs)) {
            try {
                found.put(crs, new Route(crs));
            } catch (FactoryException e) {
                failures.put(crs, String.valueOf(e.getMessage()));
            }
        }
        Route route = found.get(crs);
        if (route == null) {
            throw new FactoryException(failures.get(crs));
        }
        return route;
    }
}

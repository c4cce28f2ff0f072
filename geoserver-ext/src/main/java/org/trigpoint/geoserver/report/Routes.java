package org.trigpoint.geoserver.report;

import java.util.HashMap;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The routes found so far, for one thread at a time. Finding them is most of a report's work. */
public final class Routes {
    private final Map<CoordinateReferenceSystem, Route> found = new HashMap<>();
    private final Map<CoordinateReferenceSystem, String> failures = new HashMap<>();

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

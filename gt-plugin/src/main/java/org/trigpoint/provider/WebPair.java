package org.trigpoint.provider;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.jspecify.annotations.Nullable;
import org.trigpoint.planning.Request;

/**
 * WGS 84 with Web Mercator, as EPSG's database defines them. The planner leaves that pair to GeoTools, and it is
 * all that many programs ask for, so it is told here without loading the catalogue or the tables of datums.
 */
final class WebPair {
    private WebPair() {}

    /** Null for any other pair, and wherever a switch or a user's definition could have a say. */
    static @Nullable CoordinateOperation operation(
            Request request, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return isWeb(source)
                        && isWeb(target)
                        && ((SingleCRS) source).getDatum().equals(((SingleCRS) target).getDatum())
                        && !request.installation().isAllDisabled()
                        && request.planner().userDefinitions().isEmpty()
                ? request.planner().stock().operation(source, target)
                : null;
    }

    private static boolean isWeb(CoordinateReferenceSystem crs) {
        if (crs instanceof ProjectedCRS projected) {
            String method =
                    projected.getConversionFromBase().getMethod().getName().getCode();
            return isEpsgs(crs, "3857") && method.equals("Popular Visualisation Pseudo Mercator");
        }
        return crs instanceof GeographicCRS && isEpsgs(crs, "4326");
    }

    /** A text may claim a code, but has no area. */
    private static boolean isEpsgs(CoordinateReferenceSystem crs, String code) {
        for (ReferenceIdentifier identifier : crs.getIdentifiers()) {
            if (code.equals(identifier.getCode()) && "EPSG".equals(identifier.getCodeSpace())) {
                return crs.getDomainOfValidity() != null
                        && crs.getCoordinateSystem().getDimension() == 2;
            }
        }
        return false;
    }
}

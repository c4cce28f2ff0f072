package org.trigpoint.geoserver.heights;

import java.util.Map;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.Host;

/**
 * Lets GeoTools transform a geometry that has no heights though its CRS has, which otherwise fails or gives NaN for its
 * position. A stand-in is put in beneath GeoServer's reprojection, and taken out above it.
 */
final class StandInHeights {
    /** It is nothing in any sum, and comes through a swap of axes unchanged. */
    private static final double STAND_IN = Double.MIN_VALUE;

    private static final Hints.Key WANTED = new Hints.Key(Boolean.class);

    private StandInHeights() {}

    /** Only where the transform drops the stand-in, or leaves it to be told from a real height. */
    static void askFor(Query query, CoordinateReferenceSystem stored, CoordinateReferenceSystem target) {
        if (target.getCoordinateSystem().getDimension() == 2
                || (!CRS.equalsIgnoreMetadata(stored, target) && Heights.differAtMostInOrder(stored, target))) {
            query.getHints().put(WANTED, true);
        }
    }

    /** A view of the store that heeds {@link #askFor}. */
    static Object offeredBy(Object store) {
        return Host.view(store, Map.of("getFeatures", call -> {
            Object found = call.proceed();
            boolean wanted = call.arguments().stream()
                    .anyMatch(argument ->
                            argument instanceof Query query && query.getHints().containsKey(WANTED));
            return wanted && found instanceof SimpleFeatureCollection features
                    ? ChangedFeatures.of(features, geometry -> Vertices.replaceHeights(geometry, Double.NaN, STAND_IN))
                    : found;
        }));
    }

    /** A feature with a stand-in is a copy, so it may be changed. */
    static void removeFrom(SimpleFeature feature) {
        for (int k = 0; k < feature.getAttributeCount(); k++) {
            if (feature.getAttribute(k) instanceof Geometry geometry && Vertices.hasHeight(geometry, STAND_IN)) {
                feature.setAttribute(k, Vertices.replaceHeights(geometry, STAND_IN, Double.NaN));
            }
        }
    }
}

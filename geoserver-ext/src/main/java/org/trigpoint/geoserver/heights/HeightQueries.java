package org.trigpoint.geoserver.heights;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.data.FeatureSource;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.LinearTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.Trigpoint;
import org.trigpoint.geoserver.Host;

/** Checks and mends a WFS query just before it runs. */
final class HeightQueries {
    private HeightQueries() {}

    /** @param context a GetFeatureContext */
    static void prepare(Object context) throws ReflectiveOperationException {
        Query query = (Query) Host.get(context, "getQuery");
        FeatureSource<?, ?> source = (FeatureSource<?, ?>) Host.get(context, "getFeatureSource");
        CoordinateReferenceSystem served = source.getSchema().getCoordinateReferenceSystem();
        CoordinateReferenceSystem asked = query.getCoordinateSystemReproject();
        if (!Heights.isSolid(served) && !Heights.isSolid(asked)) {
            return;
        }
        Object request = Host.get(context, "getRequest");
        if (Heights.isSolid(served) && hasSolidBox(query.getFilter()) && !askedForSolidBox(request)) {
            // A stored query was not yet in the request when that was dispatched.
            query.setFilter(PlanFilter.ofInflated(query.getFilter(), source.getSchema()));
        }
        CoordinateReferenceSystem stored = HeightLayer.storedCrs(Host.get(context, "getFeatureTypeInfo"), source);
        CoordinateReferenceSystem target = asked == null ? served : asked;
        if (stored == null
                || !(source instanceof SimpleFeatureSource simple)
                || Boolean.TRUE.equals(Host.call(request, "isResultTypeHits"))) {
            return;
        }
        if (Heights.isSolid(target) && !Heights.differAtMostInOrder(stored, target)) {
            requireHeights(simple, query, stored, target);
        }
        if (Heights.isSolid(stored)) {
            StandInHeights.askFor(query, stored, target);
        }
    }

    /**
     * Reads the features once before the answer starts, since an encoder would write 0 or nothing for a missing height, and
     * an error in the middle of a stream leaves a client with part of a file.
     */
    static void requireHeights(
            SimpleFeatureSource source,
            Query query,
            CoordinateReferenceSystem stored,
            CoordinateReferenceSystem target) {
        String advice = "Leave it out with a filter, or ask for a 2D CRS or for " + Heights.name(stored) + ".";
        if (stored.getCoordinateSystem().getDimension() == 2) {
            if (Trigpoint.explain(stored, CRS.getHorizontalCRS(target)).official()) {
                throw new Refusal("The layer " + source.getName().getLocalPart() + " is in " + Heights.name(stored)
                        + ", which has no heights to give in " + Heights.name(target) + ". Ask for a 2D CRS.");
            }
            return;
        }
        MathTransform transform = Heights.between(stored, target);
        if (transform instanceof LinearTransform) {
            return;
        }
        Query asStored = new Query(query);
        asStored.setCoordinateSystemReproject(stored);
        try (SimpleFeatureIterator features = source.getFeatures(asStored).features()) {
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                for (Object value : feature.getAttributes()) {
                    if (value instanceof Geometry geometry) {
                        Heights.transform(geometry, transform, "The feature " + feature.getID(), advice);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean askedForSolidBox(Object request) throws ReflectiveOperationException {
        for (Object query : Host.list(request, "getQueries")) {
            if (Host.call(query, "getFilter") instanceof Filter filter && hasSolidBox(filter)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasSolidBox(@Nullable Filter filter) {
        List<BBOX> boxes = new ArrayList<>();
        DefaultFilterVisitor finder = new DefaultFilterVisitor() {
            @Override
            public Object visit(BBOX box, Object data) {
                boxes.add(box);
                return data;
            }
        };
        if (filter != null) {
            filter.accept(finder, boxes);
        }
        return boxes.stream()
                .anyMatch(box -> box.getBounds() != null && box.getBounds().getDimension() == 3);
    }
}

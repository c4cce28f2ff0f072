package org.trigpoint.geoserver.heights;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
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
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.HeightLayer;

/** Checks and mends a WFS query just before it runs. */
final class HeightQueries {
    /** The formats that say for each geometry whether it has heights. A shapefile says it once for all. */
    private static final Pattern MIXING_FORMATS = Pattern.compile("(?i)gml|json|csv");

    private HeightQueries() {}

    /** @param context a GetFeatureContext */
    static void prepare(Object context) throws ReflectiveOperationException {
        Query query = (Query) Host.get(context, "getQuery");
        FeatureSource<?, ?> source = (FeatureSource<?, ?>) Host.get(context, "getFeatureSource");
        CoordinateReferenceSystem served = source.getSchema().getCoordinateReferenceSystem();
        CoordinateReferenceSystem asked = query.getCoordinateSystemReproject();
        CoordinateReferenceSystem stored = HeightLayer.storedCrs(Host.get(context, "getFeatureTypeInfo"), source);
        if (!Crss.isSolid(stored) && !Crss.isSolid(served) && !Crss.isSolid(asked)) {
            return;
        }
        Object request = Host.get(context, "getRequest");
        if (Crss.isSolid(served) && hasSolidBox(query.getFilter()) && !askedForSolidBox(request)) {
            // A stored query was not yet in the request when that was dispatched.
            query.setFilter(PlanFilter.ofInflated(query.getFilter(), source.getSchema()));
        }
        CoordinateReferenceSystem target = asked == null ? served : asked;
        if (stored == null
                || !(source instanceof SimpleFeatureSource simple)
                || Boolean.TRUE.equals(Host.call(request, "isResultTypeHits"))) {
            return;
        }
        if (target.getCoordinateSystem().getDimension() == 3 && !Crss.differAtMostInOrder(stored, target)) {
            String format = Objects.toString(Host.call(request, "getOutputFormat"), "gml");
            requireHeights(
                    simple,
                    query,
                    stored,
                    target,
                    MIXING_FORMATS.matcher(format).find());
        }
        if (Crss.isSolid(stored)) {
            StandInHeights.askFor(query, stored, target);
        }
    }

    /**
     * Reads the features once before the answer starts, since an encoder would write 0 or nothing for a missing height, and
     * an error in the middle of a stream leaves a client with part of a file. A geometry with no heights at all keeps its
     * position, and gets none.
     *
     * @param mayMix whether the answer can hold such geometries beside others
     */
    private static void requireHeights(
            SimpleFeatureSource source,
            Query query,
            CoordinateReferenceSystem stored,
            CoordinateReferenceSystem target,
            boolean mayMix) {
        String advice = "Leave it out with a filter, or ask for a 2D CRS or for " + Crss.name(stored) + ".";
        if (stored.getCoordinateSystem().getDimension() == 2) {
            if (Crss.isSolid(target)
                    && Trigpoint.explain(stored, CRS.getHorizontalCRS(target)).official()) {
                throw new Refusal("The layer " + source.getName().getLocalPart() + " is in " + Crss.name(stored)
                        + ", which has no heights to give in " + Crss.name(target) + ". Ask for a 2D CRS.");
            }
            return;
        }
        MathTransform transform = Heights.between(stored, target);
        if (transform instanceof LinearTransform linear
                && linear.getMatrix().getElement(2, 2) == 1
                && linear.getMatrix().getElement(2, 3) == 0) {
            // Heights stay as they are.
            return;
        }
        String flatFeature = null;
        boolean anyHeights = false;
        Query asStored = new Query(query);
        asStored.setCoordinateSystemReproject(stored);
        try (SimpleFeatureIterator features = source.getFeatures(asStored).features()) {
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                for (Object value : feature.getAttributes()) {
                    if (!(value instanceof Geometry geometry) || geometry.isEmpty()) {
                        continue;
                    }
                    String subject = "The feature " + feature.getID();
                    if (Crss.isSolid(target) && Heights.lacksAll(geometry)) {
                        flatFeature = subject + " has no height at " + Heights.vertex(geometry, 0);
                    } else {
                        anyHeights = true;
                        Heights.transform(geometry, transform, subject, advice);
                    }
                }
                if (flatFeature != null && anyHeights && !mayMix) {
                    throw new Refusal(
                            flatFeature + ", and this format cannot hold it beside those that have. " + advice);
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

package org.trigpoint.geoserver.heights;

import java.awt.RenderingHints;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.DataAccess;
import org.geotools.api.data.FeatureListener;
import org.geotools.api.data.Query;
import org.geotools.api.data.QueryCapabilities;
import org.geotools.api.data.ResourceInfo;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.feature.FeatureTypes;
import org.geotools.feature.SchemaException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.ChangedFeatures;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * A 3D layer's features, labelled with the horizontal part of its CRS. GeoTools' renderer fails on a 3D CRS, but draws
 * geometries with heights in a 2D one. The coordinates are untouched.
 */
final class PlanView implements SimpleFeatureSource {
    private final SimpleFeatureSource layer;
    private final CoordinateReferenceSystem plan;
    private final SimpleFeatureType schema;

    PlanView(SimpleFeatureSource layer) {
        this.layer = layer;
        this.plan = CRS.getHorizontalCRS(layer.getSchema().getCoordinateReferenceSystem());
        this.schema = inPlan(layer.getSchema());
    }

    static SimpleFeatureType inPlan(SimpleFeatureType solid) {
        try {
            return FeatureTypes.transform(solid, CRS.getHorizontalCRS(solid.getCoordinateReferenceSystem()));
        } catch (SchemaException e) {
            throw new IllegalArgumentException(solid.getName() + " has no 2D form", e);
        }
    }

    @Override
    public SimpleFeatureType getSchema() {
        return schema;
    }

    @Override
    public SimpleFeatureCollection getFeatures() throws IOException {
        return getFeatures(Query.ALL);
    }

    @Override
    public SimpleFeatureCollection getFeatures(Filter filter) throws IOException {
        return getFeatures(new Query(schema.getTypeName(), filter));
    }

    @Override
    public SimpleFeatureCollection getFeatures(Query query) throws IOException {
        SimpleFeatureCollection found = layer.getFeatures(forLayer(query));
        if (found.getSchema().getGeometryDescriptor() == null) {
            return found;
        }
        try {
            SimpleFeatureCollection flat =
                    new ChangedFeatures(found, FeatureTypes.transform(found.getSchema(), plan), this::relabel);
            CoordinateReferenceSystem wanted = query.getCoordinateSystemReproject();
            return wanted == null ? flat : new ReprojectingFeatureCollection(flat, wanted);
        } catch (SchemaException e) {
            throw new IOException(layer.getName() + " has no 2D form", e);
        }
    }

    /** Some stores label each geometry too, and GeoServer believes that label first. */
    private Geometry relabel(Geometry geometry) {
        if (!(geometry.getUserData() instanceof CoordinateReferenceSystem)) {
            return geometry;
        }
        Geometry copy = Vertices.copy(geometry);
        copy.setUserData(plan);
        return copy;
    }

    private Query forLayer(Query query) {
        Query passed = new Query(query);
        passed.setFilter(PlanFilter.of(query.getFilter(), layer.getSchema()));
        passed.setCoordinateSystem(null);
        passed.setCoordinateSystemReproject(null);
        return passed;
    }

    @Override
    public @Nullable ReferencedEnvelope getBounds() throws IOException {
        return getBounds(Query.ALL);
    }

    /** Null stands for "too costly", and has the caller measure the features. */
    @Override
    public @Nullable ReferencedEnvelope getBounds(Query query) throws IOException {
        ReferencedEnvelope box = query.getCoordinateSystemReproject() == null ? layer.getBounds(forLayer(query)) : null;
        return box == null || box.isNull() ? null : new ReferencedEnvelope(box, plan);
    }

    @Override
    public int getCount(Query query) throws IOException {
        return layer.getCount(forLayer(query));
    }

    @Override
    public Name getName() {
        return layer.getName();
    }

    @Override
    public ResourceInfo getInfo() {
        // WMS transforms its clip parameter to this CRS.
        return (ResourceInfo) Host.view(layer.getInfo(), Map.of("getCRS", call -> plan));
    }

    @Override
    public DataAccess<SimpleFeatureType, SimpleFeature> getDataStore() {
        return layer.getDataStore();
    }

    @Override
    public QueryCapabilities getQueryCapabilities() {
        return layer.getQueryCapabilities();
    }

    @Override
    public Set<RenderingHints.Key> getSupportedHints() {
        return layer.getSupportedHints();
    }

    @Override
    public void addFeatureListener(FeatureListener listener) {
        layer.addFeatureListener(listener);
    }

    @Override
    public void removeFeatureListener(FeatureListener listener) {
        layer.removeFeatureListener(listener);
    }
}

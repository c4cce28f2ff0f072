package org.trigpoint.geoserver.heights;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.FeatureTypes;
import org.geotools.feature.SchemaException;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.collection.DecoratingSimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The features of a {@link PlanView}. Some stores label each geometry too, and GeoServer believes that label first. */
final class PlanFeatures extends BaseSimpleFeatureCollection {
    private final SimpleFeatureCollection features;
    private final CoordinateReferenceSystem plan;

    PlanFeatures(SimpleFeatureCollection features, CoordinateReferenceSystem plan) throws SchemaException {
        super(FeatureTypes.transform(features.getSchema(), plan));
        this.features = features;
        this.plan = plan;
    }

    @Override
    public SimpleFeatureIterator features() {
        SimpleFeatureBuilder builder = new SimpleFeatureBuilder(getSchema());
        return new DecoratingSimpleFeatureIterator(features.features()) {
            @Override
            public SimpleFeature next() {
                SimpleFeature feature = super.next();
                feature.getAttributes().forEach(value -> builder.add(relabel(value)));
                SimpleFeature flat = builder.buildFeature(feature.getID());
                flat.getUserData().putAll(feature.getUserData());
                return flat;
            }
        };
    }

    @Override
    public int size() {
        return features.size();
    }

    /** A copy, since the store may share its geometries between requests. */
    private @Nullable Object relabel(@Nullable Object value) {
        if (value instanceof Geometry geometry && geometry.getUserData() instanceof CoordinateReferenceSystem) {
            Geometry copy = geometry.copy();
            copy.setUserData(plan);
            return copy;
        }
        return value;
    }
}

package org.trigpoint.geoserver.layer;

import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.collection.DecoratingSimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Geometry;

/** Copies of features, with each geometry changed. */
public final class ChangedFeatures extends BaseSimpleFeatureCollection {
    private final SimpleFeatureCollection features;
    private final UnaryOperator<Geometry> change;

    /** The change must leave its argument as it is, since a store may share its geometries between requests */
    public ChangedFeatures(SimpleFeatureCollection features, SimpleFeatureType schema, UnaryOperator<Geometry> change) {
        super(schema);
        this.features = features;
        this.change = change;
    }

    public static SimpleFeatureCollection of(SimpleFeatureCollection features, UnaryOperator<Geometry> change) {
        return new ChangedFeatures(features, features.getSchema(), change);
    }

    @Override
    public SimpleFeatureIterator features() {
        SimpleFeatureBuilder builder = new SimpleFeatureBuilder(getSchema());
        return new DecoratingSimpleFeatureIterator(features.features()) {
            @Override
            public SimpleFeature next() {
                SimpleFeature feature = super.next();
                for (Object value : feature.getAttributes()) {
                    builder.add(value instanceof Geometry geometry ? change.apply(geometry) : value);
                }
                SimpleFeature changed = builder.buildFeature(feature.getID());
                changed.getUserData().putAll(feature.getUserData());
                return changed;
            }
        };
    }

    /** The inherited method fails on a 3D CRS. */
    @Override
    public ReferencedEnvelope getBounds() {
        return Vertices.measure(this, getSchema().getCoordinateReferenceSystem());
    }

    @Override
    public int size() {
        return features.size();
    }
}

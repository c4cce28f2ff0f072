package org.trigpoint.geoserver.heights;

import java.util.Map;
import org.geotools.api.feature.GeometryAttribute;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.geometry.BoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.DecoratingFeature;
import org.geotools.feature.collection.DecoratingSimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * Gives a WFS result in a 3D CRS bounds that its encoder can write. GeoServer's and GeoTools' wrappers copy bounds into a 2D
 * envelope, which refuses a 3D CRS, or give them a height of 0.
 */
final class MeasuredFeatures {
    private MeasuredFeatures() {}

    /** @param flat whether the encoder is GML 2's, which needs bounds in 2D, and writes a missing height as 0 in a 3D CRS */
    static Object of(SimpleFeatureCollection features, boolean flat) {
        return Host.view(
                features,
                Map.of(
                        "features",
                        call -> withBounds(features.features(), flat),
                        "getBounds",
                        call -> bounds(features, flat)));
    }

    /** The result of GetPropertyValue has no getter or setter for its features. */
    static void mendValues(Object values) {
        DirectFieldAccessor fields = new DirectFieldAccessor(values);
        if (fields.isReadableProperty("delegate")
                && fields.getPropertyValue("delegate") instanceof SimpleFeatureCollection features
                && Crss.isSolid(features.getSchema().getCoordinateReferenceSystem())) {
            fields.setPropertyValue("delegate", of(features, false));
        }
    }

    private static ReferencedEnvelope bounds(SimpleFeatureCollection features, boolean flat) {
        CoordinateReferenceSystem crs = features.getSchema().getCoordinateReferenceSystem();
        if (crs == null) {
            crs = hiddenCrs(features);
        }
        return Vertices.measure(features, flat && Crss.isSolid(crs) ? CRS.getHorizontalCRS(crs) : crs);
    }

    /** A feature whose geometry was not asked for still holds it, for its bounds. */
    private static @Nullable CoordinateReferenceSystem hiddenCrs(SimpleFeatureCollection features) {
        SimpleFeature first = DataUtilities.first(features);
        return first == null ? null : crs(first);
    }

    private static @Nullable CoordinateReferenceSystem crs(SimpleFeature feature) {
        GeometryAttribute geometry = feature.getDefaultGeometryProperty();
        return geometry == null ? null : geometry.getDescriptor().getCoordinateReferenceSystem();
    }

    /** GeoServer decorates a feature from which {@code propertyName} has taken a geometry. */
    private static SimpleFeatureIterator withBounds(SimpleFeatureIterator features, boolean flat) {
        return new DecoratingSimpleFeatureIterator(features) {
            private @Nullable SimpleFeatureType flatType;

            @Override
            public SimpleFeature next() {
                SimpleFeature feature = super.next();
                CoordinateReferenceSystem crs = feature.getFeatureType().getCoordinateReferenceSystem();
                if (flat && Crss.isSolid(crs)) {
                    if (flatType == null) {
                        flatType = PlanView.inPlan(feature.getFeatureType());
                    }
                    return new Measured(
                            SimpleFeatureBuilder.build(flatType, feature.getAttributes(), feature.getID()), feature);
                }
                return feature instanceof DecoratingFeature ? new Measured(feature, feature) : feature;
            }
        };
    }

    private static final class Measured extends DecoratingFeature {
        private final SimpleFeature whole;

        Measured(SimpleFeature shown, SimpleFeature whole) {
            super(shown);
            this.whole = whole;
        }

        @Override
        public BoundingBox getBounds() {
            ReferencedEnvelope bounds = ReferencedEnvelope.create(crs(whole));
            Vertices.include(whole, bounds);
            return bounds;
        }
    }
}
